// A trusted file is page source, so `<b>` is HTML even with no end. But `List<String>` is no HTML, and would vanish.
import {htmlTagNames} from 'html-tag-names'
import {scanTags} from 'table-block/internal/records'

const elements = new Set(htmlTagNames)

export function escapeUnknownTags(value: string): string {
  if (!value.includes('<')) return value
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
