import type {Nodes, Parents, RootContent} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import type {VFileMessage} from 'vfile-message'
import type {Host} from '../expand/host.js'
import type {OtherSyntax} from './other-syntaxes.js'

/** What converting one document needs. */
export interface Conversion {
  host: Host
  /** Further syntaxes under which the result must mean the same. */
  others: readonly OtherSyntax[]
  /** How cells are written: the host's `toMarkdown` extensions and settings. */
  settings: Options
  lossy: boolean
  report: (message: VFileMessage) => void
}

/** Replaces each outermost table, block or fence for which `convert` gives nodes. */
export function replaceTables(
  tree: Nodes,
  convert: (node: RootContent) => RootContent[] | undefined
): void {
  if (!('children' in tree) || tree.type === 'paragraph') return
  const parent: {children: RootContent[]} = tree satisfies Parents

  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'code' || node.type.startsWith('table'))
      return convert(node) ?? node
    replaceTables(node, convert)
    return node
  })
}
