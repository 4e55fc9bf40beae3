// A page that is parsed without the inner lines of its tables must have them where the whole page does.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {test} from 'uvu'
import {createSkim} from '../../packages/table-block-service/dist/convert/skim.js'
import {
  createParser,
  syntaxesFor
} from '../../packages/table-block-service/dist/page/create-parser.js'
import {tablesByLine} from '../../packages/table-block-service/dist/page/places.js'
import {tryParse} from '../../packages/table-block-service/dist/page/read-page.js'
import {holds} from '../support/property.ts'

const odd = [
  '',
  ':::',
  ':::a',
  '$$',
  '<A>',
  '</A>',
  '{/*',
  '*/}',
  '```',
  '- a',
  '# a',
  '::a',
  'a'
]
const rows = [
  '| `a | $b |',
  '| <br> | b |',
  '| {a | b |',
  '| <b>a</b> | `{` |',
  '| `a | <b>` |',
  '| - | - |',
  'a | b'
]
const inner = fc.array(
  fc.oneof(
    {weight: 12, arbitrary: fc.constant('| a | b |')},
    fc.constantFrom(...odd, ...rows)
  ),
  {maxLength: 9, size: 'max'}
)
const part = fc.tuple(
  fc.oneof(
    inner.map((lines) => ['| a | b |', '| - | - |', ...lines, '']),
    inner.map((lines) => ['```csv:table', ...lines, '```']),
    fc.constantFrom(...odd).map((line) => [line])
  ),
  fc.constantFrom('', '', '', '> ', '  ')
)
const pages = fc
  .tuple(fc.array(part, {maxLength: 5}), fc.constantFrom('\n', '\r\n'))
  .map(([parts, ending]) =>
    parts
      .flatMap(([lines, prefix]) => lines.map((line) => prefix + line + ending))
      .join('')
  )
const parsers = syntaxesFor(false).map((name) => createParser(name).freeze())
const placesIn = (tree) =>
  tree &&
  [...new Set(tablesByLine(tree).values())].map(({position, type}) => ({
    position,
    type
  }))

test('skimming finds the tables of a page in every syntax', () => {
  holds(
    fc.property(pages, (page) => {
      const skim = createSkim(page, parsers[0].parse(page))

      for (const [index, parser] of parsers.entries()) {
        assert.deepEqual(
          placesIn(tryParse(() => skim(parser, index > 1))),
          placesIn(tryParse(() => parser.parse(page)))
        )
      }
    }),
    250
  )
})

test('skimming leaves out the rows of a long table', () => {
  const page = '| a |\n| - |\n' + '| b |\n'.repeat(50)
  const [table] = createSkim(page, parsers[0].parse(page))(parsers[2]).children
  assert.equal(table.children.length, 3)
  assert.equal(table.position.end.line, 52)
})

test('MDX refuses a page for a row below many that it takes', () => {
  const page = (cell) =>
    '| a |\n| - |\n' + '| {b} |\n'.repeat(50) + `| ${cell} |\n| c |\n`
  const skim = (text) =>
    createSkim(text, parsers[0].parse(text))(parsers[2], true)
  assert.equal(skim(page('{b}')).children[0].position.end.line, 54)
  assert.throws(() => skim(page('{b')))
})

test.run()
