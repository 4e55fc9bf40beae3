import type {ShownBlock} from 'table-block/internal'
import {h} from '../dom.js'
import {renderCells, type CellContext} from '../render/render-cells.js'
import {
  createHeadings,
  createRow,
  type HtmlOf,
  type Row
} from './create-rows.js'
import type {Place, Selection} from './selection.js'

/** A long table starts with so many rows, and grows in steps, so that it shows before all are drawn. */
const firstRows = 100

/** Draws a block as a table. A row keeps its element for as long as it looks the same. */
export class TableView {
  readonly #head = h('thead')
  readonly #body = h('tbody')
  readonly table = h(
    'table',
    {role: 'grid', 'aria-label': 'Table block', 'aria-multiselectable': 'true'},
    this.#head,
    this.#body
  )
  /** Scrolls the table. */
  readonly frame = h('div', {class: 'table-block-frame'}, this.table)
  readonly #looks = new WeakMap<Element, string>()
  /** By what a cell shows. */
  #html = new Map<string, string>()
  #context = ''
  #marked: HTMLElement[] = []
  /** Draws at least so many rows, if some are still missing. */
  #drawMore: ((count: number) => void) | undefined

  draw(
    contents: ShownBlock,
    text: string,
    context: CellContext,
    least = firstRows
  ): void {
    const {columns} = contents
    const rows = contents.rows.slice(
      0,
      Math.max(least, this.#body.rows.length + firstRows)
    )
    const names = columns.map(({name}) => JSON.stringify(name))
    const cells = rows.flatMap((row) =>
      row.cells.flatMap((cell) => cell?.shown ?? [])
    )
    const htmlOf = this.#render([...names, ...cells], context)
    const kinds = columns
      .map(({align, isComputed}) => [align, isComputed])
      .join()
    const sourceOf = ({error, start, end}: Row) =>
      error ? text.slice(start, end) : ''

    this.#patch(this.#head, [columns], JSON.stringify, () =>
      createHeadings(columns, htmlOf)
    )
    this.#patch(
      this.#body,
      rows,
      (row) => kinds + describe(row) + sourceOf(row),
      (row) => createRow(row, sourceOf(row), columns, htmlOf)
    )

    for (const [index, row] of [...this.#body.rows].entries()) {
      const number = row.firstChild
      const label = rows[index]?.isFooter ? 'Footer' : String(index + 1)
      if (number && number.textContent !== label) number.textContent = label
    }

    const drawMore = (count: number) =>
      this.draw(contents, text, context, count)
    this.#drawMore = rows.length < contents.rows.length ? drawMore : undefined
    // Each step lays out the whole table again, so the steps grow.
    afterFrame(() => this.#drawMore === drawMore && drawMore(rows.length * 4))
  }

  cellAt({row, column}: Place): HTMLElement | undefined {
    return this.#cellsIn(row).find(
      (cell) => cell.dataset.column === String(column)
    )
  }

  /** What a cell shows, as plain text. A heading leaves out its key. */
  textAt(place: Place): string {
    const cell = this.cellAt(place)
    const key = cell?.querySelector(':scope > .table-block-key')?.textContent
    const text = cell?.innerText ?? ''
    return text.slice(0, text.length - (key?.length ?? 0)).trim()
  }

  /** The column of a row's number is -1. */
  placeOf(target: EventTarget | null): Place | undefined {
    // A cell can hold a table of its own.
    const own = '.table-block-frame > table > * > tr > *'
    const cell = target instanceof Element && target.closest<HTMLElement>(own)
    if (!cell || !(cell.parentElement instanceof HTMLTableRowElement)) return
    const column = Number(cell.dataset.column ?? -1)
    return {row: cell.parentElement.rowIndex - 1, column}
  }

  /** Gives the active cell, which is the only one that Tab comes to from outside. */
  mark({active, rectangle}: Selection): HTMLElement | undefined {
    const {top, left, bottom, right} = rectangle
    const own = this.cellAt(active)
    const selected = new Set(own && [own])

    // From the bottom, so that missing rows are drawn at once.
    for (let row = bottom; row >= top; row--)
      for (const cell of this.#cellsIn(row)) {
        const column = Number(cell.dataset.column)
        if (left <= column && column <= right) selected.add(cell)
      }

    for (const cell of this.#marked) {
      cell.ariaSelected = null
      cell.tabIndex = -1
    }

    this.#marked = [...selected]
    for (const cell of selected) cell.ariaSelected = 'true'
    if (own) own.tabIndex = 0
    return own
  }

  /** Marks the selection, and scrolls to its active cell. */
  show(selection: Selection): HTMLElement | undefined {
    const cell = this.mark(selection)
    // The headings are stuck over the first rows that are scrolled out.
    this.frame.style.scrollPaddingTop =
      selection.active.row === -1 ? '' : this.#head.offsetHeight + 'px'
    cell?.scrollIntoView({block: 'nearest', inline: 'nearest'})
    return cell
  }

  #cellsIn(row: number): HTMLElement[] {
    if (row >= this.#body.rows.length) this.#drawMore?.(row + 1)
    const own = row === -1 ? this.#head.rows[0] : this.#body.rows[row]
    return [...(own?.cells ?? [])]
  }

  /** Renders the cells that are new, and forgets those that are gone. */
  #render(cells: string[], {definitions, showsImages}: CellContext): HtmlOf {
    const context = JSON.stringify([definitions, showsImages])

    if (context !== this.#context) {
      this.#context = context
      this.#html.clear()
      this.#head.replaceChildren()
      this.#body.replaceChildren()
    }

    const wanted = new Set(cells)
    const missing = [...wanted].filter((cell) => !this.#html.has(cell))
    const fresh = renderCells(missing, {definitions, showsImages})
    for (const cell of this.#html.keys())
      if (!wanted.has(cell)) this.#html.delete(cell)
    for (const [index, cell] of missing.entries())
      this.#html.set(cell, fresh[index] ?? '')
    return (cell) => this.#html.get(cell) ?? ''
  }

  #patch<Item>(
    section: HTMLTableSectionElement,
    items: Item[],
    looksOf: (item: Item) => string,
    create: (item: Item) => Element
  ): void {
    const spare = Map.groupBy([...section.rows].toReversed(), (row) =>
      this.#looks.get(row)
    )
    const rows = items.map((item) => {
      const looks = looksOf(item)
      const row = spare.get(looks)?.pop() ?? create(item)
      this.#looks.set(row, looks)
      return row
    })
    for (const row of [...spare.values()].flat()) row.remove()

    let next = section.firstElementChild
    for (const row of rows)
      if (row === next) next = row.nextElementSibling
      else section.insertBefore(row, next)
  }
}

/** Equal for rows that are drawn alike. */
function describe({cells, error, isFooter}: Row): string {
  const parts = cells.map(
    (cell) => cell && [cell.colspan, cell.rowspan, cell.shown]
  )
  return String([isFooter, error ?? parts])
}

function afterFrame(run: () => unknown): void {
  requestAnimationFrame(() => setTimeout(run))
}
