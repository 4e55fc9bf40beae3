import {languages} from '../languages/index.js'
import {Budget, type Limits} from '../options/limits.js'
import {checks} from '../plugin-options.js'
import type {Range, RuleId} from '../problems/problem.js'
import {childrenOf} from '../read/data.js'
import type {Anchor, Data, Entry, List, Mapping, Reading} from '../read/data.js'
import {spanOfCell} from '../shape/cell-object.js'
import type {Column, Span} from '../shape/model.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {createSpreader} from '../shape/place-spans.js'
import {recoverFence} from '../shape/recover.js'
import type {BrokenRecord, Recovered} from '../shape/recover.js'
import type {TableText} from '../shape/shape-fence.js'

/** A block with all that an edit has to know: where each row, cell, comment and anchor stands. */
export interface Outline extends Recovered {
  block: TableText
  /** Those that are shown, in order, and then the hidden ones. That of `groupBy` counts as shown. */
  columns: Column[]
  /** What a change calls each column: its key, or its number if an earlier one has that key. */
  keys: string[]
  shown: number
  rows: OutlineRow[]
  footer: OutlineRow[]
  headingRow: List | undefined
  anchors: Anchor[]
  comments: Range[]
  /** Whether some value is Markdown that other parsers would refuse. */
  hasTypedText: boolean
  warnings: Array<Range & {ruleId: RuleId; reason: string}>
}

export interface OutlineRow {
  data: List | Mapping
  /** As it was typed: that may be no value at all, and lacks the key of a keyed record. */
  typed: Data
  /** By the outline's columns. */
  cells: Array<Data | undefined>
  /** For a list: the place of each item among all columns, in the order in which they were found. */
  places: number[]
  broken: BrokenRecord | undefined
}

/** Throws a `BlockError` if not even the block's other records can be read. */
export function readOutline(block: TableText, limits?: Limits | null): Outline {
  if (!Object.hasOwn(languages, block.language))
    checks.language(block.language, 'language')
  const comments = new Map<number, Range>()
  const anchors: Anchor[] = []
  const warnings: Outline['warnings'] = []
  let hasTypedText = false
  const reading: Reading = {
    anchors,
    budget: new Budget(limits),
    observer: {
      comment: (range) => comments.set(range.start, range),
      typedText: () => (hasTypedText = true)
    },
    lineOf: (offset) => block.value.slice(0, offset).split('\n').length,
    warn: (ruleId, reason, {start, end}) =>
      warnings.push({ruleId, reason, start, end})
  }
  const recovered = shape(block, reading, () => {
    comments.clear()
    anchors.length = warnings.length = 0
  })

  const {found, source} = recovered
  const picked = source.picked?.map(
    (name) =>
      found.columns[indexOfKey(found.columns, name.value)] ?? {
        key: name.value,
        name
      }
  )
  const columns = picked
    ? [...new Set([...picked, ...found.columns])]
    : found.columns
  const {holder, records} = source
  const typed = childrenOf(holder)
  const above = records.items.length - found.body.length
  const heading = records.items[above - 1]

  return {
    ...recovered,
    block,
    columns,
    keys: findKeys(columns),
    shown: picked ? new Set(picked).size : columns.length - found.hidden,
    rows: toRows(found.body, typed.slice(above), columns, recovered),
    footer: toRows(found.footer, found.footer, columns, recovered),
    headingRow: heading?.type === 'list' ? heading : undefined,
    anchors,
    comments: [...comments.values()].toSorted((a, b) => a.start - b.start),
    hasTypedText,
    warnings
  }
}

function findKeys(columns: Column[]): string[] {
  const taken = new Set(columns.map(({key}) => key))
  const seen = new Set<string>()

  return columns.map(({key}, index) => {
    let own = seen.has(key) ? String(index + 1) : key
    while (seen.has(key) && taken.has(own)) own = '#' + own
    seen.add(key)
    return own
  })
}

function shape(
  block: TableText,
  reading: Reading,
  onRetry: () => void
): Recovered {
  reading.budget.spendText(block.value)

  try {
    return recoverFence(block, reading, 1, onRetry)
  } catch (error) {
    throw error instanceof RangeError
      ? reading.budget.tooDeep({start: 0, end: 0})
      : error
  }
}

function toRows(
  items: Array<List | Mapping>,
  typed: Data[],
  columns: Column[],
  {broken, found, source}: Recovered
): OutlineRow[] {
  const indexes = columns.map((column) => found.columns.indexOf(column))
  const spread = createSpreader(found.columns.length)

  return items.map((data, row) => {
    const values =
      data.type === 'list'
        ? data.items
        : found.keys.map((key) =>
            key === undefined ? key : data.entries.get(key)?.value
          )
    const places = spread(
      values.map((value) => (source.picked ? undefined : spanOfCell(value)))
    ).slice(0, values.length)
    const placed: OutlineRow['cells'] = []
    for (const [index, place] of places.entries()) placed[place] = values[index]

    return {
      data,
      typed: typed[row] ?? data,
      cells: indexes.map((index) => placed[index]),
      places,
      broken: broken.find(
        ({start, end}) => start <= data.start && data.start <= end
      )
    }
  })
}

/** A cell that covers others, with its row and its column. */
export interface PlacedSpan extends Span {
  row: number
  column: number
}

export function findSpans(rows: OutlineRow[], shown: number): PlacedSpan[] {
  const spans: PlacedSpan[] = []

  for (const [row, {cells}] of rows.entries()) {
    for (let column = 0; column < shown; column++) {
      const span = spanOfCell(cells[column])
      if (span && span.colspan * span.rowspan > 1)
        spans.push({...span, row, column})
    }
  }

  return spans
}

/** Whether a span that starts elsewhere covers this place. */
export function isCovered(
  spans: PlacedSpan[],
  row: number,
  column: number
): boolean {
  return spans.some(
    (span) =>
      (span.row !== row || span.column !== column) &&
      span.row <= row &&
      row < span.row + span.rowspan &&
      span.column <= column &&
      column < span.column + span.colspan
  )
}

/** The entries that stand in a mapping itself, in their order. */
export function ownEntries(mapping: Mapping): Entry[] {
  return mapping.ownEntries ?? [...mapping.entries.values()]
}

export function isAlias(data: Data, {anchors}: Outline): boolean {
  return anchors.some(({aliases}) => aliases.includes(data))
}
