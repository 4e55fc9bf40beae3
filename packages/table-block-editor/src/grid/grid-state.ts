import {EditError, type TableText} from 'table-block'
import {changeBlock} from 'table-block/internal'
import type {AnyChange, Range, ShownBlock} from 'table-block/internal'
import {button, h, keepingFocus, withCode} from '../dom.js'
import type {GridContext, GridOptions} from './options.js'
import {Selection, type Place} from './selection.js'
import {TableView} from './table-view.js'

/** What the parts of a grid share: the block, the selection in it, and the ways to tell the user and the host. */
export class GridState {
  block: TableText = {language: 'yaml', value: ''}
  context: GridContext = {}
  /** Read from `block`, and replaced with it. */
  contents: ShownBlock = {columns: [], rows: [], problems: []}
  /** Finishes what a pipe table could not take. */
  onConverted: (() => void) | undefined
  readonly selection = new Selection(this)
  readonly status = h('p', {role: 'status'})
  readonly view = new TableView()

  constructor(readonly host: GridOptions) {}

  /**
   * Reports what the changes give, and goes to `next`. If they are refused, it says why and gives `false`.
   * `retry` runs once a pipe table has become the block that they need.
   */
  change(changes: AnyChange[], next?: Place, retry?: () => void): boolean {
    const {block, context, host} = this

    try {
      if (context.readOnly) throw new EditError('unsupported', context.readOnly)
      const edited = changeBlock(block, changes, context)
      if (next) this.selection.set(next)
      this.say('')
      if (edited.edits.length > 0 || edited.meta !== block.meta)
        host.onEdit(edited)
      return true
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      this.refuse(error.message, error.range)
      if (error.code === 'needs-block' && host.onConvert)
        this.#offer('Convert to a block', () => {
          this.onConverted = retry
          host.onConvert?.()
        })
      return false
    }
  }

  /** Shows the selection, and gives its cell the focus. */
  focus(): void {
    const range = this.#findActive()
    this.view.show(this.selection)?.focus({preventScroll: true})
    if (range) this.host.onSelect?.({start: range.start, end: range.end})
  }

  say(message: string): void {
    this.onConverted = undefined
    this.status.replaceChildren(...withCode(message))
  }

  /** Says why something is not done, and leads to `cause` in the block's text. */
  refuse(reason: string, cause = this.#findActive()): void {
    const {start = 0, end = 0} = cause ?? {}
    const {onReveal} = this.host
    this.say(reason)
    if (onReveal) this.#offer('Show in source', () => onReveal({start, end}))
  }

  #offer(label: string, run: () => void): void {
    this.status.append(' ', keepingFocus(button(label, run)))
  }

  /** Where the active cell is typed. */
  #findActive(): Range | undefined {
    const {row, column} = this.selection.active
    const record = this.contents.rows[row]
    return record?.error ? record : record?.cells[column]
  }
}
