// In a block, these are text, although YAML starts a comment at each:
//
//   - Colour: #0055ff
//     Fix: Reverts #1099
//     # of seats: 5
//     Usage: Type `a # b`
import {createScanner} from '../../../markup.js'
import {isComment, isItem, splitLines, type Line} from '../../split-lines.js'
import {isBlank, isWholeNode, opensNode, splitPair} from '../yaml-line.js'
import type {Pair} from '../yaml-line.js'

/** What the parser gets in the place of such a `#`. Unicode keeps this character for a program's own use. */
const standIn = '\uFDD0'

const anyHash = /(?<![^\t\n ,[{])#/g
/** Before anything but a space, and in `# of`. After two spaces, `# of` and `## x` are comments. */
const textHash =
  /(?<![^\t ,[{])#(?![\t #])|(?<!\S[\t ]{2}|\S)#(?=#| of )|(?<=: +)#(?=#| of )/g
/** An issue's number or a colour, which no comment starts with. */
const numberOrColour = /^#(?:\d|[\da-f]{3,8}\b)/i
const hashKey = /^#(?: of (?!course)[^:]+)?:(?: |$)/
const scan = createScanner({})

/** Overwrites each `#` that is text. Offsets stay true. */
export function maskHashes(source: string): string {
  if (source.search(anyHash) === -1) return source
  const lines = splitLines(source)
  let masked = ''

  for (const [index, line] of lines.entries()) {
    if (!line.text.includes('#')) continue
    if (isComment(line) && !startsWithText(line, lines, index)) continue
    line.text = maskLine(line, lines, index)
    masked += source.slice(masked.length, line.start) + line.text
  }

  return masked + source.slice(masked.length)
}

export function restoreHashes(value: string): string {
  return value.replaceAll(standIn, '#')
}

/** A whole line is a comment, unless it is a key such as `# of seats`, or a number that goes on with a value. */
function startsWithText(line: Line, lines: Line[], index: number): boolean {
  const [before, after] = [lines[index - 1], lines[index + 1]]
  if (before && isComment(before) && before.indent === line.indent) return false
  if (hashKey.test(line.text))
    return (
      line.indent > 0 ||
      [before, after].some((one) => one?.indent === 0 && splitPair(one).key)
    )
  if (!before || !numberOrColour.test(line.text)) return false
  const {column} = splitPair(before)
  return column === undefined
    ? line.indent >= before.indent && before.indent > 0
    : line.indent > column
}

function maskLine(line: Line, lines: Line[], index: number): string {
  const text = maskCode(line.text).replaceAll(textHash, standIn)
  const pair = splitPair({...line, text})
  const {key, value} = pair
  const valueStart = value.start - line.start

  for (const {index: at} of value.text.matchAll(/(?<![^\t ])\uFDD0/g)) {
    const before = value.text.slice(0, at).trimEnd()
    const rest = line.text.slice(valueStart + at)
    // A cell may go on after its quotes or brackets, as in `"Saw" #2` and `[x] #12`.
    const goesOn = key && (/^["']/.test(before) || numberOrColour.test(rest))
    const isRemark = isBlank(before)
      ? hasNestedData(pair, lines, index)
      : isFinished(before) && !goesOn
    if (isRemark) return text.slice(0, valueStart + at) + rest
    // Only the first `#` outside quotes and brackets can follow a finished value.
    if (!/^["'[{]/.test(before) || at > 1000) break
  }

  return text
}

function maskCode(text: string): string {
  if (!text.includes('`')) return text
  return Array.from(scan(text), ({source, type}) =>
    type === 'code' ? source.replaceAll(anyHash, standIn) : source
  ).join('')
}

/** Whether only a comment can follow `value`, as after `|`, `---`, `"a"` or `{a: 1},`. */
function isFinished(value: string): boolean {
  if (/^(?:[>|][\d+-]{0,2}|---|[ ,[\]{}]+)$/.test(value)) return true
  const node = value.replace(/,$/, '')
  return /^["'*[{]/.test(node) && !opensNode(node) && isWholeNode(node)
}

/** Whether a list or a mapping stands below a line's key or dash. */
function hasNestedData(
  {column, key}: Pair,
  lines: Line[],
  index: number
): boolean {
  let below = lines[++index]
  while (below && isComment(below)) below = lines[++index]
  if (!below || column === undefined || below.indent < column) return false
  return below.indent === column
    ? Boolean(key) && isItem(below)
    : splitPair(below).column !== undefined || /^["'>[{|]/.test(below.text)
}
