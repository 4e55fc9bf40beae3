/** How many columns and rows a cell covers. */
export interface Span {
  colspan: number
  rowspan: number
}

/** Follows the spans down the rows of one section, to find each cell's column as a browser does. */
export class Placer {
  /** By column, the number of the first row that no span covers. */
  readonly #freeFrom: number[] = []
  #row = 0

  /** The columns in which the present row's cells start, if it leaves out the places that are covered. */
  find(spans: ReadonlyArray<Span | undefined>): number[] {
    let next = 0

    return spans.map((span) => {
      while ((this.#freeFrom[next] ?? 0) > this.#row) next++
      next += span?.colspan ?? 1
      return next - (span?.colspan ?? 1)
    })
  }

  /** Whether a span from above covers this place of the present row. */
  isCovered(column: number): boolean {
    return (this.#freeFrom[column] ?? 0) > this.#row
  }

  /** Ends the present row, whose cells start in `columns`, and gives those. */
  place(
    spans: ReadonlyArray<Span | undefined>,
    columns = this.find(spans)
  ): number[] {
    for (const [index, span] of spans.entries()) {
      if (!span || span.rowspan === 1) continue
      const start = columns[index] ?? 0
      // HTML allows no wider span. A block that has one is refused later.
      const end = start + Math.min(span.colspan, 1000)
      for (let column = start; column < end; column++)
        this.#freeFrom[column] = this.#row + span.rowspan
    }

    this.#row++
    return columns
  }
}
