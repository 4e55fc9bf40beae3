import type {Draft, DraftBlock} from './draft.js'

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

  const [heading = '', ...lines] = rows.map((row) =>
    row
      .map((cell) => writeField(cell, keys.length))
      .join(separator)
      // A row of bare separators would count as a blank line.
      .replace(/^[\t,]*$/, '""$&')
  )
  // A separator at the end of every line would make no column.
  const text = [heading.replace(/[\t,]$/, '$&""'), ...lines].join('\n')
  const couldMislead = separator === ',' && /[\t;]|^"?sep=/i.test(text)
  return couldMislead ? 'sep=,\n' + text : text
}

function writeField(cell: Draft, width: number): string {
  const isDocument = typeof cell === 'object' && cell && 'document' in cell
  const text = isDocument ? cell.document : typeof cell === 'string' ? cell : ''
  const looksDivided = width === 1 && /\|| {2}/.test(text)
  return looksDivided || /[\t\n\r",]|^\s|\s$/.test(text)
    ? `"${text.replaceAll('"', '""')}"`
    : text
}
