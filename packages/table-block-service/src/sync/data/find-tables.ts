// Where in a file that was written for another program a table could be.
import {childrenOf, type Data} from 'table-block/internal'
import {childOf} from 'table-block/internal/records'

/** The paths that lead to several values, the likeliest for a table first. */
export function findTablePaths(data: Data): string[] {
  const found: Array<{path: string; weight: number}> = []
  search(data, '', 0)
  return found.toSorted((a, b) => b.weight - a.weight).map(({path}) => path)

  function search(parent: Data, above: string, depth: number): void {
    if (parent.type !== 'mapping' || depth > 3 || found.length > 200) return

    for (const [key, {value}] of parent.entries) {
      const children = childrenOf(value)
      // A lone record shows by its description, as an action's one output does.
      const isLone =
        children.length === 1 && childOf(children[0], 'description')
      const hasRecords = isLone || holdsLikeRecords(value)
      // About how many cells it would give. Records count for more than lone values.
      const weight = hasRecords
        ? children.flatMap(childrenOf).length
        : children.filter(({type}) => type === 'text').length / 10
      if (weight > 0) found.push({path: above + key, weight})
      if (!hasRecords) search(value, `${above}${key}.`, depth + 1)
    }
  }
}

/** Whether most of a list's items, or of a mapping's values, are records that have a key in common. */
export function holdsLikeRecords(data: Data | undefined): boolean {
  const children = data ? childrenOf(data).slice(0, 200) : []
  const counts = new Map<string, number>()
  for (const child of children)
    for (const key of child.type === 'mapping' ? child.entries.keys() : [])
      counts.set(key, (counts.get(key) ?? 0) + 1)
  const most = Math.max(0, ...counts.values())
  return most * 2 > children.length && (data?.type === 'list' || most > 1)
}
