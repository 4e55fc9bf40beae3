// The new text of a region, with the prefix of its list or quote, and the page's line endings.
import {readFenceMarks} from 'table-block/internal'
import {
  dropMargin,
  joinLines,
  lineEndingAt,
  prefixAt,
  splitLines,
  toMargin,
  trimMargin
} from '../../page/margin.js'
import type {Region} from './find-regions.js'
import {addShield, endsInShield, needsShield, removeShield} from './shield.js'

export function fillRegion(
  region: Region,
  copy: string,
  source: string
): string {
  const {end, fence, start} = region
  const lines = fence
    ? refill(splitLines(source.slice(start, end)), copy)
    : ['', '', ...withShield(region, copy, source).split('\n'), '', '']
  const margin = marginOf(region, source)
  return joinLines(lines, margin, lineEndingAt(source, start), !fence)
}

/** The lines of a fence with a new `value`, and marks that are longer than any in that. */
function refill([opening = '', ...rest]: string[], value: string): string[] {
  const old = readFenceMarks(opening)?.marks ?? ''
  const mark = old.charAt(0)
  const closing = trimMargin(rest.at(-1) ?? old)
  const runs = value.match(new RegExp(`^[\\t ]*${mark}+`, 'gm')) ?? []
  const length = runs.reduce(
    (most, run) => Math.max(most, run.trim().length + 1),
    old.length
  )
  const more = mark.repeat(length - old.length)
  return [more + opening, ...value.split('\n'), more + closing]
}

function withShield(region: Region, table: string, source: string): string {
  const isMdx = source.startsWith('{', region.place.start.offset)
  // A shield that is there stays, since the author may have typed it. Prettier heeds none in a list or a quote.
  const hasShield =
    (source.includes('prettier-ignore') &&
      removeShield(readLines(region, source))) ||
    (!marginOf(region, source) &&
      needsShield(table, isMdx) &&
      !endsInShield(splitLines(source.slice(0, region.start))))
  return hasShield ? addShield(table, isMdx) : table
}

function marginOf({place}: Region, source: string): string {
  return toMargin(prefixAt(source, place.start.offset ?? 0))
}

/** What stands between a pair of comments, without its margin and its shield. */
export function textBetween(region: Region, source: string): string {
  const lines = readLines(region, source)
  return (removeShield(lines) ?? lines).join('\n')
}

function readLines(region: Region, source: string): string[] {
  const margin = marginOf(region, source)
  return splitLines(source.slice(region.start, region.end)).map((line) =>
    dropMargin(line, margin)
  )
}
