// A record that has its values under other keys leaves a gap in the table, where its author expects a row.
import {listWords, type Mapping, type Reading} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  createStep,
  filterRows,
  lookUp,
  rowKey
} from 'table-block/internal/records'
import type {Column, TableSource} from 'table-block/internal/records'

/** `slipped` has the records whose gap a warning explains already. */
export function warnOfGaps(
  {columns = [], where}: TableSource,
  records: Mapping[],
  slipped: Set<Mapping>,
  reading: Reading
): void {
  const step = createStep(reading)
  const fills = (record: Mapping, column: Column) =>
    listWays(column).some((paths) =>
      paths.every((path) => lookUp(record, path, step))
    )
  // A column that no record fills has a warning of its own.
  const filled = columns.filter((column) =>
    records.some((record) => fills(record, column))
  )
  const needed = filled.filter((column) => !column.default)
  if (needed.length === 0) return
  const shown = where && new Set(filterRows(records, where, columns, reading))
  const left = new Set(
    records.filter(
      (record) => !slipped.has(record) && shown?.has(record) !== false
    )
  )
  const keys = [...new Set(needed.flatMap((column) => listWays(column).flat()))]

  for (const record of left) {
    // The readers warn of an item that is no record, and of a file with no front matter.
    const isNoRecord =
      record.entries.has('$value') ||
      (record.start === record.end && reading.lineOf(record.start) === 1)
    if (isNoRecord || filled.some((column) => fills(record, column))) continue
    const lacking = keys.filter((key) => !lookUp(record, key, step))
    reading.warn(
      'shape',
      `This record has no ${listWords(lacking.slice(0, 5).map(quote))}, so its row shows nothing of it. Give it the keys that the other records have.`,
      record
    )
  }
}

/** Each list of keys is enough to fill the column. A cell that needs none says nothing of its record. */
export function listWays({key, recipe}: Column): string[][] {
  return (recipe?.templates[0] ? recipe.templates : [{paths: [key]}])
    .map(({paths}) => paths.filter((path) => path !== rowKey))
    .filter((paths) => paths.length > 0)
}
