// What the extension and the grid's webview tell each other.
import type {BlockText, Edited} from 'table-block'
import type {GridContext} from 'table-block-editor'

export type ToExtension =
  | {type: 'ready'}
  /** `before` is the block that the edits count from. */
  | {type: 'edit'; before: BlockText; edited: Edited}

export interface ToGrid {
  /** Absent if the page has none. */
  block: BlockText | undefined
  context: GridContext
  /** How many edits have been dealt with. */
  handled: number
  /** Why the last of those was not made. */
  refusal: string | undefined
}
