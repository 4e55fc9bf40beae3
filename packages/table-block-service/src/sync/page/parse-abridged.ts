// Parsing a long table costs more than writing it anew, and syncing has no use for its rows.
import type {Root} from 'mdast'
import {commentEnd} from 'table-block/internal'
import type {PageParser} from '../../page/create-parser.js'
import {parseWithout} from '../../page/parse-without.js'

const gap = String.raw`(?:[\t >]*\r?\n){1,9}`
/** At the start of a text or below a comment: perhaps a caption, then a heading row, and the rule under it. */
const tableTop = new RegExp(
  String.raw`(?:^|${commentEnd.source})(?:${gap}(?![\t >]*(?:\x60{3}|~{3}))[^\n|]{1,999}\n)?${gap}([\t >]*\|)[^\n]*\n\1[ :|-]+\r?\n`,
  'g'
)
/** Were the table a part of raw HTML, these could end that. */
const htmlEnd = /-->|\?>|\]\]>|table-block/i
/** So could the end of one of these, if a line opens it. */
const rawStart = /^[\t >*+\d.)-]*<(?:pre|script|style|textarea)/im
const rawEnd = /<\/(?:pre|script|style|textarea)/i

/** A row of an HTML table as we write it. */
const htmlRow =
  /(?<=^<(?:\/tr|tbody)>\r?\n)<tr>\r?\n(?:(?!<\/?t(?:able|r)\b).*\r?\n){1,999}<\/tr>\r?\n/gm
/** These could open something that goes on below the row. */
const mayStayOpen =
  /^[\t >*+\d.)-]*(?:```|~~~|\$\$|:::|\{|<[!?]|<(?:pre|script|style|textarea))/im

/** Parses a page without the rows of its synced tables. All other nodes have their true positions. */
export function parseAbridged(source: string, parser: PageParser): Root {
  const hasRaw = rawStart.test(source)
  const mayEndHtml = (text: string) =>
    htmlEnd.test(text) || (hasRaw && rawEnd.test(text))
  /** By the offset of its first row, what starts each line of a table. */
  const edges = new Map(
    Array.from(source.matchAll(tableTop), ({0: top, 1: own, index}) => [
      index + top.length,
      own
    ])
  )
  const rowEnds = new Map(
    [...source.matchAll(htmlRow)]
      .filter(([row]) => !mayEndHtml(row) && !mayStayOpen.test(row))
      .map(({0: row, index}) => [index, index + row.length])
  )
  let rowEnd = 0
  let edge: string | undefined
  let mayEnd = false

  return parseWithout(
    source,
    (text, offset) => {
      rowEnd = rowEnds.get(offset) ?? rowEnd
      if (offset < rowEnd) return true
      edge = edges.get(offset) ?? edge
      if (edge && !text.startsWith(edge)) edge = undefined
      // Below the end of raw HTML, a row would open a paragraph.
      const isBelowEnd = mayEnd
      mayEnd = mayEndHtml(text)
      return edge !== undefined && !mayEnd && !isBelowEnd
    },
    parser
  )
}
