// Data that was not written as Markdown can look like markup, which would make it vanish:
//
//   Type: List<String>
//   Source: |
//     [1]: Smith
import {htmlTagNames} from 'html-tag-names'
import type {Text} from '../read/data.js'
import {scanTags} from './loose-tags.js'

const elements = new Set(htmlTagNames)
const definitionStart = /^( {0,3}\[[^\n[\]]+\]):/

/** Escapes a tag that is neither closed nor HTML, and a value that is nothing but definitions. */
export function keepAsText(text: Text): Text {
  let {value} = text
  if (value.includes('<')) value = escapeTags(value)
  if (text.kind === 'document') value = escapeDefinitions(value)
  return value === text.value ? text : {...text, value, lineOffsets: undefined}
}

function escapeTags(value: string): string {
  // SVG and MathML have elements of their own.
  if (/<\/(?:math|svg)>/i.test(value)) return value
  const closed = new Set(value.toLowerCase().match(/(?<=<\/)[\w-]+/g))
  let result = ''

  for (const token of scanTags(value)) {
    const isText =
      token.type === 'tag' &&
      !token.source.endsWith('/>') &&
      !isElement(token.name) &&
      !closed.has(token.name.toLowerCase())
    result += isText ? '&lt;' + token.source.slice(1) : token.source
  }

  return result
}

/** `<Object>` and `<U>` are types, while `<BR>` and `<P>` are old-fashioned HTML. */
function isElement(name: string): boolean {
  return (
    elements.has(name.toLowerCase()) &&
    /^(?:[\da-z]+|[\dA-Z]{2,}|Br|Hr|Img|P)$/.test(name)
  )
}

function escapeDefinitions(value: string): string {
  if (!definitionStart.test(value)) return value
  const lines = value.split('\n')
  return lines.every((line) => !line.trim() || definitionStart.test(line))
    ? lines.map((line) => line.replace(definitionStart, '$1\\:')).join('\n')
    : value
}
