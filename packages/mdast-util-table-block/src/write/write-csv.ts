import type {DraftBlock} from './draft.js'

/** Gives nothing for a block that needs more than headings and text. */
export function writeCsv(
  {headers, records, options}: DraftBlock,
  separator: ',' | '\t'
): string | undefined {
  const keys = [...(headers ?? records[0] ?? []).keys()].map(String)
  const rows = [
    headers ? [...headers.values()] : keys,
    ...records.map((record) => keys.map((key) => record.get(key) ?? null))
  ]
  const isSimple = rows.every((row) =>
    row.every((cell) => !(cell instanceof Map))
  )
  if (options.size > 0 || !isSimple) return

  return writeRows(
    rows.map((row) =>
      row.map((cell) =>
        typeof cell === 'string'
          ? cell
          : typeof cell === 'object' && cell && 'document' in cell
            ? cell.document
            : ''
      )
    ),
    separator
  )
}

/** The text of a block with these rows. */
export function writeRows(rows: string[][], separator: ',' | '\t'): string {
  const [heading = '', ...lines] = rows.map((row) => writeLine(row, separator))
  // A separator at the end of every line would make no column.
  const text = [heading.replace(/[\t,]$/, '$&""'), ...lines].join('\n')
  const couldMislead = separator === ',' && /[\t;]|^"?sep=/i.test(text)
  return couldMislead ? 'sep=,\n' + text : text
}

export function writeLine(row: string[], separator: ',' | '\t'): string {
  const fields = row.map((text) => {
    const looksDivided = row.length === 1 && /\|| {2}/.test(text)
    return looksDivided || /[\t\n\r",]|^\s|\s$/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text
  })
  // A row of bare separators would count as a blank line.
  return fields.join(separator).replace(/^[\t,]*$/, '""$&')
}
