// Under one heading, the commas of prose and of numbers divide nothing:
//
//   Name
//   Smith, John

/** `widths` count the cells that `separator` makes of the first lines. */
export function isOneColumn(
  widths: number[],
  text: string,
  separator: string
): boolean {
  if (separator === '\t' || widths[0] !== 1) return false
  const split = widths.filter((width) => width > 1)
  // A stray `;` is no separator.
  if (split.length * 2 < widths.length) return true
  // Below a title, this line would be the heading row.
  const [, ...parts] =
    text
      .split('\n')
      .find((line) => line.includes(separator))
      ?.split(separator) ?? []
  return (
    parts.every((part) => /^[ \d]/.test(part)) &&
    split.every((width) => width <= 3)
  )
}
