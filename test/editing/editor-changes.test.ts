// What the service changes in a page for an editor.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {editBlock, EditError} from 'table-block'
import {
  changeNames,
  EditorPage,
  readClipboard
} from 'table-block-service/internal'
import {applyEdits} from 'table-block/internal'
import {test} from 'uvu'
import {holds, joined, markdownPieces} from '../support/property.ts'
import {htmlRows, render, textRows} from '../support/render.ts'

/** `‸` is the cursor. */
function at(marked, options) {
  const page = new EditorPage(marked.replace('‸', ''), options)
  return [page, page.caretAt(marked.indexOf('‸'))]
}

function ask(question, marked, ...rest) {
  const [page, caret] = at(marked)
  return page[question](caret, ...rest)
}

const block = (body, tag = 'yaml:table') => `\`\`\`${tag}\n${body}\n\`\`\`\n`
const containers = {
  plain: (text) => text,
  'a quote in a list, with CRLF': (text) =>
    text
      .replaceAll(/^(?=.)/gm, '  > ')
      .replaceAll(/^(?=\n)/gm, '  >')
      .replace(' ', '-')
      .replaceAll('\n', '\r\n'),
  'a cell': (text) =>
    `~~~yaml:table\n- outer: |\n${text.replaceAll(/^(?=.)/gm, '    ')}~~~\n`
}
const tools = '- 😀: b\n  n: 2 # two\n\n- 😀: a\n  ‸n: 1'
const results = {
  insertRowAbove: '- 😀: b\n  n: 2 # two\n\n- 😀:\n  n:\n\n- 😀: a\n  n: 1',
  moveRowUp: '- 😀: a\n  n: 1\n\n- 😀: b\n  n: 2 # two',
  deleteRow: '- 😀: b\n  n: 2 # two',
  insertColumnBefore:
    '- 😀: b\n  New:\n  n: 2 # two\n\n- 😀: a\n  New:\n  n: 1',
  moveColumnLeft: '- n: 2 # two\n  😀: b\n\n- n: 1\n  😀: a',
  sortAscending: '- 😀: a\n  n: 1\n\n- 😀: b\n  n: 2 # two'
}

for (const [container, wrap] of Object.entries(containers)) {
  test(`changes in ${container}`, () => {
    const [page, caret] = at(wrap(block(tools, 'yaml:table rowIds=n')))
    for (const [name, body] of Object.entries(results))
      assert.equal(
        applyEdits(page.text, page.makeChange(caret, name).edits),
        wrap(block(body, 'yaml:table rowIds=n')),
        name
      )
    assert.equal(
      applyEdits(page.text, page.renameColumn(caret, 'Unit price')),
      page.text
        .replaceAll(' n: ', ' Unit price: ')
        .replace('=n', '="Unit price"')
    )
    assert.deepEqual(
      changeNames.filter(
        (name) => !page.listChanges(caret).some((one) => one.name === name)
      ),
      ['moveRowDown', 'moveColumnRight', 'addHeaders']
    )
  })

  test(`any text in a cell stays inside the fence, in ${container}`, () => {
    const property = fc.property(
      joined([...markdownPieces, '\n', '\n\n', '```', '\n```\n']),
      (text) => {
        const [page, caret] = at(
          wrap(block('a,b\n1,‸2', 'csv:table')) + '\nAfter'
        )
        const own = page.blockAt(page.offsetAt(caret))
        const edited = editBlock(own.text, {
          type: 'setCell',
          row: 0,
          column: 'b',
          text
        })
        const after = new EditorPage(
          applyEdits(page.text, own.toPageEdits(edited))
        )
        assert.equal(
          after.blockAt(page.offsetAt({line: caret.line, character: 0})).text
            .value,
          edited.value
        )
        assert.match(render(after.text).html, /<p>After<\/p>$/)
      }
    )
    holds(property, 60)
  })
}

test('the cursor goes with a row that moves', () => {
  const [page, caret] = at(block(tools))
  const {cursor, edits} = page.makeChange(caret, 'moveRowUp')
  assert.match(applyEdits(page.text, edits).slice(cursor), /^1\n\n/)
})

test('a fence with no end, and a copy of a file, are not changed', () => {
  for (const text of [
    '```yaml:table\n- a: ‸1\n\nProse',
    block('a\n‸1', 'csv:table src=a.csv'),
    `<!-- table-block src=a.csv to=block -->\n\n${block('- a: ‸1')}`
  ]) {
    assert.deepEqual(ask('listChanges', text), [])
    assert.throws(() => ask('makeChange', text, 'deleteRow'), EditError)
  }
})

test('a column is found from any of its keys', () => {
  for (const text of [
    block('a: A\n‸b: B\n---\n- b: 1'),
    block('contents: [{a: 1}]\nfooter: {b‸: 1}'),
    block('a,‸b\n1,2', 'csv:table'),
    block('[{"a": 1}, {"a": 2, "b‸": 3}]', 'json:table')
  ])
    assert.equal(ask('findKeyAt', text)?.key, 'b', text)
  assert.equal(ask('findKeyAt', block('- a: te‸xt')), undefined)
})

test('a new record is a snippet that goes from value to value', () => {
  for (const [body, tag, expected] of [
    [
      '- a: $1‸\n  b: 2',
      'yaml:table',
      '- a: $1\n  b: 2\n- a: ${1}\n  b: ${2}$0'
    ],
    [
      '[\n  {"a": "x"}‸\n]',
      'json:table',
      '[\n  {"a": "x"},\n  {"a": "${1}$0"}\n]'
    ]
  ]) {
    const [page, caret] = at(block(body, tag))
    const edit = page.addRecord(caret)
    assert.equal(
      applyEdits(page.text, [
        {...edit, text: edit.text.replaceAll(/\\(.)/g, '$1')}
      ]),
      block(expected, tag)
    )
  }
})

test('hover explains options and columns', () => {
  const hints = {
    [block('a: {tem‸plate: x}\n---\n- a: 1')]:
      /a column option\n\nMarkdown with/,
    [block('a', 'csv:table sti‸cky')]: /headings in view/,
    '<!-- table-block src=a.yml\nsort‸By: a\n-->': /a table option/,
    [block('a: A\nalign: "*B*"\n---\n- al‸ign: 1')]: /^Column 2 of 2: \\\*B/
  }
  for (const [text, expected] of Object.entries(hints))
    assert.match(ask('hover', text).markdown, expected)
  assert.equal(ask('hover', block('- a: cap‸tion')), undefined)
})

test('each record of several lines folds', () => {
  assert.deepEqual(at(block(tools + '\n- n: 3'))[0].findFolds(), [
    {first: 1, last: 2},
    {first: 4, last: 5}
  ])
})

test('a new line keeps the indentation of its record, and goes in after a bar', () => {
  const indents = {
    '- a: 1': 2,
    '- a: |': 4,
    '- a: 1\n  b: |': 4,
    '- a: 1\n  b: 2': 2,
    '- {a: 1}': 0,
    '- a: |\n    - b: c': 4,
    'a: A': 0
  }
  for (const [body, spaces] of Object.entries(indents)) {
    const [page, {line}] = at(block(body + '‸'))
    assert.equal(page.findIndent(line), ' '.repeat(spaces), body)
  }
})

const good = '- Name: Saw\n  Price: 1\n- Name: Awl\n  Price: 2'
const slips = [
  ['  Price: 2', '\tPrice: 2'],
  ['  Price: 2', ' Price: 2'],
  ['  Price: 2', 'Price: 2'],
  ['- Name: Awl', ' - Name: Awl'],
  ['Price: 2', 'Price:2'],
  ['- Name: Awl', '- Name:Awl'],
  ['- Name: Awl', '-Name: Awl'],
  ['- Name: Awl', '  Name: Awl'],
  ['- Name: Awl', 'Name: Awl']
].map(([from, to]) => [block(good.replace(from, to)), block(good)])
// A key that is new is no further line of the value above it.
slips.push([block(good + '\n  Note:x'), block(good + '\n  Note: x')])
const json = block(
  '[\n  {"a": 1, "b": 2},\n  {"a": 3, "b": 4}\n]',
  'json:table'
)

for (const [before, after] of [
  ...slips,
  [json.replace('},', '}'), json],
  [json.replace('3,', '3'), json],
  [block('- {a: 1 b: 2}'), block('- {a: 1, b: 2}')],
  [block('- {a:1, b:2}'), block('- {a: 1, b: 2}')]
]) {
  test(`the fix for ${JSON.stringify(before)}`, () => {
    for (const wrap of Object.values(containers)) {
      const page = new EditorPage(wrap(before))
      const [finding] = page.check()
      assert.equal(
        applyEdits(page.text, page.findMends(finding)[0]?.edits ?? []),
        wrap(after)
      )
    }
  })
}

test('a typo elsewhere in an MDX page drops no diagnostic', () => {
  const page = new EditorPage(
    `a <5 {\n\n<Tabs>\n\n    ${block('- a: b # c').replaceAll('\n', '\n    ')}`,
    {mdx: true}
  )
  assert.deepEqual(
    page.check().map(({line, ruleId}) => [line, ruleId]),
    [[6, 'hash-comment']]
  )
})

test('a definition that only cells use is missed at once, and can be brought back', () => {
  const cells = block('- a: see [Saw] or [x], `[saw]`, a[0][1]')
  const before = new EditorPage(cells + '\n[saw]: /saw\n')
  assert.deepEqual(before.check(), [])
  const page = new EditorPage(cells, {}, before)
  const [finding, other] = page.check()
  assert.deepEqual(
    [finding.ruleId, finding.column, other],
    ['undefined-reference', 10, undefined]
  )
  assert.equal(
    applyEdits(cells, page.findMends(finding)[0].edits),
    cells + '\n[saw]: /saw\n'
  )
  assert.equal(
    new EditorPage(block('- a: see [the saw][saw]')).check().length,
    1
  )
})

const cellsOf = (clipboard, form = 'markdown') =>
  readClipboard(clipboard).rows.map((row) => row.map((cell) => cell[form]))

function paste(marked, clipboard) {
  const [page, caret] = at(marked)
  const offset = page.offsetAt(caret)
  return page
    .listPastes({start: offset, end: offset}, clipboard)
    .map(({edits}) => applyEdits(page.text, edits))
}

test('in a nested list, a pasted block has the margin once, and its cells stay literal', () => {
  const cells = [
    '__init__',
    'a*b*c',
    '<name>',
    '[a-z](x|y) & \\',
    'https://a.example/b_c_',
    '$1 {x} Wow!'
  ]
  const text = `A\tB\r\n${cells.map((cell) => `${cell}\t"x\r\n- y"`).join('\r\n')}\r\n`
  const pages = paste('- one\n  - two‸\n\nAfter', {text})
  assert.equal(pages.length, 2)
  assert.match(pages[0], /- two\n\n {4}```yaml:table\n {4}- A: /)

  for (const page of pages) {
    const {html, tree} = render(page)
    assert.deepEqual(
      textRows(tree).slice(1),
      cells.map((cell) => [cell, 'x\n- y'])
    )
    assert.match(html, /<p>After<\/p>$/)
  }
})

test('pasted HTML keeps its links and emphasis', () => {
  const html =
    '<table style="color: red"><tr><td>A</td><td>B</td></tr>\n\n    <tr><td><a href="/a">*a*</a></td><td style="font-weight: bold">b</td></tr></table>'
  for (const page of paste('‸', {html, text: 'A\tB\n*a*\tb'}))
    assert.deepEqual(htmlRows(render(page).tree), [
      ['A', 'B'],
      ['<a href="/a">*a*</a>', '<strong>b</strong>']
    ])
})

test('rows that are pasted in a block become its records', () => {
  const page = block('- a: 1‸\n  b: 2\n- a: 5\n  b: 6')
  const expected = [block('- a: 1\n  b: 2\n- a: 3\n  b: \\*4\n- a: 5\n  b: 6')]
  assert.deepEqual(paste(page, {text: '3\t*4\n'}), expected)
  assert.deepEqual(paste(page, {text: 'B\tA\n*4\t3'}), expected)
  assert.deepEqual(paste(page, {text: '3\t"4'}), [
    expected[0].replace('\\*', '"')
  ])
  for (const text of ['1\t2\t3', '\tcode()\n\tmore()'])
    assert.deepEqual(paste(page, {text}), [])
  assert.deepEqual(
    paste(block('- a: |\n    x‸\n    y\n  b: 1'), {text: '3\t4'}),
    []
  )
})

test('a long row keeps its cells, as text, as pipes and as HTML', () => {
  for (const clipboard of [
    {text: 'a\tb\n1\t2\t3'},
    {text: '  | a | b |\n  | - | - |\n  | 1 | 2 | 3 |'},
    {text: '<table><tr><td>a<td>b\n\n    <tr><td>1<td>2<td>3</table>'},
    {html: '<table><tr><th>a<th>b<tr><td>1<td>2<td>3</table>', text: 'x'}
  ])
    assert.deepEqual(cellsOf(clipboard), [
      ['a', 'b', ''],
      ['1', '2', '3']
    ])
})

test('pasted records follow the `markdown` of their columns', () => {
  const head = 'a: A\nb: {markdown: false}\n---\n- a: 1\n  b: 2'
  assert.deepEqual(paste(block(head + '‸'), {text: '2*3*4\t2*3*4'}), [
    block(head + '\n- a: 2\\*3\\*4\n  b: 2*3*4')
  ])
})

test('a spreadsheet’s values show as `sync` shows them, and a web page’s text stays text', () => {
  const values = ['`npm ci`', '**bold**', '__init__', '2*3*4', 'C:\\x_y*']
  const shown = [
    '<code>npm ci</code>',
    '<strong>bold</strong>',
    ...values.slice(2)
  ]
  const text = `A\tB\tC\tD\tE\n${values.join('\t')}`
  const table = `<table><tr><td>${text.replace('\n', '<tr><td>').replaceAll('\t', '<td>')}</table>`

  for (const [html, expected] of [
    [undefined, shown],
    [`<google-sheets-html-origin>${table}`, shown],
    [table, values]
  ]) {
    const pages = paste('‸', {html, text})
    assert.equal(pages.length, 2)
    for (const page of pages)
      assert.deepEqual(htmlRows(render(page).tree)[1], expected)
  }
})

test('a table that is copied with the text around it keeps both', () => {
  const html =
    '<!doctype html><title>T</title><div><h2>Care</h2>\n\n<div><table><tr><th>A<th>B<tr><td>dry<br>oil<td>2</table></div><p>More *stars*</p></div>'
  const [page, other] = paste('‸', {
    html,
    text: 'Care\nA\tB\ndry\noil\t2\nMore *stars*'
  })
  assert.equal(other, undefined)
  assert.match(
    page,
    /^## Care\n\n```yaml:table\n[^]*```\n\nMore \\\*stars\\\*$/
  )
  assert.deepEqual(textRows(render(page).tree), [
    ['A', 'B'],
    ['dry\noil', '2']
  ])
})

test('merged cells are pasted in their places, with no made-up key or group', () => {
  for (const [rows, expected] of [
    [
      '<tr><td colspan=2>Total<td>x<tr><td>a<td>b<td>c',
      [
        ['Total', '', 'x'],
        ['a', 'b', 'c']
      ]
    ],
    [
      '<tr><th colspan=2>Total<tr><td>a<td>b<tr><td colspan=2>z',
      [
        ['Total', ''],
        ['a', 'b'],
        ['z', '']
      ]
    ],
    [
      '<tr><td rowspan=2>T<td>u<tr><td>b',
      [
        ['T', 'u'],
        ['', 'b']
      ]
    ]
  ])
    assert.deepEqual(cellsOf({html: `<table>${rows}</table>`}), expected)
})

test('a pipe table is pasted into a grid as cells, and cells right below one as its rows', () => {
  const pipes = '| a | b |\n| - | - |\n| 1 | x\\|y |\n'
  assert.deepEqual(cellsOf({text: pipes}), [
    ['a', 'b'],
    ['1', 'x|y']
  ])
  const [{edits}] = new EditorPage(pipes).listPastes(
    {start: pipes.length, end: pipes.length},
    {text: '2\t3\n'}
  )
  assert.equal(applyEdits(pipes, edits), pipes + '| 2 | 3 |\n')
})

test('a table is copied with the definitions that the parsed page gives it', () => {
  const table =
    "```yaml:table\nA: {template: '[{A}][{B}]'}\n---\n- A: x\n  B: made\n  C: y[^n] `[unused]`\n```"
  const rest = [
    '```md\n[made]: /sample\n```',
    '> [made]: /made\n> "Title"',
    '[^n]: A note that\nis wrapped, with a [link].',
    '[link]: /link\n[unused]: /unused'
  ]
  assert.equal(
    new EditorPage([table, ...rest].join('\n\n')).extractTable(table),
    [table, '[made]: /made\n"Title"', rest[2], '[link]: /link\n'].join('\n\n')
  )
})

test.run()
