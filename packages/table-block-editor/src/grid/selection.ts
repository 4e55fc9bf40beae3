import type {BlockContents} from 'table-block'

/** The headings are row -1. */
export interface Place {
  row: number
  column: number
}

export interface Rectangle {
  top: number
  left: number
  bottom: number
  right: number
}

/** The selected cells. It outlasts the block's text, and so may ask for a row that is yet to come. */
export class Selection {
  #anchor: Place = {row: 0, column: 0}
  #head: Place = {row: 0, column: 0}

  constructor(private readonly grid: {contents: BlockContents}) {}

  /** The cell that has the focus. */
  get active(): Place {
    return this.#findOwner(this.#clamp(this.#head))
  }

  get rectangle(): Rectangle {
    const [a, b] = [this.#clamp(this.#anchor), this.#clamp(this.#head)]
    return {
      top: Math.min(a.row, b.row),
      left: Math.min(a.column, b.column),
      bottom: Math.max(a.row, b.row),
      right: Math.max(a.column, b.column)
    }
  }

  /** With `extend`, the selection still starts where it did. */
  set(place: Place, extend = false): void {
    this.#head = place
    if (!extend) this.#anchor = place
  }

  /** Moves by rows or by columns. It leaves a span in one step, and keeps to its line through one. */
  move(rows: number, columns: number, extend: boolean): void {
    const [head, owner] = [this.#clamp(this.#head), this.active]
    const {colspan = 1, rowspan = 1} =
      this.grid.contents.rows[owner.row]?.cells[owner.column] ?? {}
    const step = (by: number, own: number, start: number, span: number) =>
      by === 0 ? own : start + by + (by > 0 ? span - 1 : 0)

    this.set(
      this.#clamp({
        row: step(rows, head.row, owner.row, rowspan),
        column: step(columns, head.column, owner.column, colspan)
      }),
      extend
    )
  }

  /** Goes to the next or the previous cell in the order of reading. Gives `false` past the last. */
  advance(by: -1 | 1): boolean {
    const {columns, rows} = this.grid.contents
    const width = columns.length
    const {row, column} = this.active

    for (
      let index = (row + 1) * width + column + by;
      index >= 0 && index < (rows.length + 1) * width;
      index += by
    ) {
      const place = {row: Math.floor(index / width) - 1, column: index % width}
      if (!this.#hasOwnCell(place)) continue
      this.set(place)
      return true
    }

    return false
  }

  #clamp({row, column}: Place): Place {
    const {columns, rows} = this.grid.contents
    return {
      row: Math.max(Math.min(row, rows.length - 1), -1),
      column: Math.max(Math.min(column, columns.length - 1), 0)
    }
  }

  /** A broken record is one cell across its row. */
  #hasOwnCell({row, column}: Place): boolean {
    const own = this.grid.contents.rows[row]
    return !own || (own.error ? column === 0 : own.cells[column] !== undefined)
  }

  #findOwner(place: Place): Place {
    const {rows} = this.grid.contents
    if (this.#hasOwnCell(place)) return place

    for (let {row} = place; row >= 0 && !rows[place.row]?.error; row--)
      for (const [column, cell] of rows[row]?.cells.entries() ?? []) {
        if (!cell || column > place.column) continue
        if (
          place.column < column + cell.colspan &&
          place.row < row + cell.rowspan
        )
          return {row, column}
      }

    return {row: place.row, column: 0}
  }
}
