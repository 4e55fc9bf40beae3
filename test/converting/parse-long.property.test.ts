import assert from 'node:assert/strict'
import {mock} from 'node:test'
import fc from 'fast-check'
import {test} from 'uvu'
import {createParser} from '../../packages/table-block-service/dist/page/create-parser.js'
import {parseLong} from '../../packages/table-block-service/dist/page/parse-long.js'
import {
  definitions,
  holds,
  joined,
  markdownPieces
} from '../support/property.ts'

const cell = joined(
  [
    ...markdownPieces.filter((piece) => !/^[<{}]/.test(piece)),
    '<br />',
    '\\|',
    '$m$',
    '\t'
  ],
  3
)
const rarely = (usual, ...odd) =>
  fc.oneof({arbitrary: usual, weight: 25}, fc.constantFrom(...odd))
const row = rarely(
  fc
    .tuple(
      fc.array(cell, {minLength: 1, maxLength: 3}),
      fc.constantFrom(' ', ' ', '')
    )
    .map(
      ([cells, pad]) => `|${cells.map((one) => pad + one + pad).join('|')}|`
    ),
  '',
  '| - | - |',
  '```',
  'a | b',
  '| a | ',
  '  | a |',
  '| <b | {',
  '|',
  '| --> |',
  '| `a | b` |'
)
const page = fc
  .tuple(
    rarely(
      fc.constant(''),
      '```\n',
      '<!--\n',
      '<div>\n',
      'Text\n',
      '$$\n',
      '---\na: b\n---\n'
    ),
    fc.array(row, {minLength: 3, maxLength: 9}),
    fc.constantFrom('', '', '> ', '  ', '>\t', '    '),
    fc.constantFrom('\n', '\r\n')
  )
  .map(([top, rows, margin, ending]) =>
    (
      top +
      ['| a | b |', '| - | -: |', ...rows]
        .map((line) => margin + line + '\n')
        .join('') +
      definitions
    ).replaceAll('\n', ending)
  )

function attempt(parse) {
  try {
    return parse()
  } catch (error) {
    return String(error)
  }
}

for (const syntax of ['GFM', 'MDX', 'MDX with directives and math'])
  test(`the rows that are read without the parser have its nodes, in ${syntax}`, () => {
    const parser = createParser(syntax)
    const property = fc.property(page, (source) =>
      assert.deepEqual(
        attempt(() => parseLong(source, parser, syntax !== 'GFM')),
        attempt(() => parser.parse(source))
      )
    )
    holds(property, 200)
  })

test('the parser sees little of a long table', () => {
  const parser = createParser('GFM')
  const parse = mock.method(parser, 'parse')
  const tree = parseLong('| a |\n| - |\n' + '| *b* |\n'.repeat(1000), parser)
  assert.equal(tree.children[0].children.length, 1001)
  assert.ok(parse.mock.calls.every(({arguments: [text]}) => text.length < 100))
})

test('a table in an example does not make the parser see all of another', () => {
  const parser = createParser('GFM')
  const parse = mock.method(parser, 'parse')
  const table = (rows) => '| a |\n| - |\n' + '| b |\n'.repeat(rows)
  const [code, long] = parseLong(
    `~~~\n${table(5)}~~~\n\n${table(1000)}`,
    parser
  ).children
  assert.equal(code.value, table(5).trimEnd())
  assert.equal(long.children.length, 1001)
  assert.ok(parse.mock.calls.every(({arguments: [text]}) => text.length < 100))
})

test.run()
