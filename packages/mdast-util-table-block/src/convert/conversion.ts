import type {Nodes, Parents, RootContent, Table} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import {
  BlockError,
  Budget,
  createUsage,
  listWords,
  type Position
} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import type {Host} from '../expand/host.js'
import {findCopies} from '../tree/find-copies.js'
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
  /** New YAML has no quotes that our reader does not need. */
  bare?: boolean | undefined
  /** Only the text of new pipe tables is used, so their nodes may lack cells, and no plugin changes them. */
  isTextOnly?: boolean | undefined
  /** Which pipe tables become blocks. Default: all. */
  isChosen?: ((table: Table) => boolean) | undefined
  report: (message: VFileMessage) => void
}

/** Replaces each outermost table, block or fence for which `convert` gives nodes. */
export function replaceTables(
  tree: Nodes,
  convert: (node: RootContent, parent: Parents) => RootContent[] | undefined,
  copies = findCopies(tree)
): void {
  if (!('children' in tree) || tree.type === 'paragraph') return
  const parent: {children: RootContent[]} = tree satisfies Parents

  parent.children = parent.children.flatMap((node) => {
    if (copies.has(node)) return node
    if (node.type === 'code' || node.type.startsWith('table'))
      return convert(node, tree) ?? node
    replaceTables(node, convert, copies)
    return node
  })
}

/** Counts the cells that a table would have as a block. Gives the reason if the page has no room for them. */
export function spendCells(
  cells: number,
  place: Position | undefined,
  {host}: Conversion
): string | undefined {
  const {usage = createUsage()} = host
  usage.bytes += (place?.end.offset ?? 0) - (place?.start.offset ?? 0)

  try {
    new Budget(host.limits, usage).spendCells(cells, {start: 0, end: 0})
    return undefined
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    return `As a block it would have ${cells} cells, with the empty ones, which passes the page’s limit`
  }
}

/** Reports what the new `form` cannot hold, and says whether to convert all the same. */
export function acceptLosses(
  losses: string[],
  form: string,
  place: Position | undefined,
  {lossy, report}: Conversion
): boolean {
  if (losses.length === 0) return true
  const outcome = lossy
    ? 'The text of the cells is kept.'
    : `The ${form === 'A table block' ? 'table' : 'block'} is left as it is. Use \`lossy\` to convert it all the same; the text of the cells is kept.`
  const reason = `${form} cannot hold ${listWords(losses)}. ${outcome}`
  report(
    Object.assign(
      createMessage(
        lossy ? 'info' : 'warning',
        'lossy',
        reason,
        place,
        !lossy && 'lossy'
      ),
      {losses}
    )
  )
  return lossy
}
