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
  const split = records.filter((record) => record.length > 1).length
  // A stray `;` is no separator, and a title has the heading row right below it.
  if (split * 2 < records.length || records[1]?.length === 1) return true
  const [, second = ''] = text.match(/\S.*/g) ?? []
  const [, ...parts] = second.split(separator)
  return (
    parts.every((part) => /^(?: |\d)/.test(part)) &&
    !records.slice(1).some((record) => record.length > 3)
  )
}
