// Finds the records of a block that cannot be parsed, by its lines.
import {isSheet, type Language} from '../options/tags.js'
import type {Range} from '../problems/problem.js'
import {endOf, isComment, isItem, splitLines, type Line} from './split-lines.js'

export interface RawRecord extends Range {
  /** An empty record that can stand in its place. */
  standIn: string
  /** What has to stand around it for it to be read by itself. */
  before: string
  after: string
}

/** `isKeyed`: the records are the values of a mapping. */
export function splitRecords(
  source: string,
  language: Language,
  isKeyed: boolean
): RawRecord[] {
  const lines = splitLines(source)
  if (isSheet(language))
    return lines.map((line) => ({
      start: line.start,
      end: endOf(line),
      standIn: '?',
      before: '',
      after: ''
    }))
  return language === 'yaml' ? splitYaml(lines, isKeyed) : splitJs(source)
}

function splitYaml(all: Line[], isKeyed: boolean): RawRecord[] {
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
      records.push({
        start,
        end: endOf(line),
        standIn,
        before: ' '.repeat(column),
        after: ''
      })
    } else if (last) {
      last.end = endOf(line)
    }
  }

  return records
}

/** Each record has to start a line, or to follow the end of another, as in `}, {`. */
function splitJs(source: string): RawRecord[] {
  const holder =
    /["']?\b(?:contents|items)["']?\s*:\s*\[/.exec(source) ??
    /^(?:\s|\/\/.*\n)*\[/.exec(source)
  if (!holder) return []
  const from = holder.index + holder[0].length
  const first = from + source.slice(from).search(/[[{]/)
  const opener = source.charAt(first)
  const top = source.slice(source.lastIndexOf('\n', first) + 1, first)
  const indents = new Set([top.length, top.search(/\S|$/)])
  const starts = [first]
  let end = source.lastIndexOf(']')

  for (const {0: lead, 1: indent = '', 2: mark, index} of source.matchAll(
    /^([\t ]*)(?:\},? *(?=\{))?([[\]{])/gm
  )) {
    const at = index + lead.length - 1
    if (at <= first) continue
    if (mark === opener && indents.has(indent.length)) starts.push(at)
    if (mark !== ']' || indent.length >= top.length) continue
    end = at
    break
  }

  return starts.map((start, index) => {
    const next = starts[index + 1]
    const text = source
      .slice(start, next ?? Math.max(end, start))
      .replaceAll(/^[\t ]*\/\/.*/gm, (comment) => ' '.repeat(comment.length))
      .trimEnd()
    const standIn = next === undefined ? '{}' : '{},'
    return {
      start,
      end: start + text.length,
      standIn,
      before: '[',
      after: next === undefined ? '\n]' : '\n0]'
    }
  })
}
