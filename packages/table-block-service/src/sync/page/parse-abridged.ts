// Parsing a long pipe table costs more than writing it anew, and syncing has no use for its rows.
import type {Root} from 'mdast'
import {commentEnd} from 'table-block/internal'
import type {PageParser} from '../../page/create-parser.js'
import {parseWithout} from '../../page/parse-without.js'

/** At the start of a text or below a comment: blank lines, a heading row, and the rule under it. */
const tableTop = new RegExp(
  String.raw`(?:^|${commentEnd.source})(?:[\t >]*\r?\n){1,3}([\t >]*\|)[^\n]*\n\1[ :|-]+\r?\n`,
  'g'
)
/** Were the table a part of raw HTML, these could end that. */
const mayEndHtml = /-->|\?>|\]\]>|<\/(?:pre|script|style|textarea)|table-block/i

/** Parses a page without the rows of its synced pipe tables. All other nodes have their true positions. */
export function parseAbridged(source: string, parser: PageParser): Root {
  /** By the offset of its first row, what starts each line of a table. */
  const edges = new Map(
    Array.from(source.matchAll(tableTop), ({0: top, 1: own, index}) => [
      index + top.length,
      own
    ])
  )
  let edge: string | undefined

  return parseWithout(
    source,
    (text, offset) => {
      edge = edges.get(offset) ?? edge
      if (edge && (!text.startsWith(edge) || mayEndHtml.test(text)))
        edge = undefined
      return edge !== undefined
    },
    parser
  )
}
