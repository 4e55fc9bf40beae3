// Under one heading, the commas of prose and of numbers divide nothing:
//
//   Name
//   Smith, John

/** `records` are the first lines of CSV, split at `separator`. */
export function isOneColumn(
  records: string[][],
  text: string,
  separator: string
): boolean {
  if (separator === '\t' || records[0]?.length !== 1) return false
  const split = records.filter((record) => record.length > 1)
  // A stray `;` is no separator.
  if (split.length * 2 < records.length) return true
  // Below a title, this line would be the heading row.
  const [, ...parts] =
    text
      .split('\n')
      .find((line) => line.includes(separator))
      ?.split(separator) ?? []
  return (
    parts.every((part) => /^[ \d]/.test(part)) &&
    split.every((record) => record.length <= 3)
  )
}
