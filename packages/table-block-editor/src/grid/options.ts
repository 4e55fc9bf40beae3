import type {Edited, EditOptions, TableText} from 'table-block'
import type {CellContext} from '../render/render-cells.js'

export interface GridOptions {
  /** The grid shows a change only once you pass its text to `update`. */
  onEdit: (edited: Edited) => void
  /** Gets the range of the selected cell in the block's text. */
  onSelect?: ((range: {start: number; end: number}) => void) | undefined
  /** Shows a range of the block's text, where a refusal has its cause. A negative one is on the fence line. */
  onReveal?: ((range: {start: number; end: number}) => void) | undefined
  /** Makes a block of the pipe table. The grid offers that when a cell needs it. */
  onConvert?: (() => void) | undefined
  /** The grid has no history. Without this, it leaves the keys for undo and redo to the page. */
  onHistory?: ((step: 'redo' | 'undo') => void) | undefined
}

/** What the page around a block means for it. */
export interface GridContext extends CellContext, EditOptions {
  /** Tells the blocks of a page apart. When it changes, nothing that was typed for one block reaches the other. */
  id?: number | string | undefined
  /** Why the block must not be changed. The grid says so at each try. */
  readOnly?: string | undefined
}

export interface Grid {
  /** Shows this text. Only the rows that differ are drawn again. */
  update(block: TableText, context?: GridContext): void
  /** Selects the cell at an offset of the block's text, and leaves the focus where it is. */
  select(offset: number): void
  /** Shows a message in the grid's status line. */
  say(message: string): void
  focus(): void
  destroy(): void
}
