// The text of a new block, from a table's elements, from data or from rows.
import {describeText} from '../edit/grid.js'
import type {Draft} from '../languages/draft.js'
import {languages} from '../languages/index.js'
import type {Element} from '../layout/element.js'
import {PlacedTable} from '../layout/from-elements.js'
import {layOutTable} from '../layout/lay-out-table.js'
import type {Language} from '../options/tags.js'
import {unlessBroken} from '../problems/problem.js'
import {createQuietReading} from '../read/data.js'
import {isDecoded, quoteWord} from '../read/read-fence-line.js'
import {shapeFence, type BlockText} from '../shape/shape-fence.js'
import {draftBlock} from './draft-block.js'
import type {CellReader} from './draft-columns.js'

/** YAML stands in where `language` cannot say all of the table. */
export function writeTable<Node>(
  table: PlacedTable<Node>,
  reader: CellReader<Node>,
  language: Language,
  isBare: boolean
): BlockText {
  const {elements, node} = table
  // Any other element stands for a table with no rows, whose columns it does not show.
  const whole =
    elements.nameOf(node) === 'table'
      ? draftBlock(table, reader)
      : new Map<string, Draft>([
          ['empty', reader.write(node)],
          ['headers', new Map([['column1', '']])],
          ['contents', []]
        ])
  return (
    writeData(whole, {language}, isBare) ??
    writeTable(table, reader, 'yaml', isBare)
  )
}

/** With `isBare`, there are no quotes that our reader does not need. */
export function writeData(
  whole: Draft,
  fence: Omit<BlockText, 'value'>,
  isBare: boolean
): BlockText | undefined {
  const syntax = languages[fence.language]
  const value = syntax.write(whole, false)
  if (value === undefined) return
  const quoted = {...fence, value}
  const bare = isBare && syntax.isIndented && syntax.write(whole, true)
  if (!bare || bare === value) return quoted
  // Each value was tried alone. Together, `&a` and `*a` would be an anchor and its alias.
  const unquoted = {...fence, value: bare}
  return isSameBlock(quoted, unquoted) ? unquoted : quoted
}

/** A sheet, with its `options` on the fence line after any `others`. Gives nothing if they cannot stand there. */
export function writeRows(
  rows: string[][],
  language: Language,
  options: Record<string, string> = {},
  others: string[] = []
): BlockText | undefined {
  const words = Object.entries(options).map(
    ([name, value]) => `${name}=${quoteWord(value, '')}`
  )
  const meta = [...others, ...words].join(' ') || null
  // A line break would end the fence line.
  if (meta && (/[\n\\]/.test(meta) || isDecoded(meta))) return
  return writeData(rows, {language, meta}, false)
}

/** Whether `other` shows the table that `block` does, and gives no more warnings. */
export function isSameBlock(block: BlockText, other: BlockText): boolean {
  const before = unlessBroken(() => read(block))
  const after = unlessBroken(() => read(other))
  if (!before || !after) return false
  return after.doubts <= before.doubts && after.looks === before.looks
}

function read(block: BlockText): {looks: string; doubts: number} {
  let doubts = 0
  const doubt = () => (doubts += 1)
  // The caller has held the block to its page's limits.
  const limits = {cells: Infinity, depth: 100, size: Infinity}
  const {table} = shapeFence(block, createQuietReading(limits, {warn: doubt}))
  return {looks: JSON.stringify(listLooks(layOutTable(table))), doubts}
}

/** All of an element but its places. */
function listLooks({
  children,
  name,
  properties,
  rowIds,
  slot
}: Element): unknown[] {
  const {hasHardBreaks, kind, value = ''} = slot?.text ?? {}
  const text = [
    describeText(value, kind === 'document'),
    slot?.isMarkdown,
    hasHardBreaks
  ]
  return [name, properties, rowIds, text, children.map(listLooks)]
}
