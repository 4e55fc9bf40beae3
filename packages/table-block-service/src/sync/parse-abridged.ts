// Parsing a long pipe table costs more than writing it anew, and syncing has no use for its rows.
import type {Root} from 'mdast'
import type {Point} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import type {PageParser} from '../page/create-parser.js'

/** Rows that were left out, and where they would start in the shorter text. */
interface Cut {
  at: number
  length: number
  lines: number
}

/** At the start of a text or below a comment: blank lines, a heading row, and the rule under it. */
const tableTop =
  /(?:^|-->|\*\/\})(?:[\t >]*\r?\n){1,3}([\t >]*\|)[^\n]*\n\1[ :|-]+\r?\n/g
/** Were the table a part of raw HTML, these could end that. */
const mayEndHtml = /-->|\?>|\]\]>|<\/(?:pre|script|style|textarea)|table-block/i

/** Parses a page without the rows of its synced pipe tables. All other nodes have their true positions. */
export function parseAbridged(source: string, parser: PageParser): Root {
  const cuts: Cut[] = []
  let text = ''
  let done = 0

  for (const {0: top, 1: edge = '', index} of source.matchAll(tableTop)) {
    const start = index + top.length
    let end = start
    let lines = 0

    for (; source.startsWith(edge, end); lines++) {
      const next = source.indexOf('\n', end) + 1
      if (next === 0 || mayEndHtml.test(source.slice(end, next))) break
      end = next
    }

    text += source.slice(done, start)
    done = end
    if (lines > 0) cuts.push({at: text.length, length: end - start, lines})
  }

  const tree = parser.parse(text + source.slice(done))
  const restore = (point: Point): Point =>
    cuts
      .filter(({at}) => at <= (point.offset ?? 0))
      .reduce(
        ({line, column, offset = 0}, {length, lines}) => ({
          line: line + lines,
          column,
          offset: offset + length
        }),
        point
      )

  if (cuts.length > 0) {
    visit(tree, (node) => {
      const {position} = node
      if (position)
        node.position = {
          start: restore(position.start),
          end: restore(position.end)
        }
    })
  }

  return tree
}
