import type {Data, Mapping, Reading} from '../read/data.js'
import {toPlainText} from '../sort/plain-text.js'
import type {SortText} from '../sort/sort-items.js'
import {asCellObject, contentOf, spanOfCell} from './cell-object.js'
import {createStep, lookUp} from './look-up.js'
import {subjectOf} from './make-cell.js'
import type {Column} from './model.js'

/** What a record sorts by in a column: its `sortValue`, or the text of the value behind its cell. */
export function findSortText(
  record: Mapping,
  column: Column,
  isMarkdown: boolean,
  reading: Pick<Reading, 'budget' | 'isPlain'>
): SortText {
  const object = reading.isPlain
    ? undefined
    : asCellObject(record.entries.get(column.key)?.value)
  const given = object?.entries.get('sortValue')?.value
  const data = lookUp(record, subjectOf(column, record), createStep(reading))
  return {
    text:
      given?.type === 'text' && given.kind !== 'null'
        ? given.value
        : textOf(data, column.markdown ?? isMarkdown, 3),
    isRemark: (spanOfCell(object)?.colspan ?? 1) > 1
  }
}

/** Only the start of a list or a nested table decides where it sorts. */
function textOf(
  cell: Data | undefined,
  isMarkdown: boolean,
  depth: number
): string {
  const data = contentOf(cell)
  if (!data || depth === 0) return ''
  if (data.type === 'text')
    return isMarkdown
      ? toPlainText(data.value)
      : data.value.replaceAll(/\s+/g, ' ').trim()
  const parts =
    data.type === 'list'
      ? data.items
      : [...data.entries.values()].flatMap(({key, value}) => [key, value])
  return parts
    .slice(0, 20)
    .map((part) => textOf(part, isMarkdown, depth - 1))
    .join(' ')
}
