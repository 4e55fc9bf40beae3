import type {Range} from '../../problems/problem.js'
import type {Reading, Text} from '../data.js'

export interface Sheet {
  rows: Array<Range & {items: Text[]}>
  separator: string
  source: string
}

/** A rule that mends the rows of CSV or TSV, or warns of them. */
export type SheetRule = (sheet: Sheet, reading: Reading) => void

export function isQuoted({start}: Range, source: string): boolean {
  return source[start] === '"'
}
