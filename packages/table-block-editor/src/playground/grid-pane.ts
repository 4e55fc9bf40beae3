import {redo, undo} from '@codemirror/commands'
import {EditorView, type ViewUpdate} from '@codemirror/view'
import type {Edited} from 'table-block'
import {
  EditorPage,
  findFormAt,
  listDefinitions,
  type PageBlock
} from 'table-block-service/internal'
import {button, h} from '../dom.js'
import {mountGrid} from '../grid/mount-grid.js'
import type {Grid} from '../grid/options.js'
import {convertLines} from './convert.js'
import {editSource} from './source.js'

/** Keeps the grid on the block that the cursor is in, or was last in. */
export class GridPane {
  readonly #grid: Grid
  readonly #holder = h('div', {class: 'holder'})
  readonly #empty = h('div', {class: 'empty'})
  #page = new EditorPage('')
  #block: PageBlock | undefined
  /** A place on the first line of that block, which moves with the text. */
  #offset = 0
  #shown = ''

  constructor(
    parent: Element,
    private readonly view: EditorView,
    private readonly images: HTMLInputElement
  ) {
    parent.append(this.#holder, this.#empty)
    this.#grid = mountGrid(this.#holder, {
      onEdit: (edited) => this.#edit(edited),
      onSelect: ({start}) => this.#reveal(start),
      onHistory: (step) => {
        ;(step === 'undo' ? undo : redo)(view)
        this.refresh(false)
      }
    })
    // The grid waits for a pause in the typing, but must be current by the time it is used.
    for (const type of ['focusin', 'pointerenter'])
      this.#holder.addEventListener(type, () => this.refresh(false))
  }

  /** The block in the grid, with the page that it was found in. */
  get current(): {block: PageBlock; page: EditorPage} | undefined {
    this.refresh(false)
    return this.#block && {block: this.#block, page: this.#page}
  }

  track({changes}: ViewUpdate): void {
    this.#offset = changes.mapPos(Math.min(this.#offset, changes.length))
  }

  refresh(
    followsCursor = !this.#holder.contains(document.activeElement)
  ): void {
    const {doc, selection} = this.view.state
    const text = doc.toString()
    if (text !== this.#page.text) this.#page = new EditorPage(text)
    const page = this.#page
    const {line} = page.caretAt(selection.main.head)
    const form = followsCursor ? findFormAt(page, line, page.tags) : undefined
    const isOtherTable = form === 'pipes' || form === 'html'
    const block = isOtherTable
      ? undefined
      : ((form && page.blockAt(selection.main.head)) ??
        page.blockAt(this.#offset) ??
        page.listBlocks()[0])
    if (!followsCursor && !this.#block && this.#shown) return

    this.#block = block
    this.#holder.hidden = !block
    this.#empty.hidden = Boolean(block)
    const context = {
      definitions: listDefinitions(text).join('\n'),
      readOnly: block?.obstacle,
      showsImages: this.images.checked
    }
    const shown = JSON.stringify([
      block?.text,
      context,
      block ? undefined : [form, line]
    ])
    if (block)
      this.#offset =
        page.lineAt(block.fence.first).start +
        page.lineAt(block.fence.first).text.length
    if (shown === this.#shown) return
    this.#shown = shown

    if (block) this.#grid.update(block.text, context)
    else if (isOtherTable)
      this.#empty.replaceChildren(
        h(
          'p',
          {},
          `The cursor is in ${form === 'html' ? 'an HTML' : 'a pipe'} table.`
        ),
        button('Convert it to a block', () =>
          convertLines(this.view, line + 1, line + 1)
        )
      )
    else
      this.#empty.replaceChildren(
        h(
          'p',
          {},
          'This page has no table block yet. Paste a pipe table, an HTML table or cells from a spreadsheet into the source.'
        ),
        button('Add a block', () => this.#addBlock())
      )
  }

  #edit(edited: Edited): void {
    if (!this.#block) return
    editSource(this.view, this.#block.toPageEdits(edited))
    this.refresh(false)
  }

  #reveal(offset: number): void {
    if (!this.#block || this.#page.text.length !== this.view.state.doc.length)
      return
    const anchor = this.#block.toPage(offset)
    this.view.dispatch({
      selection: {anchor},
      effects: EditorView.scrollIntoView(anchor, {yMargin: 60}),
      userEvent: 'select.grid'
    })
  }

  #addBlock(): void {
    const {length} = this.view.state.doc
    const text =
      (length > 0 ? '\n\n' : '') + '```yaml:table\n- Name:\n  Notes:\n```\n'
    editSource(this.view, [{start: length, end: length, text}])
    this.refresh(true)
    this.#grid.focus()
  }
}
