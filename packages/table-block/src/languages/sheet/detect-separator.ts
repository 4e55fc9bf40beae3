import {unlessBroken} from '../../problems/problem.js'
import {isOneColumn} from './slips/one-column-list.js'
import {splitSheet, type SheetRow} from './split-sheet.js'

/** In order of preference: prose and numbers hold commas more often than tabs. */
export const separators = ['\t', ';', ',', '|']
/** Markdown replaces this character, so no block has it. */
export const noSeparator = '\0'
const sampleRows = 50

export interface Detected {
  separator: string
  /** Another separator that divides the headings and the rows nearly as evenly. */
  rival?: string | undefined
}

/** How a separator divides the first rows. */
interface Candidate {
  separator: string
  /** How many cells it makes of each row, and of the first. */
  widths: number[]
  first: number
  /** How many rows it divides, and how many of those into as many cells. */
  split: number
  even: number
}

/** Picks the separator that splits the most rows, and then the most evenly. */
export function detectSeparator(text: string): Detected {
  const sample = text.trimStart().slice(0, 65_536)
  const candidates: Candidate[] = []
  let fallback = ','

  for (const separator of separators) {
    if (!sample.includes(separator)) continue
    const widths = sampleOf(sample, separator).map(({items}) => items.length)

    if (separator === '|' && !mayUseBars(sample, widths, candidates)) continue

    if (isOneColumn(widths, sample, separator)) {
      if (separator === ',') fallback = noSeparator
      continue
    }

    const split = widths.filter((width) => width > 1)
    // A stray tab in a table of one column is no separator.
    if (widths[0] === 1 && split.length * 2 <= widths.length) continue
    const even = split.filter((width) => width === split[0]).length
    const [first = 0] = widths
    if (even > 0)
      candidates.push({separator, even, split: split.length, first, widths})
  }

  const [best, second] = candidates.toSorted(
    (a, b) => b.split - a.split || b.even - a.even
  )
  if (!best) return {separator: fallback}
  const isClose =
    second &&
    best.separator !== '\t' &&
    second.first !== 1 &&
    // A title's comma says nothing of the headings below it.
    second.widths[best.widths.findIndex((width) => width > 1)] !== 1 &&
    (second.even >= best.even * 0.8 ||
      // It makes more columns of every line, although one of those is short.
      (second.split === best.split && second.first > best.first))
  return {
    separator: best.separator,
    rival: isClose ? second.separator : undefined
  }
}

/** Values often hold bars, as in `a | b`. So bars only divide headings that nothing else fits, and no pipe table. */
function mayUseBars(
  sample: string,
  widths: number[],
  others: Candidate[]
): boolean {
  return (
    widths[0] !== 1 &&
    !/^[ :|]*-[ :|-]*\r?$/.test(sample.split('\n', 2)[1] ?? '') &&
    others.every(
      ({even, first, split}) =>
        first === 1 || (even === 1 && split < widths.length)
    )
  )
}

/** The first rows that have a value. */
export function sampleOf(text: string, separator: string): SheetRow[] {
  const rows: SheetRow[] = []

  // With the wrong separator, a quote can seem to open a cell.
  unlessBroken(() => {
    for (const row of splitSheet(text, separator)) {
      if (row.items.some(({value}) => value)) rows.push(row)
      if (rows.length === sampleRows) break
    }
  })

  return rows
}

/** Names a separator in a message. */
export function nameSeparator(separator: string): string {
  return separator === '\t' ? 'tabs' : `\`${separator}\``
}
