import {
  add,
  isLess,
  readDecimal,
  round,
  shift,
  trim,
  writeDecimal
} from '../format/decimal.js'
import type {Decimal} from '../format/decimal.js'
import {createFormatter} from '../format/formats.js'
import {BlockError, quote} from '../problems/problem.js'
import {
  asText,
  childrenOf,
  createNull,
  createText,
  textsIn
} from '../read/data.js'
import type {Mapping, Reading, Text} from '../read/data.js'
import {isPlaceholder} from '../sort/compare-values.js'
import {valueBehind} from './look-up.js'
import {createCell, type Column, type Row, type TableOptions} from './model.js'
import {createCoverFinder} from './place-spans.js'

const totalLabel = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i

/** Puts each column's `total` of the `records` into the first row of the footer, unless a cell is typed there. */
export function addTotals(
  {columns, footer}: {columns: Column[]; footer: Row[]},
  records: Mapping[],
  {locale}: TableOptions,
  reading: Reading
): void {
  const format = createFormatter(locale)
  const covered = createCoverFinder()(footer[0]?.cells ?? [])

  for (const [index, column] of columns.entries()) {
    const typed = footer[0]?.cells[index]?.content
    const isTyped = typed && (typed.type !== 'text' || typed.kind !== 'null')
    if (!column.total || covered[index] || isTyped) continue

    const own = column.format ?? column.recipe?.templates[0]?.formats[0]
    const cells = records
      .map((record) => textsIn(valueBehind(column, record, reading)))
      .filter((texts) => texts.length > 0)
    const total = findTotal(column, cells, own !== undefined)
    if (total && column.total === 'sum') warnOfOwnTotal(column, total)
    const {start, end} = column.name
    const row = (footer[0] ??= {cells: [], start, end})
    const cell = (row.cells[index] ??= createCell(createNull(row)))
    // With no format of its own, it still gets the locale's decimal mark, and groups if the sheet has them.
    const hasGroups = cells.flat().some(({parsed}) => parsed?.hasGroups)
    const usual = hasGroups ? '0,0.' + '0'.repeat(total?.scale ?? 0) + '#' : ''
    const pattern = column.total === 'count' ? '' : (own ?? usual)
    const text = total ? format(writeDecimal(total), pattern) : ''
    cell.content = {...createText(text, cell), isMade: true}
  }

  /** An export often ends in a row of its own totals, which doubles the sum. */
  function warnOfOwnTotal(column: Column, sum: Decimal): void {
    for (const record of records) {
      const label = childrenOf(record)
        .map(asText)
        .find((text) => text && totalLabel.test(text.value))
      if (!label) continue
      const [text] = textsIn(valueBehind(column, record, reading))
      const value = text && readDecimal(text.parsed?.text ?? text.value)
      // The sum of the other rows may be rounded, or of only some of them.
      if (value && isLess(sum, add(value, add(value, value))))
        reading.warn(
          'column-rule',
          `This row looks like a total, but is added to the \`total\` of ${quote(column.key)}. Delete it, or leave it out with \`where\`.`,
          label
        )
    }
  }

  function findTotal(
    column: Column,
    cells: Text[][],
    hasFormat: boolean
  ): Decimal | undefined {
    if (column.total === 'count')
      return {digits: BigInt(cells.length), scale: 0}

    const values: Decimal[] = []

    for (const text of cells.flat()) {
      const value = readDecimal(text.parsed?.text ?? text.value)
      if (value) values.push(value)
      if (value || isPlaceholder(text.value.trim())) continue
      const remedy = /^-?[\d.]+,\d+$/.test(text.value)
        ? 'A decimal comma is read only in a sheet that has `;` between its cells, and a `locale` such as `de`.'
        : 'Give it a number, or leave it empty.'
      const reason = `${quote(text.value)} is no number, so ${quote(column.key)} can have no \`total\`. ${remedy}`
      // An error makes `sync` keep the old table.
      if (reading.isDataFile) throw new BlockError('column-rule', reason, text)
      reading.warn('column-rule', reason, text)
      return
    }

    const sum = values.reduce(add, {digits: 0n, scale: 0})
    if (column.total === 'sum') return sum
    if (values.length === 0) return
    if (column.total !== 'mean')
      return values.reduce((a, b) =>
        isLess(a, b) === (column.total === 'min') ? a : b
      )

    // These digits are cut and not rounded, so that a format rounds only once.
    const mean = shift(
      {...sum, digits: (sum.digits * 10n ** 30n) / BigInt(values.length)},
      -30
    )
    return hasFormat ? mean : trim(round(mean, sum.scale + 2), sum.scale)
  }
}
