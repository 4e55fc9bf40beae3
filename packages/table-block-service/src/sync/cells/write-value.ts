// A value of a data file becomes Markdown in three steps: it is parsed, its tree is filtered, and that is written.
import type {Root, RootContent} from 'mdast'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {
  CellWriter,
  contains,
  flatten,
  guardTag,
  replaceNodes,
  toParagraph,
  toValue,
  withCellDefaults
} from 'mdast-util-table-block/internal/convert'
import {createText, type Tags, type Text} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {showIndentation, type ValuePlace} from 'table-block/internal/records'
import {visit} from 'unist-util-visit'
import {filterNodes} from './filter-nodes.js'
import {hasOurSpelling} from './our-spelling.js'
import {readLines} from './read-lines.js'
import {readMarkdown} from './read-markdown.js'
import {readPhrasing, toLines} from './read-phrasing.js'
import {dataSettings} from './to-markdown.js'

export interface ValueWriting {
  /** `false`: all of it is text. `true`: it is any Markdown. Otherwise, the default rule holds. */
  markdown: boolean | undefined
  /** Where it stands in a template. Without that, it has a cell to itself. */
  place?: ValuePlace | undefined
  /** The labels that the page defines. */
  labels: ReadonlySet<string>
  tags: Tags
  /** Hears the name of what is left out. */
  refuse: (what: string) => void
}

/** Most values have none of these, and need no parser. A lone `$` and an underscore in a word mean nothing. */
const mark =
  /[\p{Cc}*<[\\`{~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&#?\w+;|:\/\/|www\.|\$[^$]*\$|^\s|\s$/iu
/** Tags that are often opened in one paragraph and closed in another. */
const container = /<\/(?:blockquote|details|div|dl|ol|pre|table|ul)>/i
export const longestParagraph = 20_000

let writer: CellWriter | undefined

/** Gives the Markdown that shows a value by the default rule. With several lines, it ends in a line break. */
export function dataToMarkdown(value: string): string {
  return writeValue(createText(value, {start: 0, end: 0}), {
    markdown: undefined,
    labels: new Set(),
    tags: createTags({}),
    refuse() {}
  })
}

/** The same, for any setting and place. In a template, the result is one line. */
export function writeValue(text: Text, writing: ValueWriting): string {
  const {value} = text
  if (!mark.test(value)) return value
  const isSpelled =
    writing.markdown !== false && !writing.place && hasOurSpelling(value)
  return isSpelled ? value : rewriteValue(text, writing)
}

/** The plain way, through the value's nodes. */
export function rewriteValue(text: Text, writing: ValueWriting): string {
  const {place, refuse} = writing
  const markdown = isProse(text.value) ? writing.markdown : false
  let blocks = read(text, {...writing, markdown})
  if (/[\n\r]/.test(text.value))
    visit({type: 'root', children: blocks} satisfies Root, 'code', (code) => {
      code.lang = toLanguage(code.lang, writing.tags)
      code.meta = undefined
    })

  const hasContainer = markdown !== false && container.test(text.value)
  if (place || (hasContainer && blocks.length > 1)) blocks = [toOneLine(blocks)]
  blocks = filterNodes(blocks, {
    isMarkdown: markdown === true,
    isInLink: place?.isInLink ?? false,
    refuse
  })
  if (place?.mayBeRaw) blocks = replaceNodes(blocks, codeToTags)
  // A reference can give a space at an edge, which would keep the template's emphasis from closing.
  return place
    ? write(blocks, true).replaceAll(/^ | $/g, '&#32;')
    : write(blocks, false)
}

/** A parser's time for one paragraph grows with the square of its links and marks. */
function isProse(value: string): boolean {
  return (
    value.length <= longestParagraph ||
    value.split(/\n[\t\r ]*\n/).every(({length}) => length <= longestParagraph)
  )
}

function read(
  text: Text,
  {labels, markdown, place}: ValueWriting
): RootContent[] {
  if (markdown) return readMarkdown(text, labels)
  const lines = splitLines(text.value)
  if (markdown === false)
    return [toParagraph(toLines('text', lines.map(showIndentation)))]
  return place?.isInLink ? [toParagraph(readPhrasing(lines))] : readLines(lines)
}

/** Without the blank lines around them, and the indentation that all have. */
function splitLines(value: string): string[] {
  const lines = value
    .trimEnd()
    .replace(/^\s*[\n\r]/, '')
    .split(/\r\n?|\n/)
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity
  )
  return lines.map((line) => line.slice(indent))
}

function toOneLine(blocks: RootContent[]): RootContent {
  const flat = flatten(blocks, {definitions: [], losses: new Set()})
  // As nodes, the breaks beside a tag such as `<details>` are dropped later.
  return toParagraph(
    flat.map((node) =>
      node.type === 'html' && node.value === '<br />' ? {type: 'break'} : node
    )
  )
}

/** The cells of a nested block would be page source, and Docusaurus runs an `mdx-code-block`. */
function toLanguage(
  tag: string | null | undefined,
  tags: Tags
): string | undefined {
  const [name] = /^[\w#+.-]+/.exec(tags.languageOf(tag) ?? tag ?? '') ?? []
  return name === 'mdx-code-block' ? 'mdx' : name
}

/** In raw HTML, backticks hide no tag. */
function codeToTags(node: RootContent): RootContent[] | undefined {
  if (node.type !== 'inlineCode') return
  return [
    {type: 'html', value: '<code>'},
    {type: 'text', value: node.value},
    {type: 'html', value: '</code>'}
  ]
}

function write(blocks: RootContent[], isLine: boolean): string {
  writer ??= new CellWriter({
    settings: withCellDefaults([gfmToMarkdown(), dataSettings])
  })
  // A tag that starts a line could open raw HTML, or in MDX end its paragraph.
  const hasTags = blocks.some((block) =>
    contains(block, ({type}) => type === 'html')
  )
  const own = hasTags || isLine ? replaceNodes(blocks, breakToTag) : blocks
  const [first, second] = own
  const isOne = first?.type === 'paragraph' && !second
  const nodes = isOne ? first.children : replaceNodes(own, guardTag)
  return toValue(writer.write(nodes))
}

function breakToTag(node: RootContent): RootContent[] | undefined {
  return node.type === 'break' ? [{type: 'html', value: '<br />'}] : undefined
}
