import assert from 'node:assert/strict'
import fc from 'fast-check'
import {markdownTable} from 'markdown-table'
import stringWidth from 'string-width'
import {editBlock, EditError, readBlock} from 'table-block'
import {EditorPage} from 'table-block-service/internal'
import {test} from 'uvu'
import {
  checkPipeChange,
  pipeChanges,
  readTables
} from '../support/pipe-edits.ts'
import {holds} from '../support/property.ts'

const text = fc.constantFrom(
  '',
  '',
  'a',
  'Saw',
  '24',
  'two words',
  '名前',
  '✅',
  'é',
  '**b**',
  '`c`',
  '[l](/u)',
  '<br>',
  '&amp;',
  'a|b',
  '`a|b`',
  '|',
  'a\\',
  '- x',
  '# x',
  '> x',
  '1. x',
  '-',
  '---',
  '```',
  '[a]: b',
  '<div>',
  ':'
)

const table = fc.integer({min: 1, max: 4}).chain((width) =>
  fc.record({
    align: fc.array(fc.constantFrom('', '', 'l', 'c', 'r'), {
      minLength: width,
      maxLength: width
    }),
    rows: fc.array(
      fc.array(
        text.map((cell) => cell.replaceAll('|', '\\|')),
        {minLength: width, maxLength: width}
      ),
      {minLength: 1, maxLength: 5}
    )
  })
)

/** Without its edges, a row has to start with a word. */
const bare =
  (options) =>
  ({align, rows}) =>
    markdownTable(
      rows.map((cells, index) => [`r${index}`, ...cells, 'z']),
      {
        align: ['l', ...align],
        delimiterStart: false,
        delimiterEnd: false,
        stringLength: stringWidth,
        ...options
      }
    )
const loose = ({align, rows}) =>
  markdownTable(rows, {align, alignDelimiters: false})

const styles = {
  aligned: ({align, rows}) =>
    markdownTable(rows, {align, stringLength: stringWidth}),
  loose,
  tight: ({align, rows}) =>
    markdownTable(
      rows.map((cells) => cells.map((cell) => cell.replace(/\\$/, '') || ' ')),
      {align, alignDelimiters: false, padding: false}
    ),
  'with tabs': (given) => loose(given).replaceAll(' | ', '\t|\t'),
  'aligned, with no edges': bare({}),
  'aligned, with no edges and a solid rule': (given) =>
    bare({})(given).replace(/(?<=\n).*/, (rule) =>
      rule.replaceAll(
        / ?(:?)-+(:?) ?/g,
        (field, left, right) =>
          left + right.padStart(field.length - left.length, '-')
      )
    ),
  'loose, with no edges': bare({alignDelimiters: false}),
  'with a short and a long row': (given) =>
    `${loose(given)}\n| short |\n| ${'x | '.repeat(6)}`
}

const containers = [
  (lines) => `${lines}\n\nAfter\n`,
  (lines) => `Before\n${lines}\n# After`,
  (lines) => `> ${lines.replaceAll('\n', '\n> ')}\nAfter\n`,
  (lines) => `1. ${lines.replaceAll('\n', '\n   ')}\n2. After\n`,
  (lines) =>
    `- a\n\n  > ${lines.replaceAll('\n', '\n  > ')}\n\n  After\n`.replaceAll(
      '\n',
      '\r\n'
    )
]

const step = fc.record({
  type: fc.constantFrom(...Object.keys(pipeChanges)),
  row: fc.nat(9),
  column: fc.nat(9),
  seed: fc.nat(9),
  text
})

for (const [name, write] of Object.entries(styles)) {
  test(`${name}: a change gives what remark-gfm reads, and keeps the page and the alignment`, () => {
    const property = fc.property(
      table,
      fc.constantFrom(...containers),
      fc.array(step, {minLength: 1, maxLength: 3}),
      (given, wrap, steps) => {
        const page = wrap(write(given))
        assert.equal(readTables(page).length, 1, page)
        steps.reduce((before, one) => checkPipeChange(before, 0, one), page)
      }
    )
    holds(property, 150)
  })
}

const set = (value, cell, column = 'a') =>
  editBlock(
    {language: 'pipe', value},
    {type: 'setCell', row: 0, column, text: cell}
  ).value

test('a column grows for a wide cell, by the side that it is aligned to', () => {
  assert.equal(
    set('| a  |  b |\n| -- | -: |\n| x  |  1 |\n| yy |  2 |', '名前です', 'b'),
    '| a  |        b |\n| -- | -------: |\n| x  | 名前です |\n| yy |        2 |'
  )
})

test('a table that is not aligned changes in one line only', () => {
  const value = '| a    | b |\n|------|---|\n| x    | 1 |\n| far too long | 2 |'
  assert.equal(set(value, 'yy'), value.replace('x ', 'yy'))
  assert.equal(
    set(value, 'longer than that'),
    value.replace('x   ', 'longer than that')
  )
})

const change = (value, ...changes) =>
  changes.reduce(
    (before, one) => editBlock({language: 'pipe', value: before}, one).value,
    value
  )

test('a heading that lacks a space takes none from the cells', () => {
  const value = '| a  |bbb | c |\n| -- | -- | - |\n| x  | 1  | 2 |'
  assert.equal(set(value, 'yy'), value.replace('x ', 'yy'))
  assert.equal(
    set(value, '123', 'bbb'),
    '| a  | bbb | c |\n| -- | --- | - |\n| x  | 123 | 2 |'
  )
  assert.equal(set('|a |b|\n|--|-|\n|xx|1|', 'y'), '|a |b|\n|--|-|\n|y |1|')
})

const edgeless = 'Tool   | Price\n-------|------\nSaw    | 24\nChisel | 9'

test('a table with no outer pipes and a solid rule stays aligned', () => {
  assert.equal(
    change(edgeless, {type: 'insertRow', at: 2, cells: ['Awl', '3']}),
    `${edgeless}\nAwl    | 3`
  )
  assert.equal(
    set(edgeless, 'Hand saw', 'Tool'),
    'Tool     | Price\n---------|------\nHand saw | 24\nChisel   | 9'
  )
  assert.equal(
    change(edgeless, {type: 'moveColumn', column: 'Price', to: 0}),
    'Price | Tool\n------|--------\n24    | Saw\n9     | Chisel'
  )
})

test('an outer pipe that only an empty cell needs goes once that has text', () => {
  const blank = change(edgeless, {type: 'insertRow', at: 0})
  assert.equal(blank, edgeless.replace('Saw', '|      |  |\nSaw'))
  assert.equal(
    set(set(blank, 'Awl', 'Tool'), '3', 'Price'),
    edgeless.replace('Saw', 'Awl    | 3\nSaw')
  )

  for (const value of [edgeless, 'a | b\n--- | ---\nlong | 1'])
    assert.equal(
      change(
        value,
        {type: 'insertColumn', column: 'New', at: 0},
        {type: 'deleteColumn', column: 'New'}
      ),
      value
    )
})

test('a repeated or empty heading is a column of its own', () => {
  const value = '|   | a | a |   |\n| - | - | - | - |\n| 1 | 2 | 3 | 4 |'
  assert.deepEqual(
    readBlock({language: 'pipe', value}).columns.map(({key}) => key),
    ['', 'a', '3', '4']
  )
  assert.equal(set(value, 'x', '3'), value.replace('3', 'x'))
  assert.equal(
    editBlock(
      {language: 'csv', value: 'a,a\n1,2'},
      {type: 'setCell', row: 0, column: '2', text: 'x'}
    ).value,
    'a,a\n1,x'
  )
})

test('a hard break becomes a tag, and what needs lines is refused', () => {
  const value = '| a |\n| - |\n| long |'
  assert.equal(set(value, 'x\\\ny\n'), value.replace('long', 'x<br />y'))
  assert.equal(set(value, 'x\\|y'), value.replace('long', 'x\\|y'))

  for (const cell of ['- x\n', 'x\ny', 'x\n\ny\n', '```\nx\n```\n', '`x\\|y`'])
    assert.throws(
      () => set(value, cell),
      (error) => error instanceof EditError && error.code === 'needs-block',
      cell
    )
})

test('a table in code, one that a template makes and a synced one are not changed', () => {
  const value = '| a |\n| - |\n| 1 |\n'
  const find = (page) => new EditorPage(page).blockAt(page.indexOf('| 1'))
  assert.equal(find('```\n' + value + '```'), undefined)
  assert.match(
    find(value + '{% if x %}\n| 2 |\n{% endif %}').obstacle,
    /^Line 4 stands between/
  )
  assert.match(
    find(`<!--table-block\nsrc=d.csv-->\n\n${value}\n<!--/table-block-->`)
      .obstacle,
    /d\.csv/
  )
  assert.equal(find(`:::tip\n${value}:::\n`).text.value + '\n', value)
})

test.run()
