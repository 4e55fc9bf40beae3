import {Budget, type Limits} from '../options/limits.js'
import {BlockError, quote} from '../problems/problem.js'
import type {Fix, Range, RuleId} from '../problems/problem.js'

/** What every reader gives. An alias is the same object as its anchor. */
export type Data = Text | List | Mapping

export interface Text extends Range {
  type: 'text'
  value: string
  /**
   * `'document'`: block Markdown. `'null'`: no value was given, though a block shows the `null` or `~` that says so.
   * `'typed'`: one that YAML could not read, kept as typed.
   */
  kind: 'inline' | 'document' | 'null' | 'typed'
  /** Whether a line break in a paragraph shows, as it does in a spreadsheet. */
  hasHardBreaks?: boolean
  /** In plain data: the value with the line break at its end, which the format `json` shows. */
  untrimmed?: string
  /** Why it may not be what its author meant. That is worth a warning only if a table shows it. */
  doubt?: {ruleId: RuleId; reason: string; isLoss?: boolean}
  /** In a data file: the number or the flag that the file's own tools read here. */
  parsed?: Parsed | undefined
  /** It was made from data, and stands nowhere in the block. Its range is that of the value behind it. */
  isMade?: boolean
}

export interface Parsed {
  type: 'boolean' | 'integer' | 'number'
  /** As JSON spells it: `0x1F` is `31`, and `1.50` keeps its zero. */
  text: string
  /** A sheet has it in groups of digits, as `1.200` is in German. */
  hasGroups?: boolean
}

interface Collection extends Range {
  /** What this is when it stands as a cell, such as `[x]` in YAML. */
  asText?: Text
}

export interface List extends Collection {
  type: 'list'
  items: Data[]
  /** On the rows of CSV and TSV: what divides their cells. */
  separator?: string
  /** On the rows of a pipe table, whose first is surely its headings: what its rule says of each column. */
  align?: Array<'center' | 'left' | 'right' | undefined>
  /** What its items are when it stands as a cell, where `- a: b` is a bullet. */
  asBullets?: Data[]
}

export interface Mapping extends Collection {
  type: 'mapping'
  entries: Map<string, Entry>
  /** With `<<`: the entries that stand in the mapping itself, that one among them. */
  ownEntries?: Entry[]
  /** The first part of `{a, b}`, which has no `key: `. */
  keyless?: Text
}

export interface Entry {
  key: Text
  value: Data
}

/** A node of YAML that aliases repeat. */
export interface Anchor {
  name: string
  /** Where its `&` stands. */
  start: number
  data: Data
  /** Each is a copy of `data`, with the range of its `*name`. */
  aliases: Data[]
}

/** Things that are not wrong, but that a linter or a converter must know of. */
export interface Observer {
  alias?: () => void
  comment?: (range: Range) => void
  hiddenValue?: (option: 'columns' | 'fields' | 'skip') => void
  /** An option that leaves no trace in the table's elements, by what is lost with it. */
  spentOption?: (loss: string) => void
  records?: (records: Mapping[]) => void
  typedText?: (text: Text) => void
}

/** Where a value stands in the text of a template. */
export interface ValuePlace {
  isInLink: boolean
  /** Its line may be raw HTML, where neither a backslash nor a backtick hides a tag. */
  mayBeRaw: boolean
}

/** What readers and shapers may ask of the block they work on. */
export interface Reading {
  budget: Budget
  observer: Observer
  /** If given, this is filled, and each alias is an object of its own. Only editing needs that. */
  anchors?: Anchor[]
  /** The data was not written for this format, so no key of a record has a meaning, and YAML has to be standard. */
  isPlain?: boolean
  /** The table is to be a pipe table if it can. */
  prefersPipes?: boolean
  /** Other programs read the text too, so YAML's `#`, `null` and `>` keep their standard meaning. */
  isDataFile?: boolean
  lineOf: (offset: number) => number
  /**
   * For data that is no page source: gives the Markdown that shows a value, by its option `markdown`.
   * With a `place`, that is one line.
   */
  writeValue?:
    | ((
        text: Text,
        markdown: boolean | undefined,
        place?: ValuePlace
      ) => string)
    | undefined
  /** Where the data comes from several files. */
  fileOf?: (offset: number) => string | undefined
  warn: (ruleId: RuleId, reason: string, range: Range, fix?: Fix) => void
}

/** For a caller that has no use for messages. `own` replaces parts of it. */
export function createQuietReading(
  limits?: Limits | null,
  own?: Partial<Reading>
): Reading {
  return {
    budget: new Budget(limits),
    observer: {},
    lineOf: () => 1,
    warn() {},
    ...own
  }
}

export function createText(
  value: string,
  {start, end}: Range,
  kind: Text['kind'] = /[\n\r]/.test(value) ? 'document' : 'inline'
): Text {
  return {type: 'text', value, start, end, kind}
}

export function createNull(range: Range): Text {
  return createText('', range, 'null')
}

/** Where the value starts, if its range has room for just that value, with or without quotes. */
export function findValueStart({start, end, value}: Text): number | undefined {
  const quotes = end - start - value.length
  return quotes === 0 || quotes === 2 ? start + quotes / 2 : undefined
}

/** A byte-order mark stands before the first line. */
export function lineStart(offset: number, text: string): number {
  if (offset === 0) return 0
  return text.lastIndexOf('\n', offset - 1) + 1 || Number(text[0] === '\uFEFF')
}

export function lineEnd(source: string, offset: number): number {
  const end = source.indexOf('\n', offset)
  return end === -1 ? source.length : end
}

export function lineNumber(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length
}

export function addEntry(
  mapping: Mapping,
  entry: Entry,
  reading: Reading,
  remedy: string
): void {
  const {key} = entry
  const earlier = mapping.entries.get(key.value)

  if (earlier) {
    const first = reading.lineOf(earlier.key.start)
    const second = reading.lineOf(key.start)
    const where =
      first === second
        ? `on line ${first}`
        : `on line ${first} and line ${second}`
    throw new BlockError(
      'duplicate-key',
      `The key ${quote(key.value)} stands twice in one record, ${where}. ${remedy} If not, rename or remove one of the two.`,
      key
    )
  }

  mapping.entries.set(key.value, entry)
}

export function isEmpty(data: Data): boolean {
  return data.type === 'text' && (data.value === '' || data.kind === 'null')
}

/** What `data` is when it stands as text, as `[x]` can. */
export function asText(data: Data | undefined): Text | undefined {
  return data?.type === 'text' ? data : data?.asText
}

export function createMapping({start, end}: Range): Mapping {
  return {type: 'mapping', entries: new Map(), start, end}
}

export function createList(items: Data[], {start, end}: Range): List {
  return {type: 'list', items, start, end}
}

/** The items of a list, or the values of a mapping. */
export function childrenOf(data: Data): Data[] {
  if (data.type === 'text') return []
  return data.type === 'list'
    ? data.items
    : Array.from(data.entries.values(), ({value}) => value)
}

/** Names a value in a message. */
export function describe(data: Data): string {
  if (data.type !== 'text') return `a ${data.type}`
  if (data.value === '') return 'an empty value'
  const invalid = data.kind === 'typed' && /^[[{]/.test(data.value)
  return `the text ${quote(data.value)}${invalid ? ' (it is not valid YAML: check its commas and brackets, and quote the values in it)' : ''}`
}

/** Other parsers read these as numbers or flags. */
export const jsonLiteral =
  /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false)$/

/** Whether it is such a value, typed with no quotes. */
export function isLiteral({start, end, value}: Text): boolean {
  return end - start === value.length && jsonLiteral.test(value)
}

/** The texts in a value that is one, or a list of them. */
export function textsIn(data: Data | undefined): Text[] {
  const items = data?.type === 'list' ? data.items : [data]
  return items
    .map(asText)
    .filter((text): text is Text => text !== undefined && !isEmpty(text))
}
