import {redo, undo} from '@codemirror/commands'
import type {EditorView, ViewUpdate} from '@codemirror/view'
import type {Edited} from 'table-block'
import {EditorPage, type PageBlock} from 'table-block-service/internal'
import {button, h} from '../dom.js'
import {mountGrid} from '../grid/mount-grid.js'
import type {Grid} from '../grid/options.js'
import {convertAt} from './convert.js'
import {showPane} from './frame.js'
import {editSource, reveal, showTable} from './source.js'

/** Keeps the grid on the table that the cursor is in, or was last in. */
export class GridPane {
  readonly #grid: Grid
  readonly #holder = h('div', {class: 'holder'})
  readonly #empty = h('div', {class: 'empty'})
  readonly #convert = button('', () => this.#convertTable())
  #page = new EditorPage('')
  #block: PageBlock | undefined
  /** A place on the first line of that block, which moves with the text. */
  #offset = 0
  #shown = ''
  /** Counts the tables that have been shown. */
  #id = 0
  /** The line that the cursor was last on, if that is in an HTML table. */
  #htmlLine: number | undefined
  /** A place that the grid is to go to. With `selects`, it does so within its own table too. */
  #wanted: {offset: number; selects: boolean} | undefined

  constructor(
    parent: Element,
    private readonly view: EditorView,
    private readonly images: HTMLInputElement
  ) {
    parent.querySelector('.title')?.append(this.#convert)
    parent.append(this.#holder, this.#empty)
    this.#grid = mountGrid(this.#holder, {
      onEdit: (edited) => this.#edit(edited),
      onSelect: ({start}) => this.#reveal(start),
      onConvert: () => void this.#convertTable(),
      onReveal: ({start}) => {
        showPane('Source')
        this.#reveal(start)
        view.focus()
      },
      onHistory: (step) => {
        ;(step === 'undo' ? undo : redo)(view)
        this.refresh()
      }
    })
    // The grid waits for a pause in the typing, but must be current by the time it is used.
    for (const type of ['focusin', 'pointerenter'])
      this.#holder.addEventListener(type, () =>
        this.refresh(type === 'pointerenter')
      )
    this.#holder.addEventListener('focusin', () => (this.#wanted = undefined))
  }

  /** The block in the grid, with the page that it was found in. */
  get current(): {block: PageBlock; page: EditorPage} | undefined {
    this.refresh()
    return this.#block && {block: this.#block, page: this.#page}
  }

  track({changes, selectionSet, state, transactions}: ViewUpdate): void {
    const is = (event: string) =>
      transactions.some((one) => one.isUserEvent(event))
    const places: number[] = []
    changes.iterChangedRanges((_from, _to, from) => places.push(from))
    const shown = transactions
      .flatMap(({effects}) => effects)
      .find((effect) => effect.is(showTable))
    this.#offset = changes.mapPos(Math.min(this.#offset, changes.length))

    if (shown) this.#wanted = {offset: shown.value, selects: true}
    else if (is('undo') || is('redo'))
      this.#wanted = {offset: places[0] ?? 0, selects: places.length === 1}
    else if (
      this.view.hasFocus &&
      (selectionSet || places.length > 0) &&
      !is('select.grid')
    )
      this.#wanted = {offset: state.selection.main.head, selects: true}
    else if (places.length > 0) this.#wanted = undefined
  }

  /** `follows`: it may leave its table for the one that has the cursor. */
  refresh(follows = true): void {
    const text = this.view.state.doc.toString()
    if (text !== this.#page.text) this.#page = new EditorPage(text)
    const page = this.#page
    const wanted = follows ? this.#wanted : undefined
    if (follows) this.#wanted = undefined
    const {line} = page.caretAt(wanted?.offset ?? 0)
    const form = wanted && page.findFormAt(line)
    const found = page.findForGrid(this.#offset, wanted?.offset)
    const block = form === 'html' ? undefined : found.block
    if (!wanted && !this.#block && this.#htmlLine !== undefined) return
    const isOther = found.isOther || block !== found.block
    this.#id += Number(isOther)
    this.#htmlLine = form === 'html' ? line : undefined
    this.#convert.hidden = !block || block.src !== undefined
    this.#convert.textContent = `Convert it to a ${block?.fence.mark ? 'pipe table' : 'block'}`

    this.#block = block
    this.#holder.hidden = !block
    this.#empty.hidden = Boolean(block)
    const context = {
      ...found.context,
      id: this.#id,
      showsImages: this.images.checked
    }
    const shown = JSON.stringify([
      block?.text,
      context,
      block ? undefined : [form, line]
    ])
    if (block)
      this.#offset =
        page.lineAt(block.line).start + page.lineAt(block.line).text.length

    if (shown !== this.#shown) {
      this.#shown = shown
      if (block) this.#grid.update(block.text, context)
      else this.#empty.replaceChildren(...this.#explain())
    }

    if (found.selected !== undefined && (wanted?.selects || isOther))
      this.#grid.select(found.selected)
  }

  /** What stands in the place of the grid. */
  #explain(): HTMLElement[] {
    return this.#htmlLine === undefined
      ? [
          h(
            'p',
            {},
            'This page has no table yet. Paste a pipe table, an HTML table or cells from a spreadsheet into the source.'
          ),
          button('Add a block', () => this.#addBlock())
        ]
      : [
          h('p', {}, 'The cursor is in an HTML table.'),
          button('Convert it to a block', () => this.#convertTable())
        ]
  }

  async #convertTable(): Promise<void> {
    const line = (this.#block?.line ?? this.#htmlLine ?? 0) + 1
    await convertAt(
      this.view,
      line,
      this.#block?.fence.mark ? 'table' : 'block'
    )
    this.refresh()
  }

  #edit(edited: Edited): void {
    if (!this.#block) return
    editSource(this.view, this.#block.toPageEdits(edited))
    this.refresh(false)
  }

  #reveal(offset: number): void {
    if (!this.#block || this.#page.text.length !== this.view.state.doc.length)
      return
    reveal(this.view, this.#block.toPage(offset), {userEvent: 'select.grid'})
  }

  #addBlock(): void {
    const {length} = this.view.state.doc
    const text =
      (length > 0 ? '\n\n' : '') + '```yaml:table\n- Name:\n  Notes:\n```\n'
    editSource(this.view, [{start: length, end: length, text}], {
      effects: showTable.of(length + text.length - 1)
    })
    this.refresh()
    this.#grid.focus()
  }
}
