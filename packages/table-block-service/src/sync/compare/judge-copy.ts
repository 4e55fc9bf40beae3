// Whether what a region holds is what its data would give.
import type {Host} from 'mdast-util-table-block/internal'
import {childrenOf, tryToRead} from 'table-block/internal'
import type {Data, Language} from 'table-block/internal'
import {splitLines} from '../../page/margin.js'
import type {DataCopy} from '../copy-data.js'
import {linesBetween} from '../page/fill-region.js'
import type {Region} from '../page/find-regions.js'
import {compareCopies, type Differences} from './compare-copies.js'

/** Gives nothing if the region is up to date. */
export function findStaleRows(
  region: Region,
  copy: DataCopy,
  source: string,
  host: Host
): Differences | undefined {
  const {fence} = region
  if (fence)
    return compareData(fence.value, copy.text, host.tags.languageOf(fence.lang))
  const old = linesBetween(region, source).join('\n').trim()
  if (!old) return {old: [], new: []}
  return old === copy.text ? undefined : compareCopies(old, copy.text, host)
}

/** Whether the region holds what stands for its table when that has no rows. */
export function holdsEmpty(
  region: Region,
  {empty}: DataCopy,
  source: string,
  host: Host
): boolean {
  return (
    empty !== undefined &&
    !compareCopies(linesBetween(region, source).join('\n').trim(), empty, host)
  )
}

/** A fence is a copy of a whole file, so its hidden values count too. */
function compareData(
  old: string,
  copy: string,
  language: Language | undefined
): Differences | undefined {
  if (old === copy) return
  const [before, after] = [old, copy].map((text) =>
    language ? tryToRead(text, language) : []
  )
  const seen = new Map<Data, Data>()
  const isSame = (a: Data | undefined, b: Data | undefined): boolean => {
    if (!a || a.type !== b?.type) return false
    if (a.type === 'text')
      return b.type === 'text' && a.value === b.value && a.kind === b.kind
    // Aliases can repeat a value without end.
    if (seen.get(a) === b) return true
    seen.set(a, b)
    const keysOf = (data: Data) =>
      JSON.stringify(data.type === 'mapping' ? [...data.entries.keys()] : [])
    return keysOf(a) === keysOf(b) && areSame(childrenOf(a), childrenOf(b))
  }
  const areSame = (a: Data[] = [], b: Data[] = []) =>
    a.length === b.length && a.every((one, index) => isSame(one, b[index]))
  if (before?.length && areSame(before, after)) return

  const only = (own: string, other: string) => {
    const others = new Set(splitLines(other))
    return splitLines(own)
      .filter((line) => line && !others.has(line))
      .slice(0, 3)
  }
  return {old: only(old, copy), new: only(copy, old)}
}
