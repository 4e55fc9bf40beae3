// Parsing YAML takes a gigabyte and ten seconds for each 500,000 values, so a text with too many is refused by its lines.
import type {Budget} from '../../options/limits.js'

/** The count is rough, so a text with fewer values is left to the exact checks. */
const manyValues = 1_000_000
/** A line whose value follows a key or a dash, or is in brackets. It gives the latter. */
const valueLine =
  /^ *(?:- +)*(?:[^\s#:[{][^\n:]*: +)?(?:([[{].*)|(?<=[:-] +)\S)/gm

export function checkSize(source: string, budget: Budget): void {
  if (source.length < manyValues) return
  let values = 0
  for (const [, flow] of source.matchAll(valueLine))
    values += flow?.split(',').length ?? 1
  if (values > manyValues) budget.checkCells(values, {start: 0, end: 0})
}
