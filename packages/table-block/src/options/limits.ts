import {BlockError, type Range} from '../problems/problem.js'

export interface Limits {
  /** Bytes in the blocks of a page, and the characters that they make. Default: 16 MiB. */
  size?: number | undefined
  /**
   * Rows × columns on a page, with nested tables, list items and expanded aliases.
   * Default: 100,000 and one more for each character of its blocks, up to 1,000,000.
   */
  cells?: number | undefined
  /** Levels of blocks and data, the outermost table being the first. Default: 16. */
  depth?: number | undefined
}

export const defaultLimits = {size: 16 * 1024 * 1024, depth: 16}

/** What the blocks of one page have used so far. */
export interface Usage {
  bytes: number
  cells: number
  characters: number
}

export function createUsage(): Usage {
  return {bytes: 0, cells: 0, characters: 0}
}

/** Holds a block, and all that is nested in it, to what its page has left. */
export class Budget {
  readonly #size: number
  readonly #cells: number | undefined
  readonly #depth: number
  readonly #used: Usage
  /** How a message about its size starts. */
  readonly #subject: string

  constructor(limits: Limits | null | undefined, used = createUsage()) {
    this.#size = limits?.size ?? defaultLimits.size
    this.#cells = limits?.cells
    this.#depth = limits?.depth ?? defaultLimits.depth
    this.#used = used
    this.#subject =
      used.cells === 0 ? 'The table' : 'With the tables above it, this one'
  }

  spendText(text: string): void {
    // Measuring a huge text is work too.
    const bytes =
      text.length > this.#size
        ? Infinity
        : new TextEncoder().encode(text).length
    if (this.#used.bytes + bytes > this.#size)
      throw this.#tooLarge('', {start: 0, end: 0})
    this.#used.bytes += bytes
  }

  spendCharacters(length: number, range: Range): void {
    if (this.#used.characters + length > this.#size)
      throw this.#tooLarge(
        ' once its aliases, styles and ids are repeated',
        range
      )
    this.#used.characters += length
  }

  /** A nested block's text was spent as a cell, so `spend` has that much for free. */
  withCredit<Result>(characters: number, spend: () => Result): Result {
    const before = this.#used.characters
    this.#used.characters -= characters

    try {
      return spend()
    } finally {
      this.#used.characters = Math.max(before, this.#used.characters)
    }
  }

  /** A cell that was typed takes a character at least, so only padding and aliases can outgrow the text. */
  checkCells(cells: number, range: Range): void {
    const most = this.#cells ?? Math.min(100_000 + this.#used.bytes, 1_000_000)
    if (this.#used.cells + cells <= most) return
    throw new BlockError(
      'limit-cells',
      `${this.#subject} passes the limit of ${most.toLocaleString('en')} cells (rows × columns, with empty cells, nested tables and expanded aliases). Check that the records use the same keys and that no alias multiplies them, move some rows to another page, or raise \`limits.cells\`.`,
      range
    )
  }

  spendCells(cells: number, range: Range): void {
    this.checkCells(cells, range)
    this.#used.cells += cells
  }

  checkDepth(depth: number, range: Range): void {
    if (depth > this.#depth) throw this.tooDeep(range)
  }

  /**
   * Stops a parser before it runs out of stack. One level of tables takes three
   * levels of syntax at most (list, record, cell object); options take a few more.
   */
  checkSyntaxDepth(depth: number, offset: number): void {
    if (depth > this.#depth * 3 + 8) {
      throw this.tooDeep({start: offset, end: offset})
    }
  }

  tooDeep(
    range: Range,
    remedy = 'Flatten it, or raise `limits.depth`.'
  ): BlockError {
    return new BlockError(
      'limit-depth',
      `The nesting of blocks or data passes the depth limit of ${this.#depth.toLocaleString('en')} levels. ${remedy}`,
      range
    )
  }

  /** With a raised limit, the stack can run out before the limit is reached. Gives any other error as it is. */
  explainOverflow(error: unknown): unknown {
    if (!(error instanceof RangeError && /stack/i.test(error.message)))
      return error
    const remedy = 'Or it is deeper than JavaScript can follow. Flatten it.'
    return this.tooDeep({start: 0, end: 0}, remedy)
  }

  #tooLarge(when: string, range: Range): BlockError {
    return new BlockError(
      'limit-size',
      `${this.#subject} passes the size limit of ${this.#size.toLocaleString('en')} bytes${when}. Move some rows to another page, or raise \`limits.size\`.`,
      range
    )
  }
}
