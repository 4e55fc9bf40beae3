import type {Nodes, Parents, RootContent} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import type {VFileMessage} from 'vfile-message'
import type {Host} from '../expand/host.js'
import {listWords, type Position} from '../format/problems/problem.js'
import {createMessage} from '../tree/message.js'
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
  convert: (node: RootContent, parent: Parents) => RootContent[] | undefined
): void {
  if (!('children' in tree) || tree.type === 'paragraph') return
  const parent: {children: RootContent[]} = tree satisfies Parents

  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'code' || node.type.startsWith('table'))
      return convert(node, tree) ?? node
    replaceTables(node, convert)
    return node
  })
}

/** Reports what the new `form` cannot hold, and says whether to convert all the same. */
export function acceptLosses(
  losses: string[],
  form: 'A pipe table' | 'An HTML table' | 'A table block',
  place: Position | undefined,
  {lossy, report}: Conversion
): boolean {
  if (losses.length === 0) return true
  const outcome = lossy
    ? 'The text of the cells is kept.'
    : `The ${form === 'A table block' ? 'table' : 'block'} is left as it is. Use \`lossy\` to convert it all the same; the text of the cells is kept.`
  const reason = `${form} cannot hold ${listWords(losses)}. ${outcome}`
  report(createMessage(lossy ? 'info' : 'warning', 'lossy', reason, place))
  return lossy
}
