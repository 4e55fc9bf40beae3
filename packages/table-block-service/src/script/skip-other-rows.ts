// To change one row of a long pipe table, the others need not be read.
import {applyEdits, toPlainText, type TextEdit} from 'table-block/internal'
import {leaveOut} from '../page/parse-without.js'
import {ruleLine, splitCells} from '../page/pipe-lines.js'
import {splitLines} from '../page/margin.js'

interface Changed {
  text: string
  edits: TextEdit[]
  problems: unknown[]
}

/** So many rows at the top of a table stay, to show how it is padded. */
const firstRows = 50

/**
 * Makes a change on the page without the rows in which no cell is `wanted`.
 * Gives nothing if that fails, gives a message, or reaches the rows that were left out, as when a column has to grow.
 */
export function changeWithoutOthers<Result extends Changed>(
  text: string,
  wanted: string,
  change: (text: string) => Result
): Result | undefined {
  const lines = splitLines(text)
  const hasWanted = createSearch(wanted)
  const found = lines.map((line) => isRow(line) && hasWanted(line))
  /** How far below a table's rule the present line is. */
  let depth = -Infinity

  const short = leaveOut(text, (own, _offset, line) => {
    if (!isRow(own)) depth = -Infinity
    else if (++depth < 0 && ruleLine.test(own)) depth = 0
    return (
      depth > firstRows &&
      isRow(lines[line] ?? '') &&
      !found.slice(line - 2, line + 1).includes(true)
    )
  })
  if (short.text.length === text.length) return

  try {
    const set = change(short.text)
    const [shift = 0, other] = new Set(
      set.edits.flatMap(({start, end}) =>
        [start, end].map((offset) => short.originAt(offset).shift)
      )
    )
    if (other !== undefined || set.problems.length > 0) return
    const edits = set.edits.map((edit) => ({
      ...edit,
      start: edit.start + shift,
      end: edit.end + shift
    }))
    return {...set, edits, text: applyEdits(text, edits)}
  } catch {
    // The message is to have its true place, and to count all rows.
    return undefined
  }
}

function isRow(line: string): boolean {
  return line.startsWith('|')
}

/** Gives a function that says whether a cell of a row is `wanted`, as typed or as shown, in any letter case. */
function createSearch(wanted: string): (row: string) => boolean {
  const lowerCase = wanted.trim().toLowerCase()
  const letters = lowerCase.match(/\w/g) ?? []
  // Markup can stand between the letters, and a reference in the place of one.
  const mayBe = (cell: string) =>
    cell.includes('&') || letters.every((letter) => cell.includes(letter))

  return (row) =>
    splitCells(row).some((cell) => {
      if (!mayBe(cell.toLowerCase())) return false
      return [cell, toPlainText(cell)].some(
        (one) => one.toLowerCase() === lowerCase
      )
    })
}
