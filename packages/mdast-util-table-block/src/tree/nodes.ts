import type {Properties} from 'hast'
import type {
  BlockContent,
  Code,
  Data,
  DefinitionContent,
  Node,
  Paragraph,
  Parent,
  PhrasingContent
} from 'mdast'

/** The HTML element that `remark-rehype` makes of a node. */
export interface TableBlockElementData extends Data {
  hName?: string | undefined
  /** Spans, alignment, scope and styles: what is rendered, and what is written back. */
  hProperties?: Properties | undefined
}

export interface TableBlockData extends TableBlockElementData {
  /** The fence's text, which is written back while the nodes still match `fingerprint`. */
  source?: {value: string; fingerprint: string} | undefined
  /** The column, counted from 0, whose text gave the rows their ids. */
  rowIds?: number | undefined
}

/** A table: a caption, column groups, a head, bodies and a foot, in that order. */
export interface TableBlock extends Parent {
  type: 'tableBlock'
  /** The fence's tag, such as `yaml:table`. Absent on a table that nested data makes. */
  lang?: string | null | undefined
  /** The rest of the fence line. */
  meta?: string | null | undefined
  children: Array<TableBlockCaption | TableBlockColumnGroup | TableBlockSection>
  data?: TableBlockData | undefined
}

/** Phrasing for one line or one paragraph; else blocks. */
export type TableBlockCellContent =
  BlockContent | DefinitionContent | PhrasingContent

export interface TableBlockCaption extends Parent {
  type: 'tableBlockCaption'
  children: TableBlockCellContent[]
  data?: TableBlockElementData | undefined
}

export interface TableBlockColumnGroup extends Parent {
  type: 'tableBlockColumnGroup'
  children: TableBlockColumn[]
  data?: TableBlockElementData | undefined
}

export interface TableBlockColumn extends Node {
  type: 'tableBlockColumn'
  data?: TableBlockElementData | undefined
}

export interface TableBlockSection extends Parent {
  type: 'tableBlockSection'
  kind: 'head' | 'body' | 'foot'
  children: TableBlockRow[]
  data?: TableBlockElementData | undefined
}

export interface TableBlockRow extends Parent {
  type: 'tableBlockRow'
  /** As in HTML, a place that a span covers has no cell. */
  children: TableBlockCell[]
  data?: TableBlockElementData | undefined
}

export interface TableBlockCell extends Parent {
  type: 'tableBlockCell'
  /** On a column's heading: the key that records use for the column. */
  key?: string | undefined
  children: TableBlockCellContent[]
  data?: TableBlockElementData | undefined
}

/** A block with an error: the message, then the untouched code. */
export interface TableBlockError extends Parent {
  type: 'tableBlockError'
  children: [Paragraph, Code]
  data?: TableBlockElementData | undefined
}

declare module 'mdast' {
  interface BlockContentMap {
    tableBlock: TableBlock
    tableBlockError: TableBlockError
  }

  interface RootContentMap {
    tableBlock: TableBlock
    tableBlockCaption: TableBlockCaption
    tableBlockCell: TableBlockCell
    tableBlockColumn: TableBlockColumn
    tableBlockColumnGroup: TableBlockColumnGroup
    tableBlockError: TableBlockError
    tableBlockRow: TableBlockRow
    tableBlockSection: TableBlockSection
  }
}
