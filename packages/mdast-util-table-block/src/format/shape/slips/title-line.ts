// A title above the heading row is read as the heading row:
//
//   Stock
//   Tool,Price
import {quote} from '../../problems/problem.js'
import {isEmpty, type Data, type List, type Reading} from '../../read/data.js'

export function warnOfTitle(
  first: List,
  body: Data[],
  reading: Reading
): boolean {
  const [title, ...rest] = first.items
  const [next] = body
  const isWide = (row: Data | undefined) =>
    row?.type === 'list' &&
    row.items.filter((item) => !isEmpty(item)).length > 1
  const isTitle =
    title?.type === 'text' &&
    !isEmpty(title) &&
    rest.every(isEmpty) &&
    isWide(next) &&
    body.filter(isWide).length * 2 > body.length

  if (isTitle) {
    reading.warn(
      'title-line',
      `The first line, ${quote(title.value)}, looks like a title above the heading row, but is read as the heading row. Move it to the fence line as \`caption="…"\`, or give every column a heading.`,
      title
    )
  }

  return isTitle
}
