// Finds pipe tables without parsing the page, since this runs as the cursor moves.
import {readPipeTable} from 'table-block/internal'
import {isForeignRow} from '../convert/templates.js'
import {prefixOf, trimMargin} from '../page/margin.js'
import {endsTable, ruleLine} from '../page/pipe-lines.js'
import type {FenceLines, PageText} from './find-fence.js'
import {listFences} from './find-fence.js'

/** The blocks and the pipe tables that stand in no fence, in the order of the page. */
export function* listTables(page: PageText): Generator<FenceLines> {
  let from = 0

  for (const fence of listFences(page)) {
    yield* listPipes(page, from, fence.first)
    if (fence.language) yield fence
    from = fence.last + Number(fence.isClosed)
  }

  yield* listPipes(page, from, page.lineCount)
}

/** Each counts as a fence that has no lines of its own. */
function* listPipes(
  page: PageText,
  from: number,
  to: number
): Generator<FenceLines> {
  for (let rule = from + 1; rule < to; rule++) {
    const [ruleText, margin] = ruleLine.exec(page.lineAt(rule).text) ?? []
    if (ruleText === undefined || margin === undefined) continue
    const head = page.lineAt(rule - 1).text
    const prefix = prefixOf(head)
    const lead = /[^\t >]/.test(prefix) ? prefix.length : 0
    const headings = head.slice(prefix.length)
    if (
      depthOf(prefix) !== depthOf(margin) ||
      margin.length < lead ||
      endsTable.test(headings) ||
      !readPipeTable(`${headings}\n${ruleText.slice(margin.length)}`)
    )
      continue

    const rowAt = (line: number) =>
      line < to ? findRow(page.lineAt(line).text, margin) : undefined
    let last = rule + 1
    while (rowAt(last) && !isForeignRow(rowAt(last) ?? '')) last++
    let below = last
    while (isForeignRow(rowAt(below) ?? '')) below++

    yield {
      language: undefined,
      first: rule - 2,
      last,
      isClosed: true,
      margin,
      mark: '',
      meta: '',
      lead,
      obstacle: rowAt(below)?.includes('|')
        ? `Line ${last + 1} stands between this table’s rows, and only your site knows what it makes of them. Edit the table’s text.`
        : undefined
    }
    rule = last
  }
}

/** A line's text without its margin, if it goes on with the table above it. */
function findRow(line: string, margin: string): string | undefined {
  const text = trimMargin(line)
  const own = line.slice(0, line.length - text.length)
  const indent = widthOf(own) - widthOf(margin)
  // Up to three spaces of a margin may be the table's own, and more are those of a list.
  const isInside =
    depthOf(own) === depthOf(margin) &&
    indent < 4 &&
    (indent >= 0 || (indent > -4 && text.includes('|')))
  return isInside && !endsTable.test(text) && !/^<[^|]*>\s*$/.test(text)
    ? text
    : undefined
}

function depthOf(margin: string): number {
  return margin.split('>').length
}

function widthOf(margin: string): number {
  return margin.replaceAll('\t', '    ').length
}
