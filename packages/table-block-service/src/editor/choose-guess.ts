// A guess at a slip is offered only if its record then looks like the block's others, and no guess with another result does.
import type {TableText} from 'table-block'
import type {Limits, Range, ShownBlock, ShownCell} from 'table-block/internal'
import {
  findLine,
  findLineStarts,
  languages,
  showBlock,
  tryToRead
} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {keyOf, type Guess} from './guess-slips.js'

/** By key, the kind of each value that a record has. */
type Kinds = Map<string, string>

/** The kind of a value that runs on into what looks like a key or an item. That is how YAML hides a line with a slip. */
const hiding = 'hiding'

/** The table that a guess gives. */
interface Result {
  guess: Guess
  /** Equal for equal tables. */
  table: string
  depths: number
  /** The records on the lines that the guess changes, and the rest. */
  changed: Kinds[]
  all: Kinds[]
  /** The one line that it changes is a part of a text of several lines. */
  joinsText: boolean
}

/** `at` is the line of the fault. */
export function chooseGuess(
  guesses: Guess[],
  block: TableText,
  at: number,
  limits: Limits | null | undefined
): Guess | undefined {
  const lines = block.value.split('\n')
  const kept = languages[block.language].isIndented
    ? findExcerpt(lines, at)
    : [...lines.keys()]
  const cut = (guess?: Guess) =>
    kept.map((line) => guess?.lines.get(line) ?? lines[line]).join('\n')
  const before = showBlock({...block, value: cut()}, limits)
  const tries = guesses
    .filter(({line}) => kept.includes(line))
    .map((guess) => ({guess, value: cut(guess)}))
  // Recovering from a fault is slow, and only needed if the block has a second.
  const readable = tries.filter(
    ({value}) => tryToRead(value, block.language).length > 0
  )
  const results = (readable.length > 0 ? readable : tries).flatMap(
    ({guess, value}) => {
      const after = showBlock({...block, value}, limits)
      const changed = kept.flatMap((line, index) =>
        guess.lines.has(line) ? index : []
      )
      return (
        (isBetter(after, before) && toResult(guess, after, value, changed)) ||
        []
      )
    }
  )

  const alike = results.filter((result) => fitsOthers(result, isAlike))
  if (alike.length > 0) return findOnly(alike)?.guess
  // Not every block's records are alike. Then a guess must be the only one that reads, and must not make a line a part of a text.
  const only = findOnly(results.filter((result) => fitsOthers(result, isNear)))
  return only?.joinsText ? undefined : only?.guess
}

/** Of guesses with one result, that with the fewest depths of indentation has mended the line that slipped. */
function findOnly(results: Result[]): Result | undefined {
  const [first] = results.toSorted((a, b) => a.depths - b.depths)
  return results.every(({table}) => table === first?.table) ? first : undefined
}

function fitsOthers({all, changed}: Result, fits: typeof isAlike): boolean {
  const othersOf = (record: Kinds) => all.filter((other) => other !== record)
  return changed.every((record) => fits(record, othersOf(record)))
}

function isAlike(record: Kinds, others: Kinds[]): boolean {
  return (
    !lacksKey(record, others) &&
    [...record].every(([key, kind]) =>
      others.some((other) => other.get(key) === kind)
    )
  )
}

/** A record that both lacks a key and has one of its own has a slip in that key. */
function isNear(record: Kinds, others: Kinds[]): boolean {
  if ([...record.values()].includes(hiding)) return false
  return (
    !lacksKey(record, others) ||
    [...record.keys()].every((key) => others.some((other) => other.has(key)))
  )
}

function lacksKey(record: Kinds, others: Kinds[]): boolean {
  return [...(others[0]?.keys() ?? [])].some(
    (key) => !record.has(key) && others.every((other) => other.has(key))
  )
}

/** A dash too many is no problem to the reader, and only makes a row too many. */
function isBetter(after: ShownBlock, before: ShownBlock): boolean {
  const countErrors = ({columns, problems}: ShownBlock) =>
    columns.length === 0
      ? Number.MAX_SAFE_INTEGER
      : problems.filter(({fatal}) => fatal).length
  const countRows = ({rows}: ShownBlock) =>
    rows.length +
    rows.flatMap(({cells}) =>
      cells.flatMap((cell) => cell?.yaml?.match(/^ *- /gm) ?? [])
    ).length
  return (
    (countErrors(after) - countErrors(before) ||
      after.problems.length - before.problems.length ||
      countRows(after) - countRows(before)) < 0
  )
}

/** Gives nothing if a record on the changed `lines` still has an error, or a key there is an unknown one. */
function toResult(
  guess: Guess,
  {columns, problems, rows}: ShownBlock,
  value: string,
  lines: number[]
): Result | undefined {
  const starts = findLineStarts(value)
  const reaches = ({start, end}: Range, below = 0) =>
    lines.some(
      (line) =>
        findLine(starts, start) + below <= line &&
        line <= findLine(starts, end - 1)
    )
  if (rows.some((row) => row.error && reaches(row))) return
  if (problems.some((one) => one.ruleId.startsWith('unknown-') && reaches(one)))
    return
  const whole = rows.filter(({error, isFooter}) => !error && !isFooter)
  const isJoined = ({start, end, text}: ShownCell) => {
    const first = Number(/[>|]/.test(value.charAt(start)))
    const {length} = value.slice(start, end).trim().split('\n').slice(first)
    return text !== undefined && length > 1 && reaches({start, end}, first)
  }

  const keys = columns.map(({key}) => key)
  const all = whole.map(({cells}) => {
    const kinds: Kinds = new Map()
    for (const [index, cell] of cells.entries())
      if (cell && cell.start < cell.end)
        kinds.set(keys[index] ?? '', kindOfCell(cell, value, keys))
    return kinds
  })

  return {
    guess,
    table: JSON.stringify([
      columns.map(({name}) => name),
      whole.map(({cells}) => cells.map((cell) => cell?.shown))
    ]),
    depths: new Set(value.match(/^ *(?=\S)/gm)).size,
    changed: all.filter((_, index) => whole[index] && reaches(whole[index])),
    all,
    joinsText:
      guess.lines.size === 1 &&
      whole.some(({cells}) => cells.some((cell) => cell && isJoined(cell)))
  }
}

function kindOfCell(
  {start, end, shown, text}: ShownCell,
  value: string,
  keys: string[]
): string {
  const typed = value.slice(start, end).trim()
  const below = typed.split(/\s*\n\s*/).slice(1)

  if (text === undefined) {
    const items: unknown = JSON.parse(shown)
    const kind = kindOf(items)
    const runsOn =
      kind === 'list of text' &&
      value[start] === '-' &&
      !shown.includes('\\n') &&
      below.filter((line) => line[0] !== '#').length >=
        (items as string[]).length
    return runsOn ? hiding : kind
  }

  const hides = /[>|]/.test(value.charAt(start))
    ? (line: string) => keys.includes(keyOf(line) ?? '')
    : (line: string) =>
        /^(?:[|-]|[^\s:]+:(?!\/))/.test(line) ||
        keys.some((key) => line.startsWith(key))
  return below.some(hides) ? hiding : 'text'
}

function kindOf(value: unknown): string {
  if (Array.isArray(value))
    return `list of ${[...new Set(value.map(kindOf))].toSorted().join()}`
  return isObject(value)
    ? `record of ${Object.keys(value).toSorted().join()}`
    : 'text'
}

/** Reading a long block for each guess would take seconds. Its head and the records nearby say enough. */
function findExcerpt(lines: string[], at: number): number[] {
  const all = [...lines.keys()]
  const [dash] = /^ *- /m.exec(lines.join('\n')) ?? []
  const records = all.filter((line) => dash && lines[line]?.startsWith(dash))
  if (records.length < 30) return all
  const own = records.findLastIndex((line) => line <= at)
  const [from = 0, to = Infinity] = [records[own - 6], records[own + 7]]
  return all.filter(
    (line) => line < (records[0] ?? 0) || (from <= line && line < to)
  )
}
