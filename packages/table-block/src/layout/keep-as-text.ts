// Data that was not written as Markdown can look like markup, which would make it vanish:
//
//   Type: List<String>
//   Source: |
//     [1]: Smith
import {htmlTagNames} from 'html-tag-names'
import type {Text} from '../read/data.js'

const elements = new Set(htmlTagNames)
const attribute = String.raw`\s+[A-Z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'<=>\x60]+|"[^"]*"|'[^']*'))?`
const openingTag = String.raw`<(?<name>[A-Z][\dA-Z-]*)(?:${attribute}){0,50}\s*>`
/** In these, a character reference would show as it is typed. */
const literals = {
  fencedCode: String.raw`(?<fence>\x60{3,}|~{3,})[^\n\x60]*\n[^]*?(?:\k<fence>|$)`,
  indentedCode: String.raw`(?:^|\n\n)(?: {4}[^\n]*\n?)+`,
  codeSpan: String.raw`(?<!\x60)(?<ticks>\x60+)(?!\x60)[^]*?(?<!\x60)\k<ticks>(?!\x60)`,
  escape: String.raw`\\[^]`,
  math: String.raw`\$(?!\s)[^$]+(?<!\s)\$(?!\d)`,
  destination: String.raw`\]\(<[^<>]*>`
}
const mayHaveTag = new RegExp(openingTag, 'i')
const literalOrTag = new RegExp(
  [...Object.values(literals), openingTag].join('|'),
  'gi'
)
const definitionStart = /^( {0,3}\[[^\n[\]]+\]):/

/** Escapes a tag that is neither closed nor HTML, and a value that is nothing but definitions. */
export function keepAsText(text: Text): Text {
  let {value} = text
  if (value.includes('<') && mayHaveTag.test(value)) value = escapeTags(value)
  if (text.kind === 'document') value = escapeDefinitions(value)
  return value === text.value ? text : {...text, value, lineOffsets: undefined}
}

function escapeTags(value: string): string {
  // SVG and MathML have elements of their own.
  if (/<\/(?:math|svg)>/i.test(value)) return value
  const closed = new Set(value.toLowerCase().match(/(?<=<\/)[\w-]+/g))

  return value.replaceAll(literalOrTag, (found, ...rest: unknown[]) => {
    const {name} = rest.at(-1) as {name?: string}
    return !name || isElement(name) || closed.has(name.toLowerCase())
      ? found
      : '&lt;' + found.slice(1)
  })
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
