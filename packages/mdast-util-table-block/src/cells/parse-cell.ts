import type {Paragraph, Root, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import {CellError, type Locate} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {withType} from '../tree/content.js'
import {stubDefinitions, type Labels} from '../tree/labels.js'
import {relocate} from './relocate.js'

export interface CellParser {
  parse(markdown: string): Root
  labels: Labels
  /** What it knows beyond CommonMark. Without this, every cell is parsed. */
  syntax?: Syntax | undefined
}

/** What a host's parser does beyond CommonMark. */
export interface Syntax {
  /** Matches any text in which one of its extensions might find something. */
  markers: RegExp
  /** Whether its extensions are known: what opens their blocks, and that they keep to one. */
  isFamiliar: boolean
  /** Whether a bare address becomes a link, as in `remark-gfm`. */
  linksAddresses?: boolean
}

/** A cell's Markdown, with the way from its offsets to the file. */
export interface CellText {
  value: string
  isDocument: boolean
  locate: Locate
  /** Gets the paragraph that the cell does without. */
  onUnwrap?: (paragraph: Paragraph) => void
}

/** After a word, nothing can open a block, so `-` and `> 5` stay text. */
const inlineLead = 'x '

/** Parses one cell by itself. This defines what a cell means. */
export function parseCell(cell: CellText, parser: CellParser): RootContent[] {
  const {isDocument, value} = cell
  const stubs = stubDefinitions(value, parser.labels)
  const skipped = isDocument ? 0 : value.search(/[^\t ]|$/)
  // A rule ends the stubs. Else, the line ending keeps a leading `---` from passing for front matter.
  const prefix =
    (stubs ? stubs + '***\n' : '\n') + (isDocument ? '' : inlineLead)
  const inCell = (offset: number) =>
    Math.max(offset - prefix.length, 0) + skipped
  const locate: Locate = (start, end) => cell.locate(inCell(start), inCell(end))
  let nodes: RootContent[]

  try {
    nodes = parser.parse(prefix + value.slice(skipped)).children
  } catch (error) {
    throw explain(error, locate, cell)
  }

  if (stubs)
    nodes.splice(0, nodes.findIndex(({type}) => type === 'thematicBreak') + 1)
  relocate(nodes, locate)
  const [first] = nodes
  if (isDocument) return liftJsx(nodes, true)
  return first?.type === 'paragraph'
    ? liftJsx(dropLead(first, cell), false)
    : nodes
}

function dropLead(paragraph: Paragraph, cell: CellText): RootContent[] {
  const {children, data} = paragraph
  const [first, second] = children
  const isEmpty = first?.type === 'text' && first.value === inlineLead.trim()
  // As in a pipe table, attributes with no text before them are text.
  if (data && isEmpty && !second) return [{...first, value: cell.value}]

  cell.onUnwrap?.(paragraph)
  if (first?.type !== 'text') return children
  first.value = first.value.slice(inlineLead.length)
  return first.value ? children : children.slice(1)
}

function explain(error: unknown, locate: Locate, cell: CellText): CellError {
  const {cause, message = error, place} = isObject(error) ? error : {}
  const point = isObject(place) && isObject(place.start) ? place.start : place
  const offset = isObject(point) ? point.offset : undefined
  // Places in the parser's wording are those in the cell, and would mislead.
  const reason =
    `${String(message)}${cause instanceof Error ? `: ${cause.message}` : ''}`
      .replaceAll(/ \(\d+:\d+(?:-\d+:\d+)?\)|^\d+:\d+: /g, '')
      .replace(/\.$/, '')

  return new CellError(
    `Cannot parse this cell. ${reason}. In MDX, put each attribute’s value in quotes, close tags in the order of their nesting, and write \`\\<\` or \`\\{\` for the character itself.`,
    typeof offset === 'number'
      ? locate(offset, offset)
      : cell.locate(0, cell.value.length)
  )
}

const jsxAnswers = new WeakMap<CellParser, boolean>()

export function readsJsx(parser: CellParser): boolean {
  if (parser.syntax && !parser.syntax.markers.test('<')) return false
  const answer =
    jsxAnswers.get(parser) ?? parser.parse('<a />').children[0]?.type !== 'html'
  jsxAnswers.set(parser, answer)
  return answer
}

/** The parser for cells where no host supplies one. */
export function parseGfm(markdown: string): Root {
  return fromMarkdown(markdown, {
    extensions: [gfm()],
    mdastExtensions: [gfmFromMarkdown()]
  })
}

const flowTypes = new Map([
  ['mdxJsxTextElement', 'mdxJsxFlowElement'],
  ['mdxTextExpression', 'mdxFlowExpression']
])

/**
 * Does for a cell what MDX does for a document before plugins run: marks JSX as
 * the author's own, and, if `unwrap`, takes a paragraph of only JSX apart.
 */
function liftJsx(nodes: RootContent[], unwrap: boolean): RootContent[] {
  return nodes.flatMap((node) => {
    if (node.type.startsWith('mdxJsx'))
      node.data = Object.assign(node.data ?? {}, {_mdxExplicitJsx: true})
    if (!('children' in node)) return node
    const children = liftJsx(node.children, unwrap)
    Object.assign(node, {children})
    if (!unwrap || node.type !== 'paragraph') return node

    const content = children.filter(
      (child) => child.type !== 'text' || /[^\t\n\f\r ]/.test(child.value)
    )
    const isOnlyJsx = content.every(({type}) => flowTypes.has(type))
    if (content.length === 0 || !isOnlyJsx) return node
    return content.map((child) =>
      withType(child, flowTypes.get(child.type) ?? '')
    )
  })
}
