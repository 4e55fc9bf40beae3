import type {BlockText, Edited} from 'table-block'
import type {ShownBlock} from 'table-block/internal'
import type {GridContext} from './options.js'
import {Selection, type Place} from './selection.js'

/** What the parts of a grid share. */
export interface GridState {
  block: BlockText
  context: GridContext
  /** Read from `block`, and replaced with it. */
  contents: ShownBlock
  readonly selection: Selection
  /** Reports what `edit` gives, and goes to `next`. If the change is refused, it says why and gives `false`. */
  change(
    edit: (block: BlockText, context: GridContext) => Edited,
    next?: Place
  ): boolean
  /** Shows the selection, and gives its cell the focus. */
  focus(): void
  say(message: string): void
}
