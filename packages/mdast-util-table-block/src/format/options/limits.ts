import {BlockError, type Range} from '../problems/problem.js'
import {count, fields} from './check-options.js'

export interface Limits {
  /** Bytes in a block, and characters once aliases are expanded. Default: 16 MiB. */
  size?: number | undefined
  /** Rows × columns, with nested tables, list items and expanded aliases. Default: 1,000,000. */
  cells?: number | undefined
  /** Levels of blocks and data, the outermost table being the first. Default: 16. */
  depth?: number | undefined
}

export const defaultSizeLimit = 16 * 1024 * 1024
export const limitsCheck = fields({size: count, cells: count, depth: count})

/** What an outermost block, and all that is nested in it, may still use. */
export class Budget {
  readonly #size: number
  readonly #cells: number
  readonly #depth: number
  #usedCells = 0
  #usedCharacters = 0

  constructor(limits: Limits | null | undefined) {
    this.#size = limits?.size ?? defaultSizeLimit
    this.#cells = limits?.cells ?? 1_000_000
    this.#depth = limits?.depth ?? 16
  }

  checkSize(text: string): void {
    // A UTF-16 unit takes three bytes at most, so most blocks need no encoding.
    if (text.length * 3 <= this.#size) return
    if (new TextEncoder().encode(text).length <= this.#size) return
    throw this.#tooLarge('', {start: 0, end: 0})
  }

  spendCharacters(length: number, range: Range): void {
    this.#usedCharacters += length
    if (this.#usedCharacters > this.#size) {
      throw this.#tooLarge(' once its aliases are expanded', range)
    }
  }

  /** A nested block's text was spent as a cell, so `spend` has that much for free. */
  withCredit<Result>(characters: number, spend: () => Result): Result {
    const before = this.#usedCharacters
    this.#usedCharacters -= characters

    try {
      return spend()
    } finally {
      this.#usedCharacters = Math.max(before, this.#usedCharacters)
    }
  }

  checkCells(cells: number, range: Range): void {
    if (cells <= this.#cells) return
    throw new BlockError(
      'limit-cells',
      `The block passes the limit of ${format(this.#cells)} cells (rows × columns, with nested tables and expanded aliases). Check that the records use the same keys and that no alias multiplies them, split the table, or raise \`limits.cells\`.`,
      range
    )
  }

  spendCells(cells: number, range: Range): void {
    this.#usedCells += cells
    this.checkCells(this.#usedCells, range)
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
      `The nesting of blocks or data passes the depth limit of ${format(this.#depth)} levels. ${remedy}`,
      range
    )
  }

  #tooLarge(when: string, range: Range): BlockError {
    return new BlockError(
      'limit-size',
      `The block passes the size limit of ${format(this.#size)} bytes${when}. Split the table, or raise \`limits.size\`.`,
      range
    )
  }
}

function format(value: number): string {
  return String(value).replaceAll(/\B(?=(\d{3})+$)/g, ',')
}
