// A guess is judged by the table that it gives: its record should look like the block's others.
import type {TableText} from 'table-block'
import type {Limits, Range, ShownBlock} from 'table-block/internal'
import {
  applyEdits,
  findLine,
  findLineStarts,
  languages,
  showBlock,
  tryToRead
} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import type {Guess} from './guess-slips.js'
import {keyOf} from './guess-slips.js'

/** What speaks against a table, the weightiest first. Each is a count. */
const doubts = [
  'errors',
  'warnings',
  'gaps',
  'strayKeys',
  'oddCells',
  'foldedLines',
  'linesOutOfLine',
  'farShifts'
] as const

type Verdict = Record<(typeof doubts)[number], number> & {
  /** Equal for equal tables. */
  table: string
  fits: boolean
}

/** Gives nothing unless one table fits, and better than any other. */
export function chooseGuess(
  guesses: Guess[],
  block: TableText,
  offset: number,
  limits: Limits | null | undefined
): Guess | undefined {
  const isKept = findExcerpt(block, offset)
  const apply = (guess?: Guess) => {
    const lines = applyEdits(block.value, guess?.edits ?? []).split('\n')
    const join = (count: number) =>
      lines.filter((_, index) => index < count && isKept(index)).join('\n')
    return {
      guess,
      value: join(Infinity),
      lineEnd: join((guess?.line ?? 0) + 1).length
    }
  }

  const judge = ({guess, lineEnd, value}: ReturnType<typeof apply>) => ({
    guess,
    ...judgeTable(showBlock({...block, value}, limits), value, guess, lineEnd)
  })
  const before = judge(apply())
  const rank = (tries: Array<ReturnType<typeof apply>>) =>
    tries
      .map(judge)
      .filter(
        (after) =>
          after.fits &&
          (after.errors - before.errors ||
            after.warnings - before.warnings ||
            after.gaps - before.gaps) < 0
      )
      .toSorted(compare)
  const all = guesses.filter(({line}) => isKept(line)).map(apply)
  // Recovering from a fault is slow, and only needed if the block has a second.
  const readable = all.filter(
    ({value}) => tryToRead(value, block.language).length > 0
  )
  const [best, ...others] = rank(readable.length > 0 ? readable : all)
  const hasRival = others.some(
    (other) => best && compare(best, other) === 0 && other.table !== best.table
  )
  return hasRival ? undefined : best?.guess
}

function compare(a: Verdict, b: Verdict): number {
  return doubts.map((name) => a[name] - b[name]).find(Boolean) ?? 0
}

/** Reading a long block for each guess would take seconds. Its head and the records nearby say enough. */
function findExcerpt(
  {language, value}: TableText,
  offset: number
): (line: number) => boolean {
  const lines = value.split('\n')
  const at = findLine(findLineStarts(value), offset)
  const [dash] = /^ *- /m.exec(value) ?? []
  const records = [...lines.keys()].filter(
    (index) => dash && lines[index]?.startsWith(dash)
  )
  if (!languages[language].isIndented || records.length < 30) return () => true
  const own = records.findLastIndex((line) => line <= at)
  const [from = 0, to = Infinity] = [records[own - 6], records[own + 7]]
  return (line) => line < (records[0] ?? 0) || (from <= line && line < to)
}

/** `lineEnd` is where the line that the guess changed ends. */
function judgeTable(
  shown: ShownBlock,
  value: string,
  guess: Guess | undefined,
  lineEnd: number
): Verdict {
  const {columns, problems, rows} = shown
  const errors = problems.filter(({fatal}) => fatal).length
  const whole = rows.filter(({error, isFooter}) => !error && !isFooter)
  const cells = whole.flatMap((row) => row.cells.flatMap((cell) => cell ?? []))
  const records = whole.map((row) =>
    Object.fromEntries(
      columns.map(({key}, index) => [
        key,
        JSON.parse(row.cells[index]?.shown ?? '""') as unknown
      ])
    )
  )
  // A key that starts two lines is a column, even if this reading has swallowed both.
  const starts = value.split('\n').flatMap((line) => keyOf(line) ?? [])
  const keys = new Set([
    ...columns.map(({key}) => key),
    ...starts.filter((key, index) => starts.indexOf(key) < index)
  ])
  const linesBelow = (cell: Range) =>
    value.slice(cell.start, cell.end).trimEnd().split('\n').slice(1)

  return {
    errors: columns.length === 0 ? Number.MAX_SAFE_INTEGER : errors,
    warnings: problems.length - errors,
    gaps: countGaps(records),
    strayKeys: cells
      .filter(({text}) => text !== undefined)
      .flatMap(linesBelow)
      .filter((line) => keys.has(keyOf(line) ?? '')).length,
    oddCells: columns.reduce(
      (sum, {key}) => sum + countOdd(records.map((record) => record[key])),
      0
    ),
    foldedLines: cells
      .filter(({text}) => text?.includes('\n') === false)
      .flatMap(linesBelow).length,
    linesOutOfLine: Number(guess?.isOutOfLine ?? false),
    farShifts: Number(guess?.isFar ?? false),
    table: JSON.stringify(records),
    fits: !guess || fitsRecord(shown, value, lineEnd)
  }
}

/** Whether the changed line has a place in a whole record, and is not hidden in a cell of one that lacks it. */
function fitsRecord(
  {columns, rows}: ShownBlock,
  value: string,
  lineEnd: number
): boolean {
  const lineStart = value.lastIndexOf('\n', lineEnd - 1) + 1
  const row = rows.findLast(({start}) => start < lineEnd)
  if (!row || row.end <= lineStart) return true
  if (row.error) return false
  const holder = row.cells.find(
    (cell) => cell && cell.start < lineStart && lineStart < cell.end
  )
  if (holder?.text === undefined) return true
  const line = value.slice(lineStart, lineEnd).trim()
  const isFolded = !holder.text.includes('\n')
  if (isFolded && /^(?:-\s|\||[^\s:]+:(?!\/))/.test(line)) return false
  const others = rows.filter(
    (other) => other !== row && !other.error && !other.isFooter
  )

  return columns.every(({key}, index) => {
    const isFilled = ({cells}: (typeof rows)[number]) =>
      cells[index]?.text !== ''
    const isMissed =
      line.replace(/^- */, '').startsWith(key) ||
      (isFolded && others.length > 0 && others.every(isFilled))
    return isFilled(row) || !isMissed
  })
}

/** The empty cells of a table, and of those in its cells. */
function countGaps(value: unknown): number {
  if (typeof value !== 'object' || !value) return 0
  const parts: unknown[] = Object.values(value)
  const records = Array.isArray(value) ? parts.filter(isObject) : []
  const keys = new Set(records.flatMap((record) => Object.keys(record)))
  const filled = records.flatMap((record) =>
    Object.values(record).filter(Boolean)
  )
  return parts.reduce<number>(
    (sum, part) => sum + countGaps(part),
    records.length * keys.size - filled.length
  )
}

/** How many values of a column are not of its usual kind. */
function countOdd(values: unknown[]): number {
  const kinds = values.filter(Boolean).map(kindOf)
  const counts = [...new Set(kinds)].map(
    (kind) => kinds.filter((one) => one === kind).length
  )
  return kinds.length - Math.max(0, ...counts)
}

function kindOf(value: unknown): string {
  if (Array.isArray(value))
    return `list of ${[...new Set(value.map(kindOf))].toSorted().join()}`
  return typeof value === 'string'
    ? value.includes('\n')
      ? 'document'
      : 'text'
    : 'record'
}
