import type {Adapter, Fence, Language, Locate} from 'table-block'
import type {State, Token} from './markdown-it.js'

/** Text that markdown-it parsed, with the way from its lines to the file. */
export interface ParsedText {
  text: string
  lineStarts: number[]
  locate: Locate
}

export function toParsedText(text: string, locate: Locate): ParsedText {
  const lineStarts = [0]
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
    lineStarts.push(at + 1)
  return {text, lineStarts, locate}
}

/** The tag and the other words of a fence that is a table block, or has nearly such a tag. */
export function readInfo(
  token: Token,
  {md}: State,
  adapter: Adapter
): {lang: string; language: Language | undefined; meta: string} | undefined {
  if (token.type !== 'fence') return
  const info = md.utils.unescapeAll(token.info).trim()
  const [lang = ''] = info.split(/[\t ]/, 1)
  const language = adapter.languageOf(lang)
  const meta = info.slice(lang.length).trimStart()
  return language || adapter.isNearTag(lang, meta)
    ? {lang, language, meta}
    : undefined
}

export function toFence(token: Token, meta: string, source: ParsedText): Fence {
  const value = token.content.replace(/\n$/, '')
  if (!token.map) return {value, meta}
  const [start, end] = rangeOfLines(token.map, source)
  const opening = Math.max(start, source.text.indexOf(token.markup, start))
  return {value, meta, position: source.locate(opening, end)}
}

export function rangeOfLines(
  [first, afterLast]: [number, number],
  {text, lineStarts}: ParsedText
): [start: number, end: number] {
  const start = lineStarts[first] ?? text.length
  const end = (lineStarts[afterLast] ?? text.length + 1) - 1
  return [start, Math.max(start, end)]
}
