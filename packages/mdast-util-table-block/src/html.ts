// HTML tables have an entry of their own, so that rendering never loads the HTML parser.
import type {RootContent} from 'mdast'
import {createUsage, languages} from 'table-block/internal'
import {settingsOf, toHost, type WriteOptions} from './api.js'
import type {Conversion} from './convert/conversion.js'
import {findOnlyTable} from './convert/html/find-runs.js'
import {fromHtml} from './convert/html/from-html.js'
import {Refusal} from './convert/html/parse-table.js'
import {toHtml} from './convert/html/to-html.js'
import {withoutExtras} from './tree/boundaries.js'
import {usedLabels} from './tree/labels.js'
import type {TableBlock} from './tree/nodes.js'

export interface ToHtmlOptions {
  /** Write the tags as JSX, for MDX. Default: `false`. */
  jsx?: boolean | null | undefined
}

export interface ConvertedBlock {
  /** Absent if the nodes are not one table, or if that cannot be a block at all. */
  block: TableBlock | undefined
  /** Names what the block does not hold, or says why there is none. Empty if nothing is lost. */
  losses: string[]
}

/** Turns a block into `html` nodes for its tags, with the Markdown of its cells between them. */
export function tableBlockToHtml(
  block: TableBlock,
  options: ToHtmlOptions = {}
): RootContent[] {
  return toHtml(withoutExtras(block), {isJsx: options.jsx ?? false})
}

/** Turns the nodes of one table into a block: HTML, HTML with Markdown between, or a JSX element. */
export function htmlToTableBlock(
  nodes: RootContent[],
  options: WriteOptions = {}
): ConvertedBlock {
  const table = findOnlyTable(nodes)
  if (!table)
    return {block: undefined, losses: ['The nodes are not one whole table']}

  const labels = new Set(nodes.flatMap(usedLabels))
  const conversion: Conversion = {
    host: {...toHost(options), labels, usage: createUsage()},
    others: [],
    settings: settingsOf(options),
    bare: options.bare ?? false,
    lossy: true,
    report() {}
  }
  const wanted = options.language ?? 'yaml'
  const language = languages[wanted].separator ? 'yaml' : wanted

  try {
    const {block, losses} = fromHtml(table, language, conversion)
    return {block, losses}
  } catch (error) {
    if (error instanceof Refusal)
      return {block: undefined, losses: [error.message]}
    throw error
  }
}
