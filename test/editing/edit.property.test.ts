import assert from 'node:assert/strict'
import fc from 'fast-check'
import {editBlock, readBlock} from 'table-block'
import {test} from 'uvu'
import {cellText, keyText, styles, table, typeTable} from '../support/blocks.ts'
import {holds} from '../support/property.ts'

const move = (items, from, to) =>
  items.toSpliced(from, 1).toSpliced(to, 0, items[from])
const eachRow = ({keys, rows}, change) => ({
  keys: change(keys, true),
  rows: rows.map((row) => change(row, false))
})

/** Each gives a change, and what it makes of a plain grid. The keys of a keyed block stay its first column. */
const changes = {
  setCell: ({keys, rows}, {row, column, text}) => [
    {row, column: keys[column], text},
    {keys, rows: rows.with(row, rows[row].with(column, text))}
  ],
  insertRow({keys, rows}, {row, column, text, first, seed}) {
    const at = row + (seed % 2)
    const cells = keys.map((_, index) =>
      index < first ? `new${rows.length}${seed}` : index === column ? text : ''
    )
    return [
      {
        at,
        cells: Object.fromEntries(
          keys.flatMap((key, index) =>
            cells[index] ? [[key, cells[index]]] : []
          )
        )
      },
      {keys, rows: rows.toSpliced(at, 0, cells)}
    ]
  },
  deleteRow: ({keys, rows}, {row, first}) =>
    rows.length > first && [{row}, {keys, rows: rows.toSpliced(row, 1)}],
  moveRow: ({keys, rows}, {row, seed}) => [
    {row, to: seed % rows.length},
    {keys, rows: move(rows, row, seed % rows.length)}
  ],
  insertColumn: (grid, {column, key, seed}) =>
    !grid.keys.includes(key) && [
      {column: key, at: column + (seed % 2)},
      eachRow(grid, (row, isHead) =>
        row.toSpliced(column + (seed % 2), 0, isHead ? key : '')
      )
    ],
  renameColumn: ({keys, rows}, {column, key}) =>
    !keys.includes(key) && [
      {column: keys[column], to: key},
      {keys: keys.with(column, key), rows}
    ],
  moveColumn(grid, {column, seed, first}) {
    const to = first + (seed % (grid.keys.length - first))
    return [
      {column: grid.keys[column], to},
      eachRow(grid, (row) => move(row, column, to))
    ]
  },
  deleteColumn: (grid, {column, first}) =>
    grid.keys.length > first + 1 && [
      {column: grid.keys[column]},
      eachRow(grid, (row) => row.toSpliced(column, 1))
    ]
}

/** A text of several lines ends in a line break or not, as its language has it. */
const evenOut = (text) =>
  text
    .replaceAll('\r\n', '\n')
    .replace(/(\n[^]*?)\n*$/, '$1')
    .replace(/\n+$/, '')

function gridOf(block) {
  const {columns, rows, problems} = readBlock(block)
  assert.deepEqual(
    problems.filter(({fatal}) => fatal),
    [],
    block.value
  )
  return {
    keys: columns.map(({key}) => key),
    rows: rows.map(({cells}) => cells.map(({text}) => evenOut(text)))
  }
}

const remarksOf = ({value}) =>
  value.match(/(?:#|\/\/|\/\*) (?:top|end|(?:above|in) -?\d)/g) ?? []
const step = fc.record({
  type: fc.constantFrom(...Object.keys(changes)),
  row: fc.nat(),
  column: fc.nat(),
  seed: fc.nat(),
  text: cellText,
  key: keyText
})
const lineEnding = fc.constantFrom('\n', '\n', '\r\n')

for (const name of Object.keys(styles)) {
  test(`${name}: a change gives what it gives on a plain grid, and comments stay`, () => {
    const property = fc.property(
      table,
      lineEnding,
      fc.array(step, {minLength: 1, maxLength: 3}),
      (given, ending, steps) => {
        let {block, grid} = typeTable(name, given, ending)
        const first = Number(grid.keys[0] === 'K')

        for (const {type, row, column, ...rest} of steps) {
          if (grid.rows.length === 0) break
          const [fields, after] =
            changes[type](grid, {
              ...rest,
              first,
              row: row % grid.rows.length,
              column: first + (column % (grid.keys.length - first))
            }) || []
          if (!fields) continue
          const context = `${JSON.stringify({type, ...fields})} on\n${block.meta}\n${block.value}\n`
          let result

          try {
            result = editBlock(block, {type, ...fields})
          } catch (error) {
            assert.fail(context + error.stack)
          }

          const next = {...block, value: result.value, meta: result.meta}
          assert.deepEqual(
            gridOf(next),
            {
              keys: after.keys,
              rows: after.rows.map((cells) => cells.map(evenOut))
            },
            context + result.value
          )
          assert.equal(
            result.edits.reduceRight(
              (text, edit) =>
                text.slice(0, edit.start) + edit.text + text.slice(edit.end),
              block.value
            ),
            result.value
          )
          const lost = remarksOf(block).length - remarksOf(next).length
          assert.ok(
            type === 'deleteRow'
              ? lost <= 3 &&
                  next.value.includes('top') === block.value.includes('top')
              : lost === 0,
            context + result.value
          )
          if (block.value.includes('\r\n'))
            assert.doesNotMatch(result.value, /(?<!\r)\n/)
          if (
            block.value.includes('secret') &&
            after.rows.length > 0 &&
            type !== 'deleteRow'
          )
            assert.match(result.value, /secret/)
          ;[block, grid] = [next, after]
        }
      }
    )
    holds(property, 120)
  })

  test(`${name}: a cell is set on its own lines, and to its own text with no change`, () => {
    const property = fc.property(
      table,
      fc.nat(),
      fc.nat(),
      cellText,
      (given, rowSeed, columnSeed, text) => {
        const {block} = typeTable(name, given)
        const {columns, rows} = readBlock(block)
        const [row, column] = [
          rowSeed % rows.length,
          columns.length - 1 - (columnSeed % given.keys.length)
        ]
        const change = {type: 'setCell', row, column: columns[column].key}
        const cell = rows[row].cells[column]
        assert.deepEqual(editBlock(block, {...change, text: cell.text}), {
          value: block.value,
          meta: block.meta,
          edits: []
        })

        // An alias elsewhere has to keep its value, and CSV may have to name its separator.
        if (/aliases|merges/.test(name) || cell.start === cell.end) return
        const value = editBlock(block, {...change, text}).value.replace(
          /(?<!^sep=.\n[^]*)^sep=.\n/m,
          block.value.startsWith('sep') ? '$&' : ''
        )
        assert.ok(
          value.startsWith(
            block.value.slice(0, block.value.lastIndexOf('\n', cell.start) + 1)
          ),
          value
        )
        assert.ok(
          value.endsWith(block.value.slice(cell.end).replace(/.*/, '')),
          value
        )
      }
    )
    holds(property, 40)
  })
}

// An anchor has to stay before its aliases, so a move may rewrite those.
for (const name of Object.keys(styles).filter(
  (one) => !/aliases|merges/.test(one)
)) {
  test(`${name}: a move and its opposite give the same text`, () => {
    // A record that comes first gets the keys that it lacks, so here none lacks one.
    const full = table.map(({keys, rows}) => ({
      keys,
      rows: rows.map((cells, row) =>
        cells.map((text, column) => text || `t${row}x${column}`)
      )
    }))
    const property = fc.property(
      full,
      lineEnding,
      fc.nat(),
      fc.nat(),
      (given, ending, one, other) => {
        const {block, grid} = typeTable(name, given, ending)
        const first = Number(grid.keys[0] === 'K')
        const [row, to] = [one, other].map((seed) => seed % grid.rows.length)
        const [left, right] = [one, other].map(
          (seed) => first + (seed % given.keys.length)
        )
        const column = grid.keys[left]

        for (const moves of [
          [
            {type: 'moveRow', row, to},
            {type: 'moveRow', row: to, to: row}
          ],
          [
            {type: 'moveColumn', column, to: right},
            {type: 'moveColumn', column, to: left}
          ]
        ]) {
          const {value} = moves.reduce(
            (before, change) => ({...before, ...editBlock(before, change)}),
            block
          )
          assert.equal(value, block.value, JSON.stringify(moves))
        }
      }
    )
    holds(property, 40)
  })
}

test.run()
