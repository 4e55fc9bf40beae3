// Other syntaxes are only asked where a page's tables start and end. Most lines of a table have no say in that.
import type {Nodes, Root, TableRow} from 'mdast'
import type {PageParser} from '../page/create-parser.js'
import {parseWithout} from '../page/parse-without.js'
import {linesOf, tablesByLine} from '../page/places.js'
import type {Replacement} from './splice.js'

/** These can end what a table stands in. */
const mayMatter = /:::|\$\$|\*\/|^[\t >]*(?:```|~~~|$)/
/** These can make MDX refuse the page. */
const jsxMark = /[<{}]/

/** Gives a way to parse `source` without the other lines of the tables and fences in `tree`. */
export function createSkim(
  source: string,
  tree: Root
): (parser: PageParser) => Root {
  const own = tablesByLine(tree)

  return (parser) => {
    const cut: number[] = []
    const skimmed = parseWithout(
      source,
      (text, _offset, line) => {
        const isCut = isSpare(text, line, own.get(line))
        if (isCut) cut.push(line)
        return isCut
      },
      parser
    )
    const seen = tablesByLine(skimmed)
    // Where this syntax sees something else, every line may count.
    return cut.every((line) => isAlike(seen.get(line), own.get(line)))
      ? skimmed
      : parser.parse(source)
  }
}

function isSpare(text: string, line: number, node: Nodes | undefined): boolean {
  if (!node || mayMatter.test(text) || jsxMark.test(text)) return false
  const {first, last} = linesOf(node)
  if (line < first + 3 || line === last) return false
  return node.type === 'code' ? Boolean(node.lang) : /^[\t >]*\|/.test(text)
}

function isAlike(a: Nodes | undefined, b: Nodes | undefined): boolean {
  return (
    a?.type === b?.type &&
    a?.position?.start.offset === b?.position?.start.offset
  )
}

/** A new table or fence without the lines that have no say in where it ends. */
export function toSketch(replacement: Replacement): Replacement {
  const [node, other] = replacement.written
  if (other || (node?.type !== 'table' && node?.type !== 'code'))
    return replacement
  const lines = replacement.markdown
    .split('\n')
    .filter((text, index) => index < 3 || mayMatter.test(text))
  const markdown = lines.join('\n')
  if (node.type === 'code') return {...replacement, markdown}

  const children = lines
    .slice(1)
    .map((): TableRow => ({type: 'tableRow', children: []}))
  return {...replacement, markdown, written: [{...node, children}]}
}
