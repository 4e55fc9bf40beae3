import {languages} from '../languages/index.js'
import type {Limits} from '../options/limits.js'
import {checks} from '../plugin-options.js'
import {contains, type Range, type RuleId} from '../problems/problem.js'
import {childrenOf, createQuietReading, lineNumber} from '../read/data.js'
import type {Anchor, Data, Entry, List, Mapping, Reading} from '../read/data.js'
import {spanOfCell} from '../shape/cell-object.js'
import {footerItems} from '../shape/find-columns.js'
import {childOf} from '../shape/look-up.js'
import type {Column, SourceRow} from '../shape/model.js'
import {
  createCoverFinder,
  createSpreader,
  toPlaces
} from '../shape/place-spans.js'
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
  /** The rows of the body, and then those of the footer. */
  rows: OutlineRow[]
  body: OutlineRow[]
  /** What names the columns: the headers, or a heading row. */
  headings: List | Mapping | undefined
  isIndented: boolean
  lineEnding: string
  anchors: Anchor[]
  /** By alias, what it stands for. */
  aliases: Map<Data, Data>
  comments: Range[]
  /** Whether some value is Markdown that other parsers would refuse. */
  hasTypedText: boolean
  warnings: Array<Range & {ruleId: RuleId; reason: string}>
}

export interface OutlineRow {
  data: SourceRow
  /** As it was typed: that may be no value at all, and lacks the key of a keyed record. */
  typed: Data
  /** By the outline's columns. */
  cells: Array<Data | undefined>
  /** By the columns that are shown: whether the span of another cell covers that place. */
  covered: boolean[]
  /** For a list: the place of each item among all columns, in the order in which they were found. */
  places: number[]
  broken: BrokenRecord | undefined
  isFooter: boolean
}

/** Throws a `BlockError` if not even the block's other records can be read. */
export function readOutline(block: TableText, limits?: Limits | null): Outline {
  if (!Object.hasOwn(languages, block.language))
    checks.language(block.language, 'language')
  const comments = new Map<number, Range>()
  const anchors: Anchor[] = []
  const warnings: Outline['warnings'] = []
  let hasTypedText = false
  const reading = createQuietReading(limits, {
    anchors,
    observer: {
      comment: (range) => comments.set(range.start, range),
      typedText: () => (hasTypedText = true)
    },
    lineOf: (offset) => lineNumber(block.value, offset),
    warn: (ruleId, reason, {start, end}) =>
      warnings.push({ruleId, reason, start, end})
  })
  const recovered = shape(block, reading, () => {
    comments.clear()
    anchors.length = warnings.length = 0
  })

  const {found, source} = recovered
  const picked = found.picked?.slice(0, source.picked?.length)
  const front = new Set(picked?.map(({column}) => column) ?? found.columns)
  const columns = [...new Set([...front, ...found.columns])]
  const typed = childrenOf(source.holder)
  const above = typed.length - found.body.length
  const headings = source.columns ? source.headers : typed[above - 1]
  const layout = {...recovered, columns, shown: front.size}
  const body = toRows(found.body, typed.slice(above), layout)

  return {
    ...layout,
    block,
    keys: findKeys(columns),
    rows: [
      ...body,
      ...toRows(found.footer, footerItems(source.options.footer), layout)
    ],
    body,
    headings: headings?.type === 'text' ? undefined : headings,
    isIndented: languages[block.language].isIndented ?? false,
    lineEnding: /\r?\n/.exec(block.value)?.[0] ?? '\n',
    anchors,
    aliases: new Map(
      anchors.flatMap(({aliases, data}) => aliases.map((one) => [one, data]))
    ),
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
    throw reading.budget.explainOverflow(error)
  }
}

function toRows(
  items: SourceRow[],
  typed: Data[],
  {
    broken,
    columns,
    found,
    shown,
    source
  }: Recovered & Pick<Outline, 'columns' | 'shown'>
): OutlineRow[] {
  const indexes = columns.map((column) => found.columns.indexOf(column))
  const spread = createSpreader(found.columns.length)
  const findCovered = createCoverFinder()

  return items.map((data, row) => {
    const values =
      data.items ??
      found.keys.map((key) => (key === undefined ? key : childOf(data, key)))
    const places = spread(
      values.map((value) => (source.picked ? undefined : spanOfCell(value)))
    )
    const placed = toPlaces(values, places, found.columns.length)
    const cells = indexes.map((index) => placed[index])

    return {
      data,
      typed: typed[row] ?? data,
      cells,
      covered: findCovered(cells.slice(0, shown).map(spanOfCell)),
      places: places.slice(0, values.length),
      isFooter: items === found.footer,
      broken: broken.find((record) => contains(record, data.start))
    }
  })
}

/** The entries that stand in a mapping itself, in their order. */
export function ownEntries(mapping: Mapping): Entry[] {
  return mapping.ownEntries ?? [...mapping.entries.values()]
}

/** Whether a column's heading is its key, and no text of its own. */
export function isNamedByKey({name, typedKey = name}: Column): boolean {
  return name.start === typedKey.start
}
