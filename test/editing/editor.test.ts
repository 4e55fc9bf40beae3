// What the service works out for an editor, from text alone.
import assert from 'node:assert/strict'
import {checkPage} from 'table-block-service'
import {EditorPage} from 'table-block-service/internal'
import {test} from 'uvu'
import {
  columnKeys,
  fenceKeys,
  tableKeys
} from '../../packages/table-block/dist/options/block-options.js'
import {fence} from '../support/render.ts'

/** `‸` is the cursor. */
function at(text) {
  const lines = text.split('\n')
  const line = lines.findIndex((one) => one.includes('‸'))
  // As with VS Code's positions, the fields are not its own, so a spread would lose them.
  const caret = Object.create({line, character: lines[line].indexOf('‸')})
  return {page: new EditorPage(text.replace('‸', '')), caret}
}

function snippets(text) {
  const {caret, page} = at(text)
  return page.complete(caret).map(({snippet}) => snippet)
}

const yaml = (body, words = '') => fence(`yaml:table${words}`, body)
const completions = [
  [
    yaml('- A: 1\n  B: 2\n  C: 3\n- B: 4\n  ‸'),
    ['A: ', 'C: ', '- A: $1\n  B: $2\n  C: $3']
  ],
  [yaml('a: A\nb: B\n---\n- a: 1\n  x‸'), ['b: ', '- a: $1\n  b: $2']],
  [
    yaml('- A: 1\n  "$x: y": 2\n- ‸'),
    ['A: $1\n  "\\$x: y": $2', 'A: ', '"\\$x: y": ']
  ],
  [yaml('- A: 1\n  B: 2\n‸'), ['- A: $1\n  B: $2']],
  [yaml('contents:\n  - {A: 1, B: 2}\n  - {A: 3, ‸}'), ['B: ']],
  [
    yaml('- A:\n    - m: 1\n      n: 2\n    - m: 3\n      ‸'),
    ['n: ', '- m: $1\n      n: $2']
  ],
  [yaml('Saw: {a: 1, b: 2}\nAwl:\n  a: 1\n  ‸', ' keyColumn=K'), ['b: ']],
  [
    yaml('- A: 1\n  B: 2\n- ‸').replaceAll(/^(?=.)/gm, '> '),
    ['A: $1\n>   B: $2', 'A: ', 'B: ']
  ],
  [
    yaml(
      '- A: |\n    ```yaml:table\n    - x: 1\n      y: 2\n    - x: 1\n      ‸\n    ```'
    ),
    ['y: ', '- x: $1\n      y: $2']
  ],
  [fence('json:table', '[{"A": 1, "B": 2},\n{"A": 3, "‸"}]'), ['"B": ']],
  [fence('js:table', '[{A: 1, B: 2},\n‸\n{A: 3}]'), ['{A: "$1", B: "$2"}']],
  [yaml('a: {align: ‸}\n---\n- a: 1'), ['left', 'center', 'right']],
  [yaml('groupBy: ‸\ncontents: [{a: 1, b: 2}]'), ['a', 'b']],
  [
    yaml('- a: {value: 1, colspan: 2, ‸}'),
    ['sortValue: ', 'rowspan: ', 'align: ', 'styles: ']
  ],
  [
    fence('csv:table caption="A b" rowIds=‸', 'Tool,Unit price\nSaw,2'),
    ['Tool', '"Unit price"']
  ],
  [fence('csv:table sortable=t‸', 'a'), ['true', 'false']],
  [yaml('- A: some ‸\n- B: 1'), []],
  [yaml('- align: ‸'), []],
  [yaml('- A: |\n    text\n    ‸\n- B: 1'), []],
  [fence('md', '```yaml:table\n- A: 1\n- ‸\n```'), []],
  ['Prose ‸', []],
  [
    '<!-- table-block src=a.yml\nheaders:\n  a: {required: ‸}\n-->',
    ['true', 'false']
  ],
  [yaml('- A: 1\n  $b: 2\n- A: 1\n  $‸'), ['\\$b: ', '- A: $1\n  \\$b: $2']],
  [
    '> table-block-s‸',
    ['<!-- table-block src=${1:data.yaml} -->\n> <!-- /table-block -->']
  ]
]

for (const [text, expected] of completions)
  test(`completion in ${JSON.stringify(text)}`, () =>
    assert.deepEqual(snippets(text), expected))

test('the names of options are offered, but for those that are set', () => {
  const names = (text) =>
    snippets(text).map((snippet) => snippet.replace(/\W+$/, ''))
  assert.deepEqual(
    names(yaml('- a: 1', ' id=x ‸')),
    fenceKeys.filter((key) => key !== 'id')
  )
  assert.deepEqual(names(yaml('‸\ncontents: []')), tableKeys.slice(1))
  assert.deepEqual(
    names(yaml('headers:\n  a:\n    name: A\n    ‸\ncontents: []')),
    columnKeys.slice(1)
  )
})

test('a comment offers its `src` first, and keys that start with `$`', () => {
  assert.equal(snippets('<!-- table-block ‸ -->')[0], 'src=')
  const {caret, page} = at('<!-- table-block src=a.yml\nheaders:\n  $k‸\n-->')
  assert.deepEqual(
    page
      .complete(caret, {keys: ['$key'], paths: []})
      .map(({label, start, end}) => [label, start, end]),
    [['$key', 2, 4]]
  )
})

const fixes = [
  ['- a: see #12', '- a: "see #12"'],
  ['- a: #fff', '- a: "#fff"'],
  ['- a: Press the # key "now"', `- a: 'Press the # key "now"'`],
  ['- a: 1\n  #: 2', '- a: 1\n  "#": 2'],
  ['- a: [b](c)', '- a: "[b](c)"'],
  ['- "Nmae": 1\n- Name: 2\n- Name: 3', '- "Name": 1\n- Name: 2\n- Name: 3'],
  [
    'price: P\n---\n- prise: 1\n- price: 2',
    'price: P\n---\n- price: 1\n- price: 2'
  ],
  ['captoin: C\ncontents: [{a: 1}]', 'caption: C\ncontents: [{a: 1}]'],
  [
    'columns: Tool, prise\ncontents: [{Tool: 1, price: 2}]',
    'columns: Tool, price\ncontents: [{Tool: 1, price: 2}]'
  ]
].map((pair) => pair.map((body) => yaml(body)))

for (const [before, after] of [
  ...fixes,
  [yaml('- a: 1', ' showheader=false'), yaml('- a: 1', ' showHeader=false')]
]) {
  test(`the fix for ${JSON.stringify(before)}`, async () => {
    const check = (text) => checkPage(text, {standardYaml: true})
    const [{fix}] = await check(before)
    assert.equal(
      before.slice(0, fix.place.start.offset) +
        fix.expected +
        before.slice(fix.place.end.offset),
      after
    )
    assert.deepEqual(await check(after), [])
  })
}

test('there is no fix where the remedy is a guess', async () => {
  for (const body of [
    'a: A\n---\n- other: 1',
    'cart: A\ncard: B\n---\n- care: 1',
    'price: P\n---\n- {price: 1, prise: 2}'
  ])
    assert.deepEqual(
      (await checkPage(yaml(body))).map(({fix}) => fix),
      [undefined],
      body
    )
})

const forms = {
  '| a‸ |\n| - |': 'pipes',
  'a | b\n--- | -\nc | ‸': 'pipes',
  '| a |\n| - |\n\n‸b': undefined,
  '<table><tr><td>\n\n‸a\n\n</td></tr></table>': 'html',
  '<table>\n</table>\n‸': undefined,
  '```table\n‸\n```': 'block',
  '```csv:table src=a.csv\n‸\n```': 'copy',
  '<!-- table-block src=a.csv -->\n\n| a |\n| -‸ |': 'copy',
  '<!--table-block src=a.csv-->\n\n| a |\n| -‸ |': 'copy',
  '<!--table-block src=a.csv-->\n<!--/table-block-->\n\n| a |\n| -‸ |': 'pipes',
  '```md\n| a‸ |\n| - |\n```': undefined
}

test('the kind of table at the cursor', () => {
  for (const [text, form] of Object.entries(forms))
    assert.equal(at(text).page.findFormAt(at(text).caret.line), form, text)
})

test.run()
