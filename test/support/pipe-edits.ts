// Changes to a pipe table in a page, held against what remark-gfm reads before and after.
import assert from 'node:assert/strict'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import stringWidth from 'string-width'
import {editBlock, readBlock} from 'table-block'
import {applyEdits} from 'table-block/internal'
import {EditorPage} from 'table-block-service/internal'
import {visit} from 'unist-util-visit'

const parse = (text) =>
  fromMarkdown(text, {
    extensions: [gfm()],
    mdastExtensions: [gfmFromMarkdown()]
  })
const describe = (nodes = []) =>
  JSON.stringify(nodes, (key, value) =>
    key === 'position' ? undefined : value
  )
const meaningOf = (text) =>
  describe(parse(`a ${text.trim()}`.replace(/^a $/, 'a')).children[0].children)
const move = (items, from, to) =>
  items.toSpliced(from, 1).toSpliced(to, 0, items[from])

/** Each table's rows, with its alignments first. */
export function readTables(page) {
  const tables = []
  visit(parse(page), 'table', ({align, children, position}) => {
    const rows = children.map((row) =>
      align.map((_, column) => row.children[column]?.children ?? [])
    )
    tables.push({
      position,
      rows: [align, ...rows.map((cells) => cells.map(describeCell))]
    })
  })
  return tables
}

/** As `meaningOf` has it, after a word that keeps it from opening a block. */
function describeCell([first, ...rest]) {
  if (!first) return meaningOf('')
  return describe(
    first.type === 'text'
      ? [{...first, value: 'a ' + first.value}, ...rest]
      : [{type: 'text', value: 'a '}, first, ...rest]
  )
}

/** Each gives a change, and what it makes of the rows. */
export const pipeChanges = {
  setCell: (rows, {key, row, column, text}) =>
    rows[row + 2] && [
      {row, column: key, text},
      rows.with(row + 2, rows[row + 2].with(column, meaningOf(text)))
    ],
  insertRow: (rows, {row, column, text}) => [
    {at: row, cells: rows[0].map((_, index) => (index === column ? text : ''))},
    rows.toSpliced(
      row + 2,
      0,
      rows[0].map((_, index) => meaningOf(index === column ? text : ''))
    )
  ],
  deleteRow: (rows, {row}) =>
    rows[row + 2] && [{row}, rows.toSpliced(row + 2, 1)],
  moveRow: (rows, {row, seed}) =>
    rows[row + 2] && [
      {row, to: seed % (rows.length - 2)},
      move(rows, row + 2, 2 + (seed % (rows.length - 2)))
    ],
  insertColumn: (rows, {column, seed}) => [
    {column: `New ${seed}`, at: column + (seed % 2)},
    rows.map((cells, index) =>
      cells.toSpliced(
        column + (seed % 2),
        0,
        index === 0 ? null : meaningOf(index === 1 ? `New ${seed}` : '')
      )
    )
  ],
  renameColumn: (rows, {column, key, seed, text}) => [
    {column: key, to: `${text} ${seed}`},
    rows.with(1, rows[1].with(column, meaningOf(`${text} ${seed}`)))
  ],
  moveColumn: (rows, {column, key, seed}) => [
    {column: key, to: seed % rows[0].length},
    rows.map((cells) => move(cells, column, seed % rows[0].length))
  ],
  deleteColumn: (rows, {column, key}) =>
    rows[0].length > 1 && [
      {column: key},
      rows.map((cells) => cells.toSpliced(column, 1))
    ]
}

/** Whether every line has its pipes in the same places. */
function isAligned(value, measure = stringWidth) {
  const places = value.split('\n').map((line) =>
    String(
      line
        .split(/(?<!\\)\|/)
        .slice(0, -1)
        .map((field) => measure(field))
    )
  )
  return new Set(places).size === 1
}

/** Makes a change to the page's table of that number, checks it, and gives the new page. */
export function checkPipeChange(text, number, {type, row, column, ...rest}) {
  const tables = readTables(text)
  const {position, rows} = tables[number]
  const page = new EditorPage(text)
  const block = page.blockAt(position.start.offset)
  const {columns} = readBlock(block.text)
  const place = {
    row: row % Math.max(rows.length - 2, 1),
    column: column % columns.length
  }
  const [fields, expected] =
    pipeChanges[type](rows, {
      ...rest,
      ...place,
      key: columns[place.column].key
    }) || []
  if (
    !fields ||
    columns.some(
      ({key}) =>
        key === (fields.to ?? (type === 'insertColumn' && fields.column))
    )
  )
    return text
  const edited = editBlock(block.text, {type, ...fields})
  const after = applyEdits(text, block.toPageEdits(edited))
  const context = `${JSON.stringify({type, ...fields})} on\n${block.text.value}\ngives\n${edited.value}`

  assert.deepEqual(
    readTables(after).map((table) => table.rows),
    tables.map((table) => table.rows).with(number, expected),
    context
  )
  assert.ok(
    after.startsWith(text.slice(0, page.lineAt(block.line).start)),
    context
  )
  assert.ok(
    after.endsWith(text.slice(position.end.offset).replace(/.*/, '')),
    context
  )
  const [before, lines] = [
    block.text.value.split('\n'),
    edited.value.split('\n')
  ]
  const added = lines.filter((line) => !before.includes(line))
  const isPadded = / {2}\||\| {2}|-{4}/.test(block.text.value)

  if (
    isAligned(block.text.value) &&
    before.every((line) => /^\|.*\|$/.test(line))
  )
    assert.ok(isAligned(edited.value), context)
  else if (
    !type.endsWith('Column') &&
    !isPadded &&
    !isAligned(block.text.value) &&
    // Some tools count a wide character as one.
    !isAligned(block.text.value, ({length}) => length) &&
    // With no outer pipes, an empty last cell has one all the same.
    !isAligned(block.text.value.replaceAll(/\| +\|$/gm, '|'))
  )
    assert.ok(added.length <= 1, context)
  if (/^(?:delete|move)Row$/.test(type)) assert.deepEqual(added, [], context)
  return after
}
