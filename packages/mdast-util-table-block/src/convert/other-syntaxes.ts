// A site may read a page with other syntax than the converter does. These check that it still sees the same.
import type {Element} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {buildBlocks} from '../expand/build-blocks.js'
import type {Host} from '../expand/host.js'
import {isSame, isSamePiped} from '../write/signature.js'
import {readCell, readPipedCell, type Written} from '../write/write-cell.js'
import {liftHtml} from './pipe/lift-html.js'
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
  const line = typed.replaceAll('\\|', '|')
  if (written.value === line && !mayKeepEscapes(typed)) return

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

/** In math, an expression and an attribute's value, `\|` is not the same as `|`. */
function mayKeepEscapes(typed: string): boolean {
  const start = typed.search(/[${]|=\s*["']/)
  const pipe = start === -1 ? -1 : typed.indexOf('|', start)
  return pipe !== -1 && /["$'}]/.test(typed.slice(pipe))
}

/** What the pipe table's `cells` lose of a block's `elements`, as `syntax` reads the two. */
export function findOtherLosses(
  elements: Element,
  cells: Written[],
  syntax: OtherSyntax
): string[] {
  const [built] = buildBlocks(
    [{value: '', locate: () => undefined, layOut: () => elements}],
    {...syntax, readsAsPipes: true, rendersOnly: true}
  )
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
  if (!changed) return []
  const typed = quote(changed.value.replaceAll('\\|', '|'))
  return [`what ${typed} means when the page is read as ${syntax.name}`]
}

/** MDX refuses `<br>`, but how a break is spelled should not decide what becomes of it. */
function closeBreaks(text: string): string {
  return text.replaceAll(/<\/?br\s*>/gi, '<br />')
}
