// MDX refuses a cell with one of these, which Markdown shows or takes as HTML:
//
//   <= 14    Array<string>    () => { hour: number }    one<br>two
import {createScanner, type Token} from '../markup.js'
import type {TextEdit} from '../read/apply-edits.js'
import {escapeAt, isVoid, judgeTags, literals} from './loose-tags.js'

/** Whether the page's parser takes a text. */
type Parses = (markdown: string) => boolean

type Judged = ReturnType<typeof judgeTags>

const {destination, fencedCode, math} = literals
const scanners = {
  withMath: createScanner({destination, fencedCode, math}),
  withoutMath: createScanner({destination, fencedCode})
}
/** A parser is asked about this many braces of a cell. Any further ones are text. */
const mostQuestions = 100

/** What to replace in `value`, in order, so that MDX shows as text what is no JSX and no expression. */
export function spellForMdx(value: string, parses: Parses): TextEdit[] {
  const hasMath = value.includes('$') && parses('${$')
  const scan = scanners[hasMath ? 'withMath' : 'withoutMath']
  const {masked, textMarks} = maskBraces(value, [...scan(value)], parses)
  const tokens = [...scan(masked)]
  const judged = judgeTags(tokens, masked)

  return tokens
    .flatMap((token, index): TextEdit[] => {
      const {source, start, type} = token
      const end = start + source.length
      if (type === 'tag' && !judged.loose.has(token))
        return closeTag(tokens, index, judged)
      // MDX has no autolinks.
      if (type === 'autolink' && source.includes('//'))
        return [{start, end, text: `[${token.value}](${source})`}]
      if (!['autolink', 'stray', 'tag', 'text'].includes(type)) return []
      return [...value.slice(start, end).matchAll(/[<{]/g)].flatMap((mark) => {
        const at = start + mark.index
        return masked[at] === '<' || textMarks.has(at)
          ? escapeAt(value, at)
          : []
      })
    })
    .toSorted((a, b) => a.start - b.start)
}

/** Overwrites each pair of braces with letters. `textMarks` has the `<` and `{` in those that are no expression. */
function maskBraces(
  value: string,
  tokens: Array<Token<string>>,
  parses: Parses
): {masked: string; textMarks: Set<number>} {
  const marks = tokens.flatMap(({source, start, type}) =>
    ['autolink', 'stray', 'tag', 'text'].includes(type)
      ? Array.from(source.matchAll(/[<{}]/g), ({index}) => start + index)
      : []
  )
  const ends = pairBraces(value, marks)
  const textMarks = new Set<number>()
  let masked = ''
  let questions = 0
  let isText = false

  for (const start of marks) {
    if (start >= masked.length && value[start] === '{') {
      const braced = value.slice(start, ends.get(start) ?? start + 1)
      isText = questions++ >= mostQuestions || !parses('x ' + braced)
      masked += value.slice(masked.length, start) + 'x'.repeat(braced.length)
    }

    if (start < masked.length && isText) textMarks.add(start)
  }

  return {masked: masked + value.slice(masked.length), textMarks}
}

/** By the offset of a `{`, the end of its `}`. */
function pairBraces(value: string, marks: number[]): Map<number, number> {
  const ends = new Map<number, number>()
  const open: number[] = []

  for (const at of marks) {
    if (value[at] === '{') open.push(at)
    else if (value[at] === '}') ends.set(open.pop() ?? -1, at + 1)
  }

  return ends
}

/** JSX needs an end for each tag, also where HTML needs none. */
function closeTag(
  tokens: Array<Token<keyof typeof literals>>,
  index: number,
  {loose, partners}: Judged
): TextEdit[] {
  const tag = tokens[index]
  if (tag?.type !== 'tag' || partners.has(tag) || tag.source.endsWith('/>'))
    return []
  const {isClosing, source, start} = tag
  const name = tag.name.toLowerCase()
  const nameEnd = start + name.length + (isClosing ? 2 : 1)
  const opening = {start, end: nameEnd, text: '<' + name}
  const insert = (at: number, text: string) => [
    opening,
    {start: at, end: at, text}
  ]
  let end = start + source.length
  if (isVoid(name)) return insert(end - 1, ' /')

  // The element ends with its line or its parent, or before the next one of its kind.
  for (let token = tokens[++index]; token; token = tokens[++index]) {
    if (token.start < end) continue
    const lineEnd = token.type === 'text' ? token.source.indexOf('\n') : -1
    if (lineEnd !== -1) return insert(token.start + lineEnd, `</${name}>`)
    const last = partners.get(token) ?? token
    if (token.type === 'tag' && !loose.has(token)) {
      const isOpen =
        last === token && !isVoid(token.name) && !token.source.endsWith('/>')
      if (isOpen || last.start < token.start) break
    }

    end = last.start + last.source.length
  }

  return insert(end, `</${name}>`)
}
