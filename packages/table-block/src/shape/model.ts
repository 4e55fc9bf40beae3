import type {alignments, sortKinds} from '../options/block-options.js'
import type {Range} from '../problems/problem.js'
import type {Text} from '../read/data.js'
import type {Styles} from '../style/declaration.js'
import type {Template} from '../template/parse-template.js'

/** A table whose shape, options and spans are settled, and whose text is not yet parsed. */
export interface Table extends Range, TableOptions {
  type: 'table'
  columns: Column[]
  bodies: Body[]
  footer: Row[]
  /** The column whose text gives each row its `id`. */
  rowIds: number | undefined
}

export interface TableOptions {
  caption?: Text | undefined
  /** GitLab's captions are plain text unless its cells are Markdown. */
  hasPlainCaption?: boolean | undefined
  className?: string[] | undefined
  filter?: boolean | undefined
  id?: string | undefined
  markdown: boolean
  rowLinks?: boolean | undefined
  showHeader: boolean
  sortable?: boolean | undefined
  stack?: boolean | undefined
  sticky?: boolean | undefined
  styles?: Styles | undefined
}

export type Align = (typeof alignments)[number]

export interface Column {
  key: string
  name: Text
  align?: Align | undefined
  cellStyles?: Styles | undefined
  group?: Text | undefined
  headerStyles?: Styles | undefined
  rowHeader?: boolean | undefined
  showHeader?: boolean | undefined
  sort?: (typeof sortKinds)[number] | undefined
  sortable?: boolean | undefined
  /** Whether its values are Markdown, if that is not up to the table. */
  markdown?: boolean | undefined
  /** The same for a heading that was a value. */
  hasMarkdownName?: boolean | undefined
  recipe?: Recipe | undefined
  rules?: Rules | undefined
  /** The `width` declaration, for the column's `<col>`. */
  width?: Styles | undefined
}

/** How a column's cells are made from its records. */
export interface Recipe {
  /** The first that has all its values is used. */
  templates: Template[]
  map: Map<string, string> | undefined
  /** The option `default`. */
  fallback: Text | undefined
  join: string | undefined
}

export interface Rules {
  required: boolean | undefined
  unique: boolean | undefined
  oneOf: string[] | undefined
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

export interface Cell extends Range {
  content: Content
  align?: Align | undefined
  colspan: number
  rowspan: number
  styles: Styles | undefined
  /** Whether it is Markdown, if that is not up to the table. */
  isMarkdown?: boolean | undefined
  /** What it sorts by, if not by its text. */
  sortValue?: string | undefined
}

export interface Bullets extends Range {
  type: 'bullets'
  items: Content[]
}

export type Content = Text | Bullets | Table

export function createCell(content: Content, range: Range = content): Cell {
  const {start, end} = range
  return {content, colspan: 1, rowspan: 1, styles: undefined, start, end}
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
