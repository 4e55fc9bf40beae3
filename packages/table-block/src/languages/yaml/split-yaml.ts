import {endOf, isComment, isItem, splitLines} from '../split-lines.js'
import type {RawRecord} from '../syntax.js'

export function splitYaml(source: string, isKeyed: boolean): RawRecord[] {
  const all = splitLines(source)
  const holder = all.findLastIndex(
    ({indent, text}) =>
      indent === 0 && /^(?:---|contents:|items:)(?: +#.*)?$/.test(text)
  )
  const isHeld = holder !== -1 && !all[holder]?.text.startsWith('---')
  const lines = all.slice(holder + 1).filter((line) => !isComment(line))
  const column = lines[0]?.indent ?? 0
  const records: RawRecord[] = []

  for (const line of lines) {
    const {indent, start, text} = line
    const last = records.at(-1)
    // The block's next option ends the records.
    if (isHeld && indent === 0 && !isItem(line) && /^\w+:/.test(text)) break

    if (indent === column && (isKeyed || text[0] === '-')) {
      const standIn = isKeyed ? (/^[^:]+:/.exec(text)?.[0] ?? '') : '-'
      const before = ' '.repeat(column)
      records.push({start, end: endOf(line), standIn, before})
    } else if (last) {
      last.end = endOf(line)
    }
  }

  return records
}
