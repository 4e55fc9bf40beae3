import type {
  alignments,
  OptionsByOwner,
  OptionType,
  Owner
} from '../options/block-options.js'
import type {Range} from '../problems/problem.js'
import type {Data, Mapping, Text} from '../read/data.js'
import type {Template} from '../template/parse-template.js'
import {optionTypes} from './option-types.js'

/** A table whose shape, options and spans are settled, and whose text is not yet parsed. */
export interface Table extends Range {
  type: 'table'
  options: TableOptions
  columns: Column[]
  bodies: Body[]
  footer: Row[]
  /** What is shown in its place, since it has no rows. */
  standIn?: Text | undefined
  /** The column whose text gives each row its `id`. */
  rowIds: number | undefined
}

export type Parts = Pick<Table, 'bodies' | 'columns' | 'footer'>

export interface TableOptions extends Settings<'table'> {
  /** GitLab's captions are plain text unless its cells are Markdown. */
  hasPlainCaption?: boolean | undefined
  markdown: boolean
  /** Whether `markdown: true` was typed, which says more than the default does for a data file. */
  asksForMarkdown?: boolean | undefined
  showHeader: boolean
}

export type Align = (typeof alignments)[number]

/** Its `cellStyles` and `headerStyles` have its `styles` in them. */
export interface Column extends Settings<'column'> {
  key: string
  /** Where the headers, or the heading row, have that key. */
  typedKey?: Text
  name: Text
  /** Whether a heading that was a value is Markdown, if that is not up to the table. */
  hasMarkdownName?: boolean | undefined
  /** Set unless its cells are its values as they stand. The first template that has all its values is used. */
  recipe?: {templates: Template[]} | undefined
}

/** A record, or a row with the keys of its columns. */
export interface SourceRow extends Mapping {
  /** Those of a row such as `[saw, 2]`. */
  items?: Data[]
}

export interface Body {
  title?: Cell | undefined
  rows: Row[]
}

export interface Row extends Range {
  /** By column. Once spans are placed, only covered places are `undefined`. */
  cells: Array<Cell | undefined>
  /** On a record that could not be read: why. */
  error?: string
}

export interface Cell extends Range, Span, Omit<Settings<'cell'>, keyof Span> {
  content: Content
  /** Whether it is Markdown, if that is not up to the table. */
  isMarkdown?: boolean | undefined
}

interface Bullets extends Range {
  type: 'bullets'
  items: Content[]
}

export type Content = Text | Bullets | Table

export function createCell(content: Content, range: Range = content): Cell {
  const {start, end} = range
  return {content, colspan: 1, rowspan: 1, start, end}
}

/** A `null` or `~` in a block is no value, and yet it shows. */
export function isShownNull(
  data?: Content | Data
): data is Text & {kind: 'null'} {
  return data?.type === 'text' && data.kind === 'null' && data.value !== ''
}

export function hasRules({oneOf, required, unique}: Column): boolean {
  return Boolean(oneOf ?? (required || unique))
}

/** Runs of columns that share a group, or have none. */
export function splitByGroup(columns: Column[]): Column[][] {
  const runs: Column[][] = []

  for (const column of columns) {
    const run = runs.at(-1)
    if (run && run[0]?.group?.value === column.group?.value) run.push(column)
    else runs.push([column])
  }

  return runs
}

/** To name a column's kind is to ask for sorting. */
export function isSortable(
  {sort, sortable}: Column,
  table: TableOptions
): boolean {
  return sortable ?? (sort !== undefined || table.sortable === true)
}

/** How many columns and rows a cell covers. */
export interface Span {
  colspan: number
  rowspan: number
}

export function hasSpan({colspan, rowspan}: Span): boolean {
  return colspan * rowspan > 1
}

type ValueOf<Option> = Option extends {type: infer Type extends OptionType}
  ? ReturnType<(typeof optionTypes)[Type]>
  : Option extends {type: ReadonlyArray<infer Word>}
    ? Word | undefined
    : never

/** The options of a table, a column or a cell, once they are read. */
export type Settings<Of extends Owner> = {
  -readonly [Name in keyof OptionsByOwner[Of]]?: ValueOf<
    OptionsByOwner[Of][Name]
  >
}
