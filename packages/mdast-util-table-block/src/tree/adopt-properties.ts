import type {Nodes} from 'mdast'
import type {TableBlockElementData} from './nodes.js'

/** Gives `node` the attributes that a host's syntax, such as `{.wide}`, put on what it replaces. */
export function adoptProperties(node: Nodes, from: Nodes): void {
  const {hProperties: given}: TableBlockElementData = from.data ?? {}
  if (!given) return
  const {hProperties: own}: TableBlockElementData = node.data ?? {}
  const hProperties = {...own, ...given}
  const className = [own?.className ?? [], given.className ?? []]
    .flat()
    .filter((name) => !String(name).startsWith('language-'))
  hProperties.className = className.map(String)
  if (className.length === 0) delete hProperties.className
  node.data = Object.assign(node.data ?? {}, {hProperties})
}
