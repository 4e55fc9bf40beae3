// A span needs a `value` beside it. These would show it as data:
//
//   - Mon: {text: Daily, colspan: 2}
//   - Mon: Daily
//     colspan: 2
import type {Mapping, Reading, Text} from '../../read/data.js'

const example = 'For a span, write `{value: Daily, colspan: 2}` as the cell.'

/** For a mapping in a cell that is no cell object. */
export function warnOfSpanWithoutValue(cell: Mapping, reading: Reading): void {
  const key = findSpanKey(cell)
  if (key)
    reading.warn(
      'span',
      `This mapping has \`${key.value}\` but no \`value\`, so it is shown as a nested table. ${example}`,
      key
    )
}

/** For a table with no headers. If several records all have such a key, it is a column. */
export function warnOfRecordSpans(records: Mapping[], reading: Reading): void {
  const keys = records.flatMap((record) => findSpanKey(record) ?? [])
  if (records.length > 1 && keys.length === records.length) return

  for (const key of keys)
    reading.warn(
      'span',
      `\`${key.value}\` is a key of this record, so it is shown as a column. ${example} To keep the column, name it in \`headers\`.`,
      key
    )
}

function findSpanKey({entries}: Mapping): Text | undefined {
  const {key, value} = entries.get('colspan') ?? entries.get('rowspan') ?? {}
  return value?.type === 'text' && /^\d+$/.test(value.value) ? key : undefined
}
