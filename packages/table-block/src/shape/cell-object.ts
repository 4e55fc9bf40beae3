// A cell object is a mapping that gives a cell's value, and options for that cell alone.
import {alignments, cellKeys} from '../options/block-options.js'
import {BlockError} from '../problems/problem.js'
import {
  describe,
  type Data,
  type Entry,
  type Mapping,
  type Reading,
  type Text
} from '../read/data.js'
import type {Cell} from './model.js'
import {OptionReader} from './option-reader.js'
import type {Span} from './place-cells.js'

export function isCellObject({entries}: Mapping): boolean {
  const hasSpan = entries.has('colspan') || entries.has('rowspan')
  if (hasSpan && entries.has('value')) return true
  // Alone, these could as well be data.
  if (
    entries.size === 1 &&
    ['align', 'sortValue', 'value'].some((key) => entries.has(key))
  )
    return false
  return (
    entries.size > 0 &&
    [...entries.keys()].every((key) => cellKeys.includes(key))
  )
}

export function shapeCellOptions(
  {entries}: Mapping,
  reading: Reading
): Pick<Cell, 'align' | 'colspan' | 'rowspan' | 'sortValue' | 'styles'> {
  const options = new OptionReader(entries, reading)
  options.warnOfUnknown('cell', cellKeys)

  return {
    align: options.choice('align', alignments),
    colspan: shapeSpan('colspan', options),
    rowspan: shapeSpan('rowspan', options),
    sortValue: options.textOrEmpty('sortValue')?.value,
    styles: options.styles('styles')
  }
}

export function warnOfBrokenCell(text: Text, reading: Reading): void {
  if (!/^\{(?:.*,)?\s*(?:colspan|rowspan|styles):/.test(text.value)) return
  reading.warn(
    'syntax',
    'This looks like a cell object, but is not valid YAML, so it is shown as typed. Put the values inside the braces in quotes.',
    text
  )
}

/** JSX spells spans this way, so it is an easy slip. */
export function warnOfCamelCase({entries}: Mapping, reading: Reading): void {
  const key = (entries.get('colSpan') ?? entries.get('rowSpan'))?.key
  if (!key || !entries.has('value')) return
  reading.warn(
    'unknown-option',
    `Unknown cell option \`${key.value}\`, so this mapping is shown as a nested table. For a span, write \`${key.value.toLowerCase()}\`.`,
    key
  )
}

function shapeSpan(name: string, options: OptionReader): number {
  const span = options.get(name)
  if (!span) return 1
  if (span.type === 'text' && /^[1-9]\d*$/.test(span.value))
    return Number(span.value)
  throw new BlockError(
    'span',
    `\`${name}\` is ${describe(span)}, expected a whole number, 1 or more.`,
    span
  )
}

/** A mapping that gives a cell's value and its options. */
export function asCellObject(data: Data | undefined): Mapping | undefined {
  return data?.type === 'mapping' && !data.asText && isCellObject(data)
    ? data
    : undefined
}

/** What a cell shows. */
export function contentOf(cell: Data | undefined): Data | undefined {
  const object = asCellObject(cell)
  const content = object ? object.entries.get('value')?.value : cell
  return content?.type === 'text' ? content : (content?.asText ?? content)
}

export function spanOfCell(cell: Data | undefined): Span | undefined {
  const entries = asCellObject(cell)?.entries
  const count = (entry: Entry | undefined) =>
    (entry?.value.type === 'text' && Number(entry.value.value)) || 1
  return (
    entries && {
      colspan: count(entries.get('colspan')),
      rowspan: count(entries.get('rowspan'))
    }
  )
}
