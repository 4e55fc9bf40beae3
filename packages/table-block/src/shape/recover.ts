// An editor shows a block while it is being typed, so there a broken record costs only its own row.
import {languages, readDocuments} from '../languages/index.js'
import type {RawRecord} from '../languages/syntax.js'
import {BlockError, contains, unlessBroken} from '../problems/problem.js'
import type {Range} from '../problems/problem.js'
import {applyEdits} from '../read/apply-edits.js'
import {createQuietReading, type Reading} from '../read/data.js'
import {readWords} from '../read/read-fence-line.js'
import {shapeFence, type Shaped, type TableText} from './shape-fence.js'

export interface BrokenRecord extends Range {
  error: BlockError
}

export interface Recovered extends Shaped {
  /** The text that was read: the block's own, with an empty record over each broken one. */
  text: string
  broken: BrokenRecord[]
}

/** Each fault that only shows in the whole block takes another reading. */
const mostReadings = 20

/** Throws the block's first error if that is in no record. `onRetry` can forget what a failed reading reported. */
export function recoverFence(
  block: TableText,
  reading: Reading,
  depth = 1,
  onRetry?: () => void
): Recovered {
  const broken = new Map<RawRecord, BlockError>()
  let records: RawRecord[] | undefined
  let firstError: BlockError | undefined

  for (let count = 0; count < mostReadings; count++) {
    const text = overwrite(block.value, broken)
    const known = broken.size
    const shaped = unlessBroken(
      () => shapeFence({...block, value: text}, reading, depth),
      findBroken
    )
    if (shaped) return {...shaped, text, broken: markRows(shaped, broken)}
    if (broken.size === known) break
    onRetry?.()
  }

  throw firstError

  function findBroken(error: BlockError): void {
    const {language} = block
    if (error.ruleId.startsWith('limit') || language === 'pipe') throw error
    firstError ??= error

    if (!records) {
      const isKeyed = readWords(block.meta ?? '').has('keyColumn')
      records = languages[language].splitRecords(block.value, isKeyed)
      records.forEach(readAlone)
      if (broken.size > 0) return
    }

    const culprit = records.find((one) => contains(one, error.range.start))
    if (culprit && !broken.has(culprit)) broken.set(culprit, error)
  }

  /** A parser may notice an open quote or bracket only in a later record. */
  function readAlone(record: RawRecord): void {
    const {start, end, before, after = ''} = record
    if (before === undefined) return
    const place = (offset: number) =>
      Math.min(Math.max(start + offset - before.length, start), end)

    const own = createQuietReading(undefined, {
      budget: reading.budget,
      lineOf: (offset) => reading.lineOf(place(offset))
    })

    const text = before + block.value.slice(start, end) + after

    unlessBroken(
      () => readDocuments(text, block.language, own),
      ({message, range, ruleId}) => {
        const whole = {start: place(range.start), end: place(range.end)}
        // By itself, a record cannot find the anchor that it merges.
        if (ruleId !== 'shape')
          broken.set(record, new BlockError(ruleId, message, whole))
      }
    )
  }
}

/** Offsets stay true. */
function overwrite(text: string, broken: Map<RawRecord, BlockError>): string {
  const edits = Array.from(broken.keys(), ({start, end, standIn}) => {
    const blank = text.slice(start, end).replaceAll(/[^\n\r]/g, ' ')
    // A lone `{` is shorter than its stand-in, and then has no row.
    const own = blank.length < standIn.length ? '' : standIn
    return {start, end, text: own + blank.slice(own.length)}
  }).toSorted((a, b) => a.start - b.start)
  return applyEdits(text, edits)
}

function markRows(
  {found, source, table}: Shaped,
  broken: Map<RawRecord, BlockError>
): BrokenRecord[] {
  const records = [...broken]
    .map(([{start, end}, error]) => ({start, end, error}))
    .toSorted((a, b) => a.start - b.start)
  const {items} = source.records
  const heading = found.body.length < items.length ? items[0] : undefined
  const rows = table.bodies.flatMap((body) => body.rows)

  for (const record of records) {
    const {start, end, error} = record
    // With no heading row, the next row would pass for one.
    if (heading && contains(record, heading.start)) throw error
    const row = rows.find((one) => contains(record, one.start))
    if (row) Object.assign(row, {error: error.message, start, end})
  }

  return records
}
