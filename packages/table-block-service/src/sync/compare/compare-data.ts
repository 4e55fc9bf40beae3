import {childrenOf, tryToRead} from 'table-block/internal'
import type {Data, Language} from 'table-block/internal'
import {splitLines} from '../../page/margin.js'
import type {Differences} from './compare-copies.js'

/** A fence is a copy of a whole file, so its hidden values count too. Gives nothing if the two are the same. */
export function compareData(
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
