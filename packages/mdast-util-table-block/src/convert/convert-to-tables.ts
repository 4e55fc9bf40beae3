import {markdownTable} from 'markdown-table'
import type {Code, Nodes, RootContent, Table} from 'mdast'
import stringWidth from 'string-width'
import {buildBlocks} from '../expand/build-blocks.js'
import {languageOf} from '../format/options/tags.js'
import {
  listWords,
  quote,
  type Position,
  type RuleId
} from '../format/problems/problem.js'
import type {Observer} from '../format/read/data.js'
import {foreignWords} from '../format/read/read-fence-line.js'
import {fenceOf} from '../tree/find-blocks.js'
import {createMessage} from '../tree/message.js'
import type {TableBlock} from '../tree/nodes.js'
import {CellWriter} from '../write/write-cell.js'
import {replaceTables, type Conversion} from './conversion.js'
import {findOtherLosses} from './other-syntaxes.js'
import {tableBlockToTable} from './to-table.js'

/** Writes a table that the conversion made, with the spelling that its cells had. */
export type WriteTable = (compact: boolean) => string

/** What these warn of is in the block's text, but not in its nodes. */
const ignoredSettings = new Set<string>([
  'group-by',
  'invalid-option',
  'invalid-style',
  'unknown-option'
] satisfies RuleId[])

/** Replaces each block in `tree` with a pipe table, and gives a writer for each. */
export function convertToTables(
  tree: Nodes,
  conversion: Conversion
): Map<Table, WriteTable> {
  const {host, others, settings, lossy, report} = conversion
  const writers = new Map<Table, WriteTable>()
  const spellings = new Map<Position, string>()
  const writer = new CellWriter({
    settings,
    parser: host,
    spell: ({position}) => position && spellings.get(position)
  })

  replaceTables(tree, (node) => {
    const losses = new Set<string>()
    const block = read(node, losses)
    return block && convert(block, losses, fenceOf(node))
  })

  return writers

  function read(
    node: RootContent,
    losses: Set<string>
  ): TableBlock | undefined {
    const code = fenceOf(node)
    if (!code) return node.type === 'tableBlock' ? node : undefined
    const language = languageOf(code.lang, host.tags)
    if (!language) return

    const observer: Observer = {
      comment: () => losses.add('comments'),
      hiddenValue: (option) => losses.add(`values that \`${option}\` hides`)
    }
    const [built] = buildBlocks([{code, language}], {
      ...host,
      rendersOnly: true,
      spellings,
      observe: () => observer
    })
    if (!built) return

    for (const message of built.messages) {
      report(message)
      if (ignoredSettings.has(message.ruleId ?? ''))
        losses.add('ignored settings')
    }

    const isBroken = built.messages.some(({fatal}) => fatal)
    return built.node.type === 'tableBlock' && !isBroken
      ? built.node
      : undefined
  }

  function convert(
    block: TableBlock,
    unseen: Set<string>,
    code: Code | undefined
  ): RootContent[] | undefined {
    const {table, caption, definitions, losses} = tableBlockToTable(block)
    const words = foreignWords(block.meta ?? '')
    const cells = writeCells(table).flat()
    const unfaithful = cells.find(({isFaithful}) => !isFaithful)
    losses.push(...unseen)
    if (words) losses.push(`${quote(words)} on the fence line`)
    if (unfaithful) losses.push(`the markup of ${quote(unfaithful.value)}`)

    for (const syntax of others) {
      if (code && losses.length === 0)
        losses.push(...findOtherLosses(code, cells, syntax))
    }

    if (losses.length > 0) {
      const outcome = lossy
        ? 'The text of the cells is kept.'
        : 'The block is left as it is. Use `lossy` to convert it all the same; the text of the cells is kept.'
      const reason = `A pipe table cannot hold ${listWords(losses)}. ${outcome}`
      report(
        createMessage(
          lossy ? 'info' : 'warning',
          'lossy',
          reason,
          block.position
        )
      )
      if (!lossy) return
    }

    // Later plugins may change the cells, so they are written again at the end.
    writers.set(table, (compact) =>
      markdownTable(
        writeCells(table).map((row) => row.map(({value}) => value)),
        {
          align: table.align,
          alignDelimiters: !compact,
          stringLength: stringWidth
        }
      )
    )
    return [...caption, table, ...definitions]
  }

  function writeCells(table: Table) {
    return table.children.map((row) =>
      row.children.map((cell) => writer.writePiped(cell.children))
    )
  }
}
