// A site may read a page with other syntax than the converter does. These check that it still sees the same.
import type {Code} from 'mdast'
import {quote} from 'table-block/internal/basics'
import type {Host} from '../expand/host.js'
import {buildFence} from '../write/build-fence.js'
import {isSame, isSamePiped} from '../write/signature.js'
import {readCell, readPipedCell, type Written} from '../write/write-cell.js'
import {liftHtml} from './pipe/lift-html.js'
import {takeSimpleRows} from './pipe/simple-rows.js'
import {tableBlockToTable} from './pipe/to-table.js'

export interface OtherSyntax extends Host {
  /** Completes “when the page is read as …”. */
  name: string
}

/** The first syntax in which `written`, in a block, is not what `typed` was in a pipe table. */
export function findDifferingSyntax(
  typed: string,
  written: Written,
  syntaxes: readonly OtherSyntax[]
): OtherSyntax | undefined {
  if (written.value === typed && !typed.includes('|')) return

  return syntaxes.find((syntax) => {
    const before = readPipedCell(closeBreaks(typed), syntax)
    // No site with this syntax can have had the cell.
    if (!before) return false
    const after = readCell(
      closeBreaks(written.value),
      written.isDocument,
      syntax
    )
    return !isSame(before, after) && !isSame(liftHtml(before), after)
  })
}

/** What the pipe table's `cells` lose of the block in `code`, as `syntax` reads the two. */
export function findOtherLosses(
  code: Code,
  cells: Written[],
  syntax: OtherSyntax,
  isAbridged: boolean
): string[] {
  const built = buildFence(code, {
    ...syntax,
    abridge: isAbridged
      ? (table) => takeSimpleRows(table)?.rest ?? table
      : undefined,
    readsAsPipes: true,
    rendersOnly: true
  })
  if (
    built?.node.type !== 'tableBlock' ||
    built.messages.some(({fatal}) => fatal)
  )
    return []
  const {table, losses} = tableBlockToTable(built.node)
  if (losses.length > 0) return losses

  const expected = table.children.flatMap((row) => row.children)
  const changed = cells.find(
    ({value}, index) =>
      !isSamePiped(
        expected[index]?.children ?? [],
        readPipedCell(value, syntax)
      )
  )
  return changed
    ? [
        `what ${quote(changed.value.replaceAll('\\|', '|'))} means when the page is read as ${syntax.name}`
      ]
    : []
}

/** MDX refuses `<br>`, but how a break is spelled should not decide what becomes of it. */
function closeBreaks(text: string): string {
  return text.replaceAll(/<\/?br\s*>/gi, '<br />')
}
