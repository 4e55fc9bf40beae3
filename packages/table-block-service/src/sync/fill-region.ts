// The new text of a region, with the prefix of its list or quote, and the page's line endings.
import {continuation} from '../page/splice.js'
import type {Region} from './find-regions.js'

export function fillFence(
  region: Region,
  value: string,
  source: string
): string {
  const [opening = '', ...rest] = source
    .slice(region.start, region.end)
    .split(/\r\n?|\n/)
  const [old = ''] = /^(?:`+|~+)/.exec(opening) ?? []
  const mark = old.charAt(0)
  const closing = rest.at(-1)?.replace(/^[\t >]+/, '') ?? old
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
  return join(['', '', ...table.split('\n'), '', ''], region, source, true)
}

function join(
  [first = '', ...rest]: string[],
  region: Region,
  source: string,
  keepsLastPrefix = false
): string {
  const prefix = prefixOf(region, source)
  const [lineEnding = '\n'] = /\r\n?|\n/.exec(source.slice(region.start)) ?? []
  const lines = rest.map((line, index) =>
    line || (keepsLastPrefix && index === rest.length - 1)
      ? prefix + line
      : prefix.trimEnd()
  )
  return [first, ...lines].join(lineEnding)
}

/** What a list or a quote puts before each line of a region. */
export function prefixOf({place}: Region, source: string): string {
  const offset = place.start.offset ?? 0
  return continuation(source.slice(offset - place.start.column + 1, offset))
}
