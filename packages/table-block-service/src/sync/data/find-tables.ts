// Where in a file that was written for another program a table could be.
import {childrenOf, type Data} from 'table-block/internal'

/** The paths that lead to several values, the likeliest for a table first. */
export function findTablePaths(data: Data): string[] {
  const found: Array<{path: string; weight: number}> = []
  search(data, '', 0)
  return found.toSorted((a, b) => b.weight - a.weight).map(({path}) => path)

  function search(parent: Data, above: string, depth: number): void {
    if (parent.type !== 'mapping' || depth > 3 || found.length > 200) return

    for (const [key, {value}] of parent.entries) {
      const weight = weigh(value)
      if (weight > 0) found.push({path: above + key, weight})
      if (!holdsLikeRecords(value)) search(value, `${above}${key}.`, depth + 1)
    }
  }
}

/** Whether most of a list's items, or of a mapping's values, are records that have a key in common. */
export function holdsLikeRecords(data: Data | undefined): boolean {
  if (!data) return false
  const children = childrenOf(data).slice(0, 200)
  const counts = new Map<string, number>()
  for (const child of children)
    for (const key of child.type === 'mapping' ? child.entries.keys() : [])
      counts.set(key, (counts.get(key) ?? 0) + 1)
  const most = Math.max(0, ...counts.values())
  return most * 2 > children.length && (data.type === 'list' || most > 1)
}

/** About how many cells it would give. Records count for more than lone values. */
function weigh(data: Data): number {
  const children = childrenOf(data)
  if (!holdsLikeRecords(data))
    return children.filter(({type}) => type === 'text').length / 10
  return children.reduce((sum, child) => sum + childrenOf(child).length, 0)
}
