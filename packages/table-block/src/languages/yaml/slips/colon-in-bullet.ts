// In a cell, items of one line are bullets, although YAML takes `: ` for a key:
//
//   - Install:
//       - Linux: run apt
//       - macOS: run brew
import {isMap, isScalar, type ParsedNode} from 'yaml'
import type {Range} from '../../../problems/problem.js'
import {asText, lineEnd} from '../../../read/data.js'
import type {Data, List, Text} from '../../../read/data.js'

/** `nodes` are the items of `list`, as the parser gave them. */
export function readAsBullets(
  list: List,
  nodes: ParsedNode[],
  source: string,
  asTyped: (range: Range) => Text
): Data[] | undefined {
  const keys = new Set<string>()

  for (const [index, item] of list.items.entries()) {
    const node = nodes[index]
    if (item.type === 'text' || item.asText) continue
    if (item.type === 'list' || !isMap(node) || node.flow) return
    const [pair, other] = node.items
    if (other || !isScalar(pair?.key) || item.end > lineEnd(source, item.start))
      return
    const [key = '', merged] = item.entries.keys()
    if (merged !== undefined || pair.key.source === '<<' || keys.has(key))
      return
    keys.add(key)
  }

  if (keys.size === 0) return
  return list.items.map((item) => (asText(item) ? item : asTyped(item)))
}
