import type {BlockText, Edited, EditOptions} from 'table-block'
import type {CellContext} from '../render/render-cells.js'

export interface GridOptions {
  /** The grid shows a change only once you pass its text to `update`. */
  onEdit: (edited: Edited) => void
  /** Gets the range of the selected cell in the block's text. */
  onSelect?: ((range: {start: number; end: number}) => void) | undefined
  /** The grid has no history. Without this, it leaves the keys for undo and redo to the page. */
  onHistory?: ((step: 'redo' | 'undo') => void) | undefined
}

/** What the page around a block means for it. */
export interface GridContext extends CellContext, EditOptions {
  /** Why the block must not be changed. The grid says so at each try. */
  readOnly?: string | undefined
}

export interface Grid {
  /** Shows this text. Only the rows that differ are drawn again. */
  update(block: BlockText, context?: GridContext): void
  /** Shows a message in the grid's status line. */
  say(message: string): void
  focus(): void
  destroy(): void
}
