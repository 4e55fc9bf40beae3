// GFM's parser is slow on a long pipe table, and takes 100 kB for each row. The rows can be read without it.
import type {Root, Table} from 'mdast'
import {findBlocks} from 'mdast-util-table-block/internal'
import {buildRows, type RowText} from 'mdast-util-table-block/internal/convert'
import {createHost} from 'remark-table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import type {PageParser} from './create-parser.js'
import {splitLines} from './margin.js'
import {parseWithout} from './parse-without.js'
import {linesOf, tablesByLine} from './places.js'

/** After its margin, a row whose cells mean the same alone. In MDX, JSX and expressions do not. */
const plainRow = /^([\t >]*)\|(?!.*(?:\|\||\0)).*(?<!\\)\|$/
/** So many rows at the top of a table are left to the parser. */
const parsedRows = 3

/** Gives the same tree as `parser.parse(source)`. Without `needsRows`, a long table has only some of its rows. */
export function parseLong(
  source: string,
  parser: PageParser,
  isMdx?: boolean | null,
  needsRows = true
): Root {
  const marginOf = (text = '') =>
    isMdx && /[<{]/.test(text) ? undefined : plainRow.exec(text)?.[1]
  const lines = splitLines(source)
  const margins = lines.map((text) => /^[\t >]*(?=\|)/.exec(text)?.[0])
  const cut = new Map<number, RowText>()
  /** The lines that looked like rows, but are code or the like. */
  const others = new Set<number>()

  try {
    return parse()
  } catch {
    // The error is to have its true place.
    return parser.parse(source)
  }

  function parse(): Root {
    const tree = parseWithout(source, isSpare, parser)
    const owners = tablesByLine(tree)
    const tables = new Map<Table, RowText[]>()
    const {size} = others

    for (const [line, row] of cut) {
      const table = owners.get(line)
      if (table?.type !== 'table' || line < linesOf(table).first + parsedRows)
        others.add(line)
      else if (!tables.get(table)?.push(row)) tables.set(table, [row])
    }

    cut.clear()
    if (others.size > size) return parse()
    if (needsRows && tables.size > 0) putBack(tables, tree)
    return tree
  }

  /** The rows around it stay, so that the parser says whether they are one table. */
  function isSpare(text: string, offset: number, line: number): boolean {
    if (line <= parsedRows || line >= lines.length || others.has(line))
      return false
    const margin = marginOf(text)
    if (margin === undefined) return false
    const around = margins.slice(line - 1 - parsedRows, line + 1)
    if (around.some((one) => one !== margin)) return false
    const point = (at: number) => ({
      line,
      column: margin.length + at + 1,
      offset: offset + margin.length + at
    })
    cut.set(line, {
      text: text.slice(margin.length),
      locate: (start, end) => ({start: point(start), end: point(end)})
    })
    return true
  }

  function putBack(tables: Map<Table, RowText[]>, tree: Root): void {
    const host = {
      ...createHost(parser.freeze(), new VFile(), {}),
      labels: findBlocks(tree, createTags({})).labels
    }
    for (const [table, rows] of tables)
      table.children = [...table.children, ...buildRows(rows, host)].toSorted(
        (a, b) => linesOf(a).first - linesOf(b).first
      )
  }
}
