// What the extension and the grid's webview tell each other.
import type {Edited, TableText} from 'table-block'
import type {GridContext} from 'table-block-editor'

export type ToExtension =
  | {type: 'ready'}
  | {type: 'convert'}
  | {type: 'reveal'; offset: number}
  /** `before` is the block that the edits count from. */
  | {type: 'edit'; before: TableText; edited: Edited}

export interface ToGrid {
  /** Absent if the page has none. */
  block: TableText | undefined
  context: GridContext
  /** How many edits have been dealt with. */
  handled: number
  /** Why the last of those was not made. */
  refusal: string | undefined
  /** An offset of the block, whose cell is to be selected. */
  selected: number | undefined
}
