// A cell object is a mapping that gives a cell's value, and options for that cell alone.
import {alignments, cellKeys} from '../options/block-options.js'
import {asText, createNull, isEmpty} from '../read/data.js'
import type {Data, Entry, Mapping, Reading} from '../read/data.js'
import {isShownNull, type Span} from './model.js'
import {warnOfSpanWithoutValue} from './slips/misplaced-span.js'

function isCellObject({entries}: Mapping): boolean {
  const hasSpan = entries.has('colspan') || entries.has('rowspan')
  if (hasSpan && entries.has('value')) return true
  // Alone, these could as well be data.
  if (
    entries.size === 1 &&
    ['align', 'sortValue', 'value'].some((key) => entries.has(key))
  )
    return false
  return entries.size > 0 && [...entries.values()].every(isCellOption)
}

/** In `{value: string, align: left | right}`, the keys are those of some other data. */
function isCellOption({key, value}: Entry): boolean {
  if (!cellKeys.includes(key.value)) return false
  if (isEmpty(value)) return true
  if (key.value === 'styles') return value.type === 'mapping'
  const word = asText(value)?.value.toLowerCase()
  return key.value !== 'align' || alignments.some((one) => one === word)
}

/** For a cell that is no cell object, but may be meant as one. */
export function warnOfBrokenCell(data: Data, reading: Reading): void {
  const text = asText(data)
  if (
    text?.kind === 'typed' &&
    /^\{(?:.*,)?\s*(?:colspan|rowspan|styles):/.test(text.value)
  )
    reading.warn(
      'syntax',
      'This looks like a cell object, but is not valid YAML, so it is shown as typed. Put the values inside the braces in quotes.',
      text
    )

  if (data.type !== 'mapping') return
  if (!data.entries.has('value')) return warnOfSpanWithoutValue(data, reading)
  // JSX spells spans this way, so it is an easy slip.
  const key = (data.entries.get('colSpan') ?? data.entries.get('rowSpan'))?.key
  if (key)
    reading.warn(
      'unknown-option',
      `Unknown cell option \`${key.value}\`, so this mapping is shown as a nested table. For a span, write \`${key.value.toLowerCase()}\`.`,
      key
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
  const content = object ? ownValueOf(object) : cell
  return asText(content) ?? content
}

/** `{value: null, colspan: 2}` is an empty span. */
export function ownValueOf({entries}: Mapping): Data | undefined {
  const data = entries.get('value')?.value
  return isShownNull(data) ? createNull(data) : data
}

export function spanOfCell(cell: Data | undefined): Span | undefined {
  const object = asCellObject(cell)
  if (!object) return
  const count = (name: string) =>
    Number(asText(object.entries.get(name)?.value)?.value) || 1
  return {colspan: count('colspan'), rowspan: count('rowspan')}
}
