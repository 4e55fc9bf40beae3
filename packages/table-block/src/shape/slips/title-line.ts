// Lines above the heading row are read as the heading row:
//
//   Stock
//   Counted in,January
//   Tool,Price,Count
import {quote} from '../../problems/problem.js'
import {isEmpty, type Data, type List, type Reading} from '../../read/data.js'
import {adviseSkip} from '../../languages/sheet/slips/sheet.js'

const sampleRows = 50

/** `first` is the row that is taken for the headings, `body` has those below it, and the list has all. */
export function warnOfTitle(
  first: List,
  body: Data[],
  {align, separator}: List,
  reading: Reading
): boolean {
  const isSheet = separator !== undefined
  // A pipe table's rule says where its headings are.
  const headings = !align && findHeadings(first, body)
  const title = first.items.find((item) => !isEmpty(item))
  if (!headings || title?.type !== 'text') return false
  if (!isSheet && (countFilled(first) > 1 || title !== first.items[0]))
    return false

  reading.warn(
    'title-line',
    isSheet
      ? adviseSkip(headings, reading)
      : `The first line, ${quote(title.value)}, looks like a title above the heading row, but is read as the heading row. Move it to the fence line as \`caption="…"\`, or give every column a heading.`,
    title
  )
  return true
}

/** The row that is more likely to hold the headings than `first` is. */
export function findHeadings(first: List, body: Data[]): List | undefined {
  const rows = body.slice(0, sampleRows).filter((row) => row.type === 'list')
  const widths = rows.map(widthOf).toSorted((a, b) => a - b)
  // With many lines above few rows, the last row is the better guide.
  const width = Math.max(
    widths[widths.length >> 1] ?? 0,
    widthOf(rows.at(-2)) === widthOf(rows.at(-1)) ? widthOf(rows.at(-1)) : 0
  )
  const isFull = (row: List) => countFilled(row) + countCorner(row) >= width
  if (isFull(first)) return
  const index = rows.findIndex(isFull)
  const headings = rows[index]
  if (!headings) return
  const fillsFew = countFilled(first) * 2 <= width
  if (fillsFew && (countFilled(first) === 1 || !hasNumber(headings)))
    return headings
  // A row that merely lacks a heading is followed by rows that are all alike.
  const next = rows[index + 1]
  return next && !hasNumber(headings) && hasNumber(next) ? headings : undefined
}

function widthOf(row: List | undefined): number {
  return (row?.items.findLastIndex((item) => !isEmpty(item)) ?? -1) + 1
}

function countFilled({items}: List): number {
  return items.filter((item) => !isEmpty(item)).length
}

/** A table with row headers often leaves its first heading empty. */
function countCorner({items: [corner]}: List): number {
  return corner && isEmpty(corner) ? 1 : 0
}

/** A year may well be a heading. */
function hasNumber({items}: List): boolean {
  return items.some(
    (item) =>
      item.type === 'text' &&
      /^\W{0,2}\d/.test(item.value) &&
      !/^(?:19|20)\d\d$/.test(item.value)
  )
}
