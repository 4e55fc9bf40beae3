import type {RootContent, Table} from 'mdast'
import {toMarkdown, type Options} from 'mdast-util-to-markdown'
import {BlockError, Budget, listWords} from 'table-block/internal'
import type {Position, Usage} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import type {Host} from '../expand/host.js'
import {createMessage} from '../tree/message.js'
import type {OtherSyntax} from './other-syntaxes.js'

/** What converting one document needs. */
export interface Conversion {
  host: Host & {usage: Usage}
  /** Further syntaxes under which the result must mean the same. */
  others: readonly OtherSyntax[]
  /** How cells are written: the host's `toMarkdown` extensions and settings. */
  settings: Options
  lossy: boolean
  /** New YAML has no quotes that our reader does not need. */
  bare?: boolean | undefined
  /** Only the text of new pipe tables is used, so their nodes may lack cells, and no plugin changes them. */
  isTextOnly?: boolean | undefined
  report: (message: VFileMessage) => void
}

/** Counts the cells that a table would have as a block. Gives the reason if the page has no room for them. */
export function spendCells(
  cells: number,
  place: Position | undefined,
  {host}: Conversion
): string | undefined {
  const {usage} = host
  usage.bytes += (place?.end.offset ?? 0) - (place?.start.offset ?? 0)

  try {
    new Budget(host.limits, usage).spendCells(cells, {start: 0, end: 0})
    return undefined
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    return `As a block it would have ${cells} cells, with the empty ones, which passes the page’s limit`
  }
}

/** Reports what the form that it goes `to` cannot hold, and says whether to convert all the same. */
export function acceptLosses(
  losses: string[],
  {
    from = 'block',
    to,
    place
  }: {from?: 'block' | 'table'; to: string; place: Position | undefined},
  {lossy, report}: Conversion
): boolean {
  if (losses.length === 0) return true
  const outcome = lossy
    ? 'The text of the cells is kept.'
    : `The ${from} is left as it is. Use \`lossy\` to convert it all the same; the text of the cells is kept.`
  const reason = `${to} cannot hold ${listWords(losses)}. ${outcome}`
  const message = createMessage(
    lossy ? 'info' : 'warning',
    'lossy',
    reason,
    place,
    !lossy && 'lossy'
  )
  report(Object.assign(message, {losses}))
  return lossy
}

/** What takes the place of a target. */
export interface Converted {
  nodes: RootContent[]
  /** Gives their Markdown, in which the cells keep their spelling. */
  write: () => string
  /** A new pipe table among the nodes, with a way to write it as it is by then. */
  pipes?: {table: Table; write: () => string}
}

export function writeNodes(
  children: RootContent[],
  {settings}: Conversion
): string {
  return toMarkdown({type: 'root', children}, settings).trimEnd()
}
