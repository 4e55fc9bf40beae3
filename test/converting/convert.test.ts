import assert from 'node:assert/strict'
import {
  codeToTableBlock,
  tableBlockToCode,
  tableBlockToTable
} from 'mdast-util-table-block'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkTableBlock from 'remark-table-block'
import {test} from 'uvu'
import {convert, renderRaw} from '../support/convert.ts'
import {fence, gfm, summarize, textRows} from '../support/render.ts'

const pipes = (cell) => `| A |\n| - |\n| ${cell} |\n`
const toTable = (body, options = {}) =>
  convert(fence('yaml:table', body), {to: 'table', compact: true, ...options})
const lastLine = ({text}) => text.trimEnd().split('\n').at(-1)

const yamlOfCell = {
  '1.10': '1.10',
  '__b__ &copy; \\* [x]': '__b__ &copy; \\* [x]',
  'a \\| `b\\|c`': 'a | `b|c`',
  '$\\|v\\|$ `b\\|c`': '$\\|v\\|$ `b|c`',
  '[home](/)': '"[home](/)"',
  null: '"null"',
  'see #12': '"see #12"',
  '- a': '"- a"',
  'a<br>b': '|\n    a\\\n    b',
  'a</br># b': '|\n    a\\\n    \\# b',
  'a<br/><br/>b': '|\n    a\n\n    b',
  'a<ul><li>b</li><li>*c*</li></ul>': '|\n    a\n\n    - b\n    - *c*',
  '<ol><li>a<li>b</ol>': '|\n    1. a\n    2. b',
  '<ul class="x"><li>a</li></ul>': '<ul class="x"><li>a</li></ul>',
  '<pre>a<br>b</pre>': '<pre>a<br>b</pre>',
  'a<br>': 'a<br>'
}

for (const [cell, yaml] of Object.entries(yamlOfCell)) {
  test(`to a block: ${cell}`, () => {
    assert.deepEqual(convert(pipes(cell), {to: 'block'}), {
      text: '```yaml:table\n- A: ' + yaml + '\n```\n',
      messages: []
    })
  })
}

for (const cell of ['a<br/>www.a.example__', '[https://a.example/b_c\\|']) {
  test(`a bare URL keeps its extent: ${cell}`, () => {
    const back = convert(convert(pipes(cell), {to: 'block'}).text, {
      to: 'table'
    })
    assert.deepEqual(back.messages, [])
    assert.equal(renderRaw(back.text).html, renderRaw(pipes(cell)).html)
  })
}

test('aligned, empty, repeated and formatted headings get short keys', () => {
  assert.equal(
    convert(
      '| | *Unit price* | N | N |\n| - | -: | - | - |\n| a | 1 | | 3 |\n| b | 2 | 4 | |',
      {to: 'block'}
    ).text,
    `\`\`\`yaml:table
column1: ""
unitPrice: {name: "*Unit price*", align: right}
n: N
n2: N
---
- column1: a
  unitPrice: 1
  n2: 3

- column1: b
  unitPrice: 2
  n: 4
\`\`\`
`
  )
})

test('JSON and JS keep numbers and numeric keys as they are', () => {
  const written = (language) =>
    convert('| Name | 2024 |\n| - | - |\n| it’s | 1.10 |', {
      to: 'block',
      language
    }).text
  assert.equal(
    written('json'),
    '```json:table\n[\n  {"Name": "it’s", "2024": "1.10"}\n]\n```\n'
  )
  assert.equal(
    written('js'),
    "```js:table\n[\n  {Name: 'it’s', '2024': '1.10'}\n]\n```\n"
  )
})

test('a list in one cell does not change the marker in the next', () => {
  const list = '<ul><li>a</li></ul>'
  assert.equal(
    convert(pipes(list) + `| ${list} |`, {to: 'block'}).text.match(/ - a/g)
      .length,
    2
  )
})

test('the fence is longer than the backticks inside', () => {
  assert.match(
    convert(pipes('````a```b````'), {to: 'block'}).text,
    /^`````yaml:table\n/
  )
})

test('cells beyond the headings are reported, and shown if lossy', () => {
  const table = pipes('a | hidden')
  const careful = convert(table, {to: 'block'})
  const lossy = convert(table, {to: 'block', lossy: true})

  assert.deepEqual(
    summarize([...careful.messages, ...lossy.messages]),
    Array(2).fill('3:5 excess-cells')
  )
  assert.match(careful.text, /^\| A .*\| hidden \|/s)
  assert.deepEqual(textRows(renderRaw(lossy.text).tree), [
    ['A', ''],
    ['a', 'hidden']
  ])
})

test('in MDX, JSX breaks are lifted and expressions kept', () => {
  const {text} = convert(
    pipes('<B a={1} /> a<br />b {x}'),
    {to: 'block'},
    gfm().use(remarkMdx)
  )
  assert.equal(
    text,
    '```yaml:table\n- A: |\n    <B a={1} /> a\\\n    b {x}\n```\n'
  )
})

const cellOfValue = {
  'a | [b](c|d) `e|f`': 'a \\| [b](c\\|d) `e\\|f`',
  '<b title="a|b">c</b>': '<b title="a&#124;b">c</b>',
  '`a\\|b`': '<code>a\\\\\\|b</code>',
  '__b__ &copy;': '__b__ &copy;',
  'a\\\nb\nc\n\nd': 'a<br />b c<br /><br />d',
  '- a\n- b\n': '<ul><li>a</li><li>b</li></ul>',
  '~~~js\n<\n{a}\n~~~':
    '<pre><code class="language-js">&lt;<br />&#123;a&#125;</code></pre>',
  '| b |\n| -: |\n| 1 |':
    '<table><thead><tr><th align="right">b</th></tr></thead><tbody><tr><td align="right">1</td></tr></tbody></table>',
  '~~~js\n<\n~~~': '<pre><code class="language-js">&lt;</code></pre>',
  '~~~csv:table\nb\n1\n~~~':
    '<table><thead><tr><th scope="col">b</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table>'
}

for (const [value, cell] of Object.entries(cellOfValue)) {
  test(`to a pipe table: ${JSON.stringify(value)}`, () => {
    const result = toTable(`- A: ${JSON.stringify(value)}`)
    assert.deepEqual([lastLine(result), ...result.messages], [`| ${cell} |`])
  })
}

test('columns are padded by display width, and aligned', () => {
  const body =
    'a: {align: center}\nb: {styles: {textAlign: right}}\n---\n- [日本語, 😀]\n- [x, four]'
  assert.equal(
    toTable(body, {compact: false}).text,
    '|    a   |    b |\n| :----: | ---: |\n| 日本語 |   😀 |\n|    x   | four |\n'
  )
})

const losses = {
  styles: '- A: {value: one, styles: {color: red}}\n  B: two',
  spans: '- {A: one, B: x}\n- A: {value: two, colspan: 2}',
  'a caption': 'caption: one\ncontents: [{A: two}]',
  'a footer': 'contents: [{A: one}]\nfooter: {A: two}',
  'grouped rows': 'groupBy: G\ncontents: [{G: one, A: two}]',
  'grouped headings': 'A: {group: one}\n---\n- A: two',
  'row headers': 'A: {name: one, rowHeader: true}\n---\n- A: two',
  'column widths': 'A: {name: one, width: 9}\n---\n- A: two',
  'a table without a heading row': 'showHeader: false\ncontents: [[one, two]]',
  comments: '# Note\n- one: two',
  'the markup of `<div> two </div>`': '- one: "<div>\\ntwo\\n</div>\\n"'
}

for (const [name, body] of Object.entries(losses)) {
  test(`${name}: the block stays, unless lossy`, () => {
    const careful = toTable(body)
    const lossy = toTable(body, {lossy: true})

    assert.equal(careful.text, '```yaml:table\n' + body + '\n```\n')
    assert.deepEqual(summarize(careful.messages), ['1:1 lossy'])
    assert.ok(
      careful.messages[0].reason.startsWith(`A pipe table cannot hold ${name}.`)
    )
    assert.match(lossy.text, /^[^`]*one[^`]*two[^`]*\|\n$/)
  })
}

test('block JSX goes on one line; a block of an extension is a loss', () => {
  const converted = (value, plugin) =>
    convert(
      fence('json:table', JSON.stringify([{A: value}])),
      {to: 'table', compact: true},
      gfm().use(plugin)
    )

  assert.equal(
    converted('<B c="d">\n  e\n</B>\n\n{f}', remarkMdx).text,
    pipes('<B c="d">e</B>{f}')
  )
  assert.match(
    converted('$$\nx\n$$', remarkMath).messages[0].reason,
    /cannot hold a `math` node/
  )
})

test('a cell that would read differently keeps its table', () => {
  // No Markdown gives emphasis around nothing.
  const emptyEmphasis = () => (tree) => {
    tree.children[0].children[1].children[0].children = [
      {type: 'emphasis', children: []}
    ]
  }
  const {text, messages} = convert(
    pipes('a'),
    {to: 'block'},
    gfm().use(emptyEmphasis)
  )

  assert.deepEqual(summarize(messages), ['1:1 unconvertible'])
  assert.match(text, /^\| A/)
})

test('a block with an error stays, even if lossy', () => {
  const {text, messages} = toTable('a: 1', {lossy: true})
  assert.deepEqual(
    [text, ...summarize(messages)],
    ['```yaml:table\na: 1\n```\n', '2:1 shape']
  )
})

test('it converts blocks that the main plugin has built', () => {
  const {text} = convert(
    fence('csv:table', 'A\n__b__'),
    {to: 'table', compact: true},
    gfm().use(remarkTableBlock)
  )
  assert.equal(text, pipes('__b__'))
})

test('the utilities convert trees that have no positions', () => {
  const {node} = codeToTableBlock({
    type: 'code',
    lang: 'csv:table',
    meta: 'caption=C',
    value: 'A\n1'
  })
  const {table, caption, losses: lost} = tableBlockToTable(node)
  const row = (value) => ({
    type: 'tableRow',
    children: [{type: 'tableCell', children: [{type: 'text', value}]}]
  })

  assert.deepEqual(table, {
    type: 'table',
    align: [null],
    children: [row('A'), row('1')]
  })
  assert.deepEqual(caption, [
    {type: 'paragraph', children: [{type: 'text', value: 'C'}]}
  ])
  assert.deepEqual(lost, ['a caption'])
  assert.equal(
    tableBlockToCode(node, {language: 'yaml'}).value,
    'caption: C\ncontents:\n  - A: 1'
  )
})

test('row ids, hidden columns, a key column and a cell’s alignment are losses', () => {
  const blocks = {
    'the ids of rows': fence('csv:table rowIds=a', 'a\n1'),
    'values that `columns` hides': fence('csv:table columns=a', 'a,b\n1,2'),
    'row headers': fence('yaml:table keyColumn=a', 'x: {b: 1}'),
    'a cell’s own `align`': fence(
      'yaml:table',
      '- a: {value: 1, align: right}\n- a: 2'
    )
  }

  for (const [loss, markdown] of Object.entries(blocks)) {
    const [{reason}] = convert(markdown, {to: 'table'}).messages
    assert.ok(reason.startsWith(`A pipe table cannot hold ${loss}.`), reason)
  }

  const reordered = convert(fence('csv:table columns=b,a', 'a,b\n1,2'), {
    to: 'table'
  })
  assert.equal(reordered.text, '| b | a |\n| - | - |\n| 2 | 1 |\n')
})

test('the plugin leaves alone what stands between a pair of comments', () => {
  const copy =
    '<!-- table-block src=d.csv -->\n\n| a |\n| - |\n\n<!-- /table-block -->\n'
  const {text} = convert(`${copy}\n| b |\n| - |\n| 1 |\n`, {to: 'block'})
  assert.equal(text, `${copy}\n\`\`\`yaml:table\n- b: 1\n\`\`\`\n`)
})

test('a nested table in a pipe table has its attributes as HTML spells them', () => {
  const nested = '- a: |\n    ```csv:table sticky\n    b\n    1\n    ```'
  assert.match(
    convert(fence('yaml:table', nested), {to: 'table', lossy: true}).text,
    /\| <table data-table-block-sticky="true" tabindex="0"><thead>/
  )
})

test.run()
