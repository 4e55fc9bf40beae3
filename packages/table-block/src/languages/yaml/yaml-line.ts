// What YAML accepts on one line of a block collection.
import {skip, type Line} from '../split-lines.js'
import {knownTag} from './parse-yaml.js'

const anchor = String.raw`&[^\s,[\]{}]+`
const properties = new RegExp(
  String.raw`^(?:${anchor}(?:[\t ]+${knownTag.source})?|${knownTag.source}(?:[\t ]+${anchor})?)(?:[\t ]+|$)`
)
const escapes =
  /\\(?:[\t "/0LNP\\_abefnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g
const indicators = /^(?:[-:?](?: +|$))*/
const colon = /:(?:[\t ]|$)/
const comment = /(?:^|[\t ])#/
const nothingMore = /^(?:$|[\t ]+#)/
const blockHeader = /^[>|](?:[+-]?[1-9]?|[1-9][+-])(?:$|[\t ]+#)/
const notPlain = /^(?:[!"%&'*,>@[\]`{|}]|[-:?](?:[\t ]|$))/

export interface Surroundings {
  /** Whether a `key: ` stands before the value. */
  hasKey: boolean
  /** Whether the value goes on, on lines that are indented more. A `#` line counts if it has `mark`. */
  continues(mark?: string): boolean
  isValidFlow(flow: string): boolean
}

/** A line such as `- key: value`, of which each part is optional. */
export interface Pair {
  /** The line without its dashes. */
  item: Line
  key: ReturnType<typeof findKey>
  value: Line
  /** The column of the key, or else of the last dash. */
  column: number | undefined
}

export function splitPair(line: Line): Pair {
  const dashes = indicators.exec(line.text)?.[0].trimEnd().length ?? 0
  const item = dashes ? skip(line, dashes) : line
  const key = findKey(item.text)
  if (key)
    return {item, key, value: skip(item, key.colon + 1), column: item.indent}
  const column = dashes ? line.indent + dashes - 1 : undefined
  return {item, key, value: item, column}
}

/** Finds the key that `line` starts with, valid or not. */
export function findKey(
  line: string
): {name: string; isValid: boolean; colon: number} | undefined {
  const body = skipProperties(line)
  const skipped = line.length - body.length
  const from = tokenEnd(body)
  if (from === undefined) return

  const rest = body.slice(from)
  const index = rest.search(colon)
  if (index === -1 || comment.test(body.slice(from, from + index))) return
  const key = body.slice(0, from + index).replace(/(?<![\t ])[\t ]+$/, '')
  // `{a: 1}, {b: 2}` is a mistake, not the key `{a: 1}, {b`.
  if (/^[[{]/.test(key) && /,|: /.test(key.slice(0, from + 1))) return

  return {
    name: line.slice(0, skipped + key.length),
    colon: skipped + from + index,
    isValid:
      !notPlain.test(key) ||
      (/^["']/.test(key) && key.length === from && hasValidEscapes(key)) ||
      /^\*[^\s*,[\]{}]+[\t ]+:/.test(body)
  }
}

/** Whether `value` has only properties or a comment, so that its content is on later lines. */
export function isBlank(value: string): boolean {
  return /^(?:#|$)/.test(skipProperties(value))
}

/** Whether YAML reads `value`, the rest of a line, without an error or an unknown tag. */
export function isValidValue(value: string, around: Surroundings): boolean {
  const body = skipProperties(value)

  if (!notPlain.test(body)) {
    const end = body.search(comment)
    return !colon.test(end === -1 ? body : body.slice(0, end))
  }

  if (/^["'[{]/.test(body)) {
    const end = tokenEnd(body)
    // If it runs over several lines, the parser can name the line of a fault.
    if (end === undefined) return around.continues(/^["']/.exec(body)?.[0])
    if (!nothingMore.test(body.slice(end))) return false
    const token = body.slice(0, end)
    if (/^["']/.test(body)) return hasValidEscapes(token)
    // An item is more likely a record or a row, whose fault should be named.
    return (
      (!around.hasKey && !token.startsWith('{{')) || around.isValidFlow(token)
    )
  }

  if (blockHeader.test(body)) {
    // With no lines below it, `>5` is a comparison.
    return !/^.[+-]?\d/.test(body) || around.continues('#')
  }

  // A list that starts on its key's line is refused, not folded into text.
  if (body.startsWith('- ')) return around.continues()

  return (
    body === value &&
    /^\*[^\s,[\]{}]+(?:$|[\t ]+#)/.test(body) &&
    !around.continues()
  )
}

/** Whether `value` opens a `|` or `>` value, or a quote or bracket that its line does not close. */
export function opensNode(value: string): boolean {
  const body = skipProperties(value)
  return (
    blockHeader.test(body) ||
    (/^["'[{]/.test(body) && tokenEnd(body) === undefined)
  )
}

/** Whether `value` is one quoted string, flow collection or alias, or has an anchor or a tag. */
export function isWholeNode(value: string): boolean {
  if (skipProperties(value) !== value) return !/^&#?\w+;/.test(value)
  if (/^\*[^\s*]+$/.test(value)) return true
  return /^["'[{]/.test(value) && nothingMore.test(value.slice(tokenEnd(value)))
}

export function skipProperties(text: string): string {
  return text[0] === '&' || text[0] === '!'
    ? text.replace(properties, '')
    : text
}

function hasValidEscapes(token: string): boolean {
  return token[0] === "'" || !token.replaceAll(escapes, '').includes('\\')
}

/** Where the quoted string, flow collection or code span that opens `text` ends; 0 if none does. */
function tokenEnd(text: string): number | undefined {
  if (text[0] === '"' || text[0] === "'") return quotedEnd(text, 0)
  if (text[0] === '[' || text[0] === '{') return flowEnd(text)
  return text[0] === '`' ? text.indexOf('`', 1) + 1 : 0
}

/** The offset after the quote that closes the one at `start`, if `text` has that. */
export function quotedEnd(text: string, start: number): number | undefined {
  const mark = text[start]
  const escape = mark === '"' ? '\\' : "'"

  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === escape && (mark === '"' || text[index + 1] === mark))
      index++
    else if (text[index] === mark) return index + 1
  }

  return undefined
}

function flowEnd(text: string): number | undefined {
  let depth = 0
  let previous = ''

  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)

    if ((character === '"' || character === "'") && '[{,:'.includes(previous)) {
      const end = quotedEnd(text, index)
      if (end === undefined) return
      index = end - 1
    } else if (character === '#' && /[\t ]/.test(text.charAt(index - 1))) {
      return
    } else if (character === '[' || character === '{') {
      depth++
    } else if ((character === ']' || character === '}') && --depth === 0) {
      return index + 1
    }

    if (character !== ' ') previous = character
  }

  return undefined
}
