// Parsing a long pipe table costs more than writing it anew, and syncing has no use for its rows.
import type {Root} from 'mdast'
import type {Range} from 'table-block/internal'
import type {PageParser} from '../page/create-parser.js'
import {parseWithout} from '../page/parse-without.js'

/** At the start of a text or below a comment: blank lines, a heading row, and the rule under it. */
const tableTop =
  /(?:^|-->|\*\/\})(?:[\t >]*\r?\n){1,3}([\t >]*\|)[^\n]*\n\1[ :|-]+\r?\n/g
/** Were the table a part of raw HTML, these could end that. */
const mayEndHtml = /-->|\?>|\]\]>|<\/(?:pre|script|style|textarea)|table-block/i

/** Parses a page without the rows of its synced pipe tables. All other nodes have their true positions. */
export function parseAbridged(source: string, parser: PageParser): Root {
  const cuts: Range[] = []

  for (const {0: top, 1: edge = '', index} of source.matchAll(tableTop)) {
    const start = index + top.length
    let end = start

    while (source.startsWith(edge, end)) {
      const next = source.indexOf('\n', end) + 1
      if (next === 0 || mayEndHtml.test(source.slice(end, next))) break
      end = next
    }

    if (end > start) cuts.push({start, end})
  }

  return parseWithout(source, cuts, parser)
}
