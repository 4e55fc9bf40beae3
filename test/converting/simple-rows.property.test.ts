// Cells that go into a pipe table or an HTML table as text must give the bytes that their nodes would.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {
  convertTarget,
  findTargets
} from 'mdast-util-table-block/internal/convert'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'

import {createConversion} from 'remark-table-block/internal'
import {syncPage} from 'table-block-service'
import {unified} from 'unified'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {inMemory} from '../support/memory-files.ts'
import {command} from '../support/command.ts'
import {
  definitions,
  holds,
  holdsAsync,
  joined,
  markdownPieces
} from '../support/property.ts'

const syntaxes = {
  GFM: [remarkGfm],
  'math and directives': [remarkGfm, remarkMath, remarkDirective],
  MDX: [remarkGfm, remarkMdx]
}
const pieces = [
  ...markdownPieces,
  '|',
  '$m$',
  ':d[l]',
  '<b>',
  '<b>x</b>',
  '<a name="n"></a>',
  '<a href="#n">',
  '</a>',
  '<pre>',
  '</pre>',
  '</b>',
  '<img src="a.png" alt="*" />',
  '<ul><li>x</li></ul>',
  '<br/>',
  ' < ',
  '**a b**',
  '*(a\\[])*',
  'a_b',
  '`a|b`',
  ' | ',
  '\n',
  '[l](https://a.example/)',
  '[`c`](//a.example)',
  '](www.a.example)',
  '[l](https://a.example/',
  '\\)',
  '`https://a.example`',
  'https://a.example',
  'w.',
  '%'
]
const text = fc.oneof(
  {weight: 4, arbitrary: joined(pieces, 4)},
  joined(['a', ' ', '1', '.', '-', 'w', '(', '"', 'é'], 5)
)
const cell = fc.oneof(
  {weight: 30, arbitrary: text},
  fc.constantFrom(
    null,
    ['a', 'b'],
    {value: 'a', align: 'center'},
    {value: 'a', rowspan: 2},
    {value: 'a', styles: {top: 0}}
  )
)
const options = fc.constantFrom(
  {},
  {},
  {markdown: false},
  {sortable: true},
  {headers: {a: {align: 'right'}, b: {template: '[{a}](/{b})'}}},
  {showHeader: false, headers: {a: {width: '9px'}, b: 'B'}},
  {headers: {a: {rowHeader: true}, b: 'B'}}
)
const blocks = fc
  .tuple(
    options,
    fc.array(fc.record({a: cell, b: cell}), {minLength: 1, maxLength: 5})
  )
  .map(
    ([own, contents]) =>
      '~~~json:table\n' +
      JSON.stringify({...own, contents}) +
      '\n~~~\n' +
      definitions
  )

const parserOf = (plugins) => unified().use(remarkParse).use(plugins)

function convert(markdown, plugins, isTextOnly, others, to = 'table') {
  const parser = parserOf(plugins).freeze()
  const tree = parser.parse(markdown)
  const messages = []
  const conversion = createConversion(parser, tree, new VFile(markdown), {
    lossy: true,
    isTextOnly,
    others,
    report: (message) => messages.push(String(message))
  })
  const [target] = findTargets(tree)
  return [convertTarget(target, {to}, conversion)?.write(), ...messages]
}

for (const [name, plugins] of Object.entries(syntaxes)) {
  const others = new Map(
    Object.entries(syntaxes)
      .slice(1)
      .filter(() => name === 'GFM')
      .map(([other, own]) => [other, parserOf(own).freeze()])
  )

  for (const to of ['table', 'html'])
    test(`\`to: '${to}'\` gives the same with the quick path and without, under ${name}`, () => {
      holds(
        fc.property(blocks, (markdown) =>
          assert.deepEqual(
            convert(markdown, plugins, true, others, to),
            convert(markdown, plugins, false, others, to)
          )
        ),
        200
      )
    })
}

test('the command’s last check counts the rows that went across as text', () =>
  holdsAsync(
    fc.asyncProperty(
      fc.array(joined(['a', '}', '`$$`', '*/', '`:::`', '`{`', '|'], 2), {
        minLength: 3,
        maxLength: 6
      }),
      async (cells) => {
        const rows = JSON.stringify(cells.map((a) => ({a, b: 'b'})))
        const {stdout} = await command('convert --to table --lossy', {
          input: `~~~json:table\n${rows}\n~~~\n`
        })
        assert.equal(stdout.match(/^\|/gm)?.length, cells.length + 2)
      }
    ),
    25
  ))

test('simple cells are not parsed', () => {
  const rows = Array.from({length: 50}, (_, index) => `_${index}_,~~a~~`).join(
    '\n'
  )
  let parses = 0
  const count = function () {
    const parse = this.parse.bind(this)
    this.parse = (given) => (parses++, parse(given))
  }

  assert.match(
    convert(`~~~csv:table\na,b\n${rows}\n~~~`, [remarkGfm, count], true)[0],
    /\| _49_ \| ~~a~~ \|$/
  )
  assert.ok(parses <= 3, String(parses))
})

test('a copy that needs HTML counts once against the limits', async () => {
  const synced = await syncPage(
    '<!-- table-block src=d.csv sortable -->\n<!-- /table-block -->\n',
    {...inMemory({'d.csv': 'a,b\n' + '1,2\n'.repeat(50)}), limits: {cells: 150}}
  )
  assert.match(synced.text, /^<table/m)
})

test.run()
