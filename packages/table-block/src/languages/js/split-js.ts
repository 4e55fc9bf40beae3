import type {RawRecord} from '../syntax.js'

/** Each record has to start a line, or to follow the end of another, as in `}, {`. */
export function splitJs(source: string): RawRecord[] {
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
    const [standIn, after] = next ? ['{},', '\n0]'] : ['{}', '\n]']
    return {start, end: start + text.length, standIn, before: '[', after}
  })
}
