// Other syntaxes are only asked where a page's tables start and end. Most lines of a table have no say in that.
import type {Nodes, Root, TableRow} from 'mdast'
import {isSimple} from 'mdast-util-table-block/internal/convert'
import type {PageParser} from '../page/create-parser.js'
import {splitLines} from '../page/margin.js'
import {parseWithout} from '../page/parse-without.js'
import {splitCells} from '../page/pipe-lines.js'
import {linesOf, tablesByLine} from '../page/places.js'
import type {Replacement} from './splice.js'

/** These can end what a table stands in. */
const mayMatter = /:::|\$\$|\*\/|^[\t >]*(?:```|~~~|$)/
/** MDX reads a whole page before it refuses a cell, so it first gets only so many rows that it might refuse. */
const firstDoubts = 20

/** Gives a way to parse `source` without the other lines of the tables and fences in `tree`. */
export function createSkim(
  source: string,
  tree: Root
): (parser: PageParser, isMdx: boolean) => Root {
  const own = tablesByLine(tree)
  const lines = splitLines(source)
  const spare = [...own.keys()].filter((line) =>
    isSpare(lines[line - 1] ?? '', line, own.get(line))
  )
  const doubtful = spare.filter(
    (line) =>
      own.get(line)?.type === 'table' && mayBeRefused(lines[line - 1] ?? '')
  )

  return (parser, isMdx) => {
    if (isMdx && doubtful.length > firstDoubts)
      skim(parser, doubtful.slice(0, firstDoubts))
    return skim(parser, isMdx ? doubtful : [])
  }

  function skim(parser: PageParser, kept: number[]): Root {
    const cut = new Set(spare)
    for (const line of kept) cut.delete(line)
    const skimmed = parseWithout(
      source,
      (_text, _offset, line) => cut.has(line),
      parser
    )
    const seen = tablesByLine(skimmed)
    // Where this syntax sees something else, every line may count.
    return [...cut].every((line) => isAlike(seen.get(line), own.get(line)))
      ? skimmed
      : parser.parse(source)
  }
}

function isSpare(text: string, line: number, node: Nodes | undefined): boolean {
  if (!node || mayMatter.test(text)) return false
  const {first, last} = linesOf(node)
  if (line < first + 3 || line === last) return false
  return node.type === 'code' ? Boolean(node.lang) : /^[\t >]*\|/.test(text)
}

function mayBeRefused(row: string): boolean {
  return /[<{}]/.test(row) && !splitCells(row).every(isSimple)
}

function isAlike(a: Nodes | undefined, b: Nodes | undefined): boolean {
  return (
    a?.type === b?.type &&
    a?.position?.start.offset === b?.position?.start.offset
  )
}

/** A new table or fence without the lines that have no say in where it ends. */
export function toSketch(replacement: Replacement): Replacement {
  const {markdown, written} = replacement
  const shorten = (text: string) =>
    text.split('\n').filter((line, index) => index < 3 || mayMatter.test(line))
  if (written.length === 1 && written[0]?.type === 'code')
    return {...replacement, markdown: shorten(markdown).join('\n')}

  // A pipe table can have a caption above it, and definitions below.
  const table = written.findLast((node) => node.type === 'table')
  const parts = markdown.split('\n\n')
  const at = parts.findLastIndex((part) => part.startsWith('|'))
  if (!table || at === -1) return replacement
  const lines = shorten(parts[at] ?? '')
  const children = lines
    .slice(1)
    .map((): TableRow => ({type: 'tableRow', children: []}))
  return {
    ...replacement,
    markdown: parts.with(at, lines.join('\n')).join('\n\n'),
    written: written.with(written.indexOf(table), {...table, children})
  }
}
