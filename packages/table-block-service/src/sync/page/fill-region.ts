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

export function fillFence(
  region: Region,
  value: string,
  source: string
): string {
  const [opening = '', ...rest] = splitLines(
    source.slice(region.start, region.end)
  )
  const old = readFenceMarks(opening)?.marks ?? ''
  const mark = old.charAt(0)
  const closing = trimMargin(rest.at(-1) ?? old)
  const runs = value.match(new RegExp(`^[\\t ]*${mark}+`, 'gm')) ?? []
  const length = runs.reduce(
    (most, run) => Math.max(most, run.trim().length + 1),
    old.length
  )
  const more = mark.repeat(length - old.length)
  return join(
    [more + opening, ...value.split('\n'), more + closing],
    region,
    source
  )
}

export function fillComments(
  region: Region,
  table: string,
  source: string
): string {
  const isMdx = source.startsWith('{', region.place.start.offset)
  // A shield that is there stays, since the author may have typed it. Prettier heeds none in a list or a quote.
  const hasShield =
    (source.includes('prettier-ignore') &&
      removeShield(readLines(region, source))) ||
    (!marginOf(region, source) &&
      needsShield(table, isMdx) &&
      !endsInShield(splitLines(source.slice(0, region.start))))
  const text = hasShield ? addShield(table, isMdx) : table
  return join(['', '', ...text.split('\n'), '', ''], region, source, true)
}

function join(
  lines: string[],
  region: Region,
  source: string,
  goesOn = false
): string {
  return joinLines(
    lines,
    marginOf(region, source),
    lineEndingAt(source, region.start),
    goesOn
  )
}

export function marginOf({place}: Region, source: string): string {
  return toMargin(prefixAt(source, place.start.offset ?? 0))
}

/** What stands between a pair of comments, without its margin and its shield. */
export function linesBetween(region: Region, source: string): string[] {
  const lines = readLines(region, source)
  return removeShield(lines) ?? lines
}

function readLines(region: Region, source: string): string[] {
  const margin = marginOf(region, source)
  return splitLines(source.slice(region.start, region.end)).map((line) =>
    dropMargin(line, margin)
  )
}
