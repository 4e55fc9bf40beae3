// The way in for records that stand in no block. The options are read first, since they say which keys are wanted.
import type {Range} from '../problems/problem.js'
import {createList} from '../read/data.js'
import type {Entry, Mapping, Reading} from '../read/data.js'
import type {TableSource} from './find-columns.js'
import {findSource} from './find-source.js'
import type {Table} from './model.js'
import {OptionReader} from './option-reader.js'
import {shapeTable} from './shape-table.js'

/** Gives a table that has no records yet. `range` is where messages about all of them point. */
export function readTableOptions(
  entries: Entry[],
  range: Range,
  reading: Reading
): TableSource {
  const byName = new Map(entries.map((entry) => [entry.key.value, entry]))
  // `keyColumn` is for whoever finds the records. Here, it would ask for a mapping.
  const others = entries.filter(({key}) => key.value !== 'keyColumn')
  return {
    ...findSource([createList([], range)], others, reading),
    keyColumn: new OptionReader(byName, reading).text('keyColumn')
  }
}

export function shapeRecords(
  records: Mapping[],
  source: TableSource,
  reading: Reading
): Table {
  const list = createList(records, source.records)
  return shapeTable({...source, records: list}, reading, 1)
}
