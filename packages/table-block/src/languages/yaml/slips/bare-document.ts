// A value with paragraphs, a list or a fence is a Markdown document, as if `|` had been typed:
//
//   - Care: Do this:
//       - dry it
//       - oil it
import {createText, type Text} from '../../../read/data.js'
import {endOf, isComment, type Line} from '../../split-lines.js'
import {isData, type BareValue} from './is-data.js'

const listMarker = /^(?:[*+-]|\d{1,9}[.)])[\t ]/
/** No list to Markdown, but each is meant to start a line. */
const typedBullet = /^(?:[•◦▪‣]|-\p{L}{2})/u
const fence = /^(?:`{3,}[^`]*$|~{3}|:{3}|\$\$$)/
const tableDelimiter = /^(?=.*\|)(?=.*-)[\t :|-]+$/

export function readBareDocument(
  value: BareValue,
  source: string
): Text | undefined {
  const lines = withoutComments(value.lines)
  const hasBullets = lines.filter(({text}) => typedBullet.test(text)).length > 1
  if (!(hasBullets || hasBlocks(lines, source)) || isData({...value, lines}))
    return
  const document = dedent(value.lines, source)
  return document && hasBullets ? {...document, hasHardBreaks: true} : document
}

/** A `#` line at either end is a comment, unless it looks like the value's heading. */
function withoutComments(lines: Line[]): Line[] {
  const first = lines.findIndex((line) => !isComment(line))
  const last = lines.findLastIndex((line) => !isComment(line))
  const hasHeading =
    first > 0 && (lines[first]?.isAfterBlank || isSubheading(lines[0]))
  return lines.slice(hasHeading ? 0 : first, last + 1)
}

function isSubheading(line: Line | undefined): boolean {
  return /^#{2,6} /.test(line?.text ?? '')
}

/** Prose that is merely wrapped has none. */
export function hasBlocks(lines: Line[], source: string): boolean {
  const count = (pattern: RegExp) =>
    lines.filter(({text}) => pattern.test(text)).length

  return (
    lines.some(({text, isAfterBlank}, index) => {
      const before = lines[index - 1]
      return (
        before &&
        (isAfterBlank ||
          isSubheading(before) ||
          before.text.endsWith('\\') ||
          source.startsWith('  ', endOf(before)) ||
          fence.test(text) ||
          tableDelimiter.test(text) ||
          (before.text.endsWith(':') && listMarker.test(text)))
      )
    }) ||
    count(listMarker) > 1 ||
    count(/^> /) > 1
  )
}

function dedent(lines: Line[], source: string): Text | undefined {
  const [first] = lines
  const last = lines.at(-1)
  if (!first || !last) return
  const range = {start: first.start, end: endOf(last)}
  const margin = lines.reduce(
    (least, {indent}) => Math.min(least, indent),
    Infinity
  )
  const texts = source
    .slice(range.start, range.end)
    .split(/\r?\n/)
    .map((line) => line.slice(Math.min(margin, line.search(/[^ ]|$/))))

  return createText(texts.join('\n'), range, 'document')
}
