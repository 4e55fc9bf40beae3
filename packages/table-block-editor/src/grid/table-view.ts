import type {ShownBlock} from 'table-block/internal'
import {h, withCode} from '../dom.js'
import {renderCells, type CellContext} from '../render/render-cells.js'
import type {Place, Rectangle} from './selection.js'

type Row = ShownBlock['rows'][number]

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
  readonly #looks = new WeakMap<Element, string>()
  /** By what a cell shows. */
  #html = new Map<string, string>()
  #context = ''
  #marked: HTMLElement[] = []

  draw(
    {columns, rows}: ShownBlock,
    text: string,
    {definitions, showsImages}: CellContext
  ): void {
    const context = JSON.stringify([definitions, showsImages])
    const names = columns.map(({name}) => JSON.stringify(name))

    if (context !== this.#context) {
      this.#context = context
      this.#html.clear()
      this.#head.replaceChildren()
      this.#body.replaceChildren()
    }

    this.#render(
      [
        ...names,
        ...rows.flatMap(({cells}) => cells.flatMap((cell) => cell?.shown ?? []))
      ],
      {definitions, showsImages}
    )
    this.#patch(this.#head, [
      {
        looks: JSON.stringify(columns),
        create: () => this.#createHeadings(columns)
      }
    ])

    const kinds = JSON.stringify(
      columns.map(({align, isComputed}) => [align, isComputed])
    )
    this.#patch(
      this.#body,
      rows.map((row) => {
        const source = row.error ? text.slice(row.start, row.end) : ''
        return {
          looks:
            kinds +
            String(row.isFooter) +
            (row.error
              ? row.error + source
              : row.cells
                  .map(
                    (cell) =>
                      cell && `${cell.colspan} ${cell.rowspan} ${cell.shown}`
                  )
                  .join()),
          create: () => this.#createRow(row, source, columns)
        }
      })
    )

    for (const [index, {cells}] of [...this.#body.rows].entries()) {
      const [number] = cells
      const label = rows[index]?.isFooter ? 'Footer' : String(index + 1)
      if (number && number.textContent !== label) number.textContent = label
    }
  }

  cellAt({row, column}: Place): HTMLElement | undefined {
    return this.#cellsIn(row).find(
      (cell) => cell.dataset.column === String(column)
    )
  }

  /** What a cell shows, as plain text. A heading leaves out its key. */
  textAt(place: Place): string {
    const cell = this.cellAt(place)
    const text = cell?.innerText ?? ''
    const key =
      place.row === -1
        ? (cell?.querySelector(':scope > .table-block-key')?.textContent ?? '')
        : ''
    return text.slice(0, text.length - key.length).trim()
  }

  /** The column of a row's number is -1. */
  placeOf(target: EventTarget | null): Place | undefined {
    // A cell can hold a table of its own.
    for (
      let node = target instanceof Element ? target : null;
      node;
      node = node.parentElement
    ) {
      const row = node.parentElement
      if (
        node instanceof HTMLElement &&
        row instanceof HTMLTableRowElement &&
        row.parentElement?.parentElement === this.table
      )
        return {
          row: row.rowIndex - 1,
          column: Number(node.dataset.column ?? -1)
        }
    }

    return undefined
  }

  /** Gives the active cell, which is the only one that Tab comes to from outside. */
  mark(
    active: Place,
    {top, left, bottom, right}: Rectangle
  ): HTMLElement | undefined {
    const own = this.cellAt(active)
    const selected = new Set(own && [own])

    for (let row = top; row <= bottom; row++)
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

  #cellsIn(row: number): HTMLElement[] {
    return [
      ...((row === -1 ? this.#head.rows[0] : this.#body.rows[row])?.cells ?? [])
    ]
  }

  #render(cells: string[], context: CellContext): void {
    const wanted = new Set(cells)
    const missing = [...wanted].filter((cell) => !this.#html.has(cell))
    for (const cell of this.#html.keys())
      if (!wanted.has(cell)) this.#html.delete(cell)
    for (const [index, html] of renderCells(missing, context).entries())
      this.#html.set(missing[index] ?? '', html)
  }

  #patch(
    section: HTMLTableSectionElement,
    wanted: Array<{looks: string; create: () => HTMLElement}>
  ): void {
    const old = [...section.rows]
    // Equal rows are many in some tables, so each first tries to stay where it is.
    const stays = wanted.map(
      ({looks}, index) => old[index] && this.#looks.get(old[index]) === looks
    )
    const spare = new Map<string | undefined, HTMLElement[]>()

    for (const [index, row] of old.entries()) {
      const looks = this.#looks.get(row)
      if (!stays[index]) spare.set(looks, [...(spare.get(looks) ?? []), row])
    }

    const rows = wanted.map(({create, looks}, index) => {
      const row =
        (stays[index] ? old[index] : spare.get(looks)?.shift()) ?? create()
      this.#looks.set(row, looks)
      return row
    })
    for (const row of [...spare.values()].flat()) row.remove()

    let next = section.firstElementChild
    for (const row of rows)
      if (row === next) next = row.nextElementSibling
      else section.insertBefore(row, next)
  }

  #createHeadings(columns: ShownBlock['columns']): HTMLElement {
    const headings = columns.map(({align, key, name}, column) => {
      const cell = h('th', {
        role: 'columnheader',
        scope: 'col',
        tabindex: -1,
        'data-align': align,
        'data-column': column
      })
      cell.innerHTML = this.#html.get(JSON.stringify(name)) ?? ''
      if (key !== name || !cell.textContent?.trim())
        cell.append(
          ' ',
          h('small', {class: 'table-block-key'}, key || 'No name')
        )
      return cell
    })
    return h(
      'tr',
      {},
      h(
        'th',
        {role: 'columnheader', scope: 'col', class: 'table-block-number'},
        h('span', {}, 'Row')
      ),
      ...headings
    )
  }

  #createRow(
    {cells, error, isFooter}: Row,
    source: string,
    columns: ShownBlock['columns']
  ): HTMLElement {
    const row = h(
      'tr',
      {},
      h('th', {role: 'rowheader', scope: 'row', class: 'table-block-number'})
    )
    const common = {role: 'gridcell', tabindex: -1}

    if (error) {
      row.append(
        h(
          'td',
          {
            ...common,
            colspan: columns.length,
            'aria-invalid': 'true',
            'data-column': 0
          },
          h('p', {}, ...withCode(error)),
          h('pre', {}, source.trimEnd())
        )
      )
      return row
    }

    for (const [column, cell] of cells.entries()) {
      if (!cell) continue
      const {align, isComputed} = columns[column] ?? {}
      const element = h('td', {
        ...common,
        colspan: cell.colspan > 1 ? cell.colspan : undefined,
        rowspan: cell.rowspan > 1 ? cell.rowspan : undefined,
        'aria-readonly': isComputed && !isFooter ? 'true' : undefined,
        'data-align': align,
        'data-column': column
      })
      element.innerHTML = this.#html.get(cell.shown) ?? ''
      row.append(element)
    }

    return row
  }
}
