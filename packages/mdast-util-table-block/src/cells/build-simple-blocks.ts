import type {Code, List, Paragraph, RootContent} from 'mdast'
import {createItem, createList} from '../tree/create-nodes.js'
import type {Labels} from '../tree/labels.js'
import {setPosition} from '../tree/position.js'
import {buildAddress, buildRun, hasMarker, isAddress} from './build-simple.js'
import type {CellText, Syntax} from './parse-cell.js'

/** The start of a line that opens no block in any familiar syntax. */
const textStart =
  /^(?!import|export|\d{1,9}[.)]|`{3})(?:[\p{L}\p{N}`[]|\*{1,3}[^\s*]|!\[)/u
/** These tags cannot interrupt a paragraph. */
const inlineTagLine = /^<(?:a|b|code|i|img|kbd|su[bp])[ >].*\S$/
const itemStart = {bullet: /^- /, ordered: /^\d{1,9}\. /}
const fenceStart = /^`{3}([\w#+:-]{0,99})$/

/** The lines of one block, up to the line at `end`. */
interface Found {
  kind: 'code' | 'list' | 'paragraph'
  end: number
}

/** Builds paragraphs, tight lists and fenced code without a parser, or gives up. */
export function buildSimpleBlocks(
  {value, locate}: CellText,
  syntax: Syntax,
  labels: Labels
): RootContent[] | undefined {
  if (!syntax.isFamiliar) return
  const {markers} = syntax
  const nodes: RootContent[] = []
  const lines = value.replace(/\n$/, '').split('\n')

  for (let index = 0, start = 0; index < lines.length;) {
    const found = findBlock(lines, index)
    if (!found) return
    const own = lines.slice(index, found.end)
    const text = own.join('\n')
    // A code span cannot reach from one item into the next, and hide a marker between them.
    const runs = {
      code: [],
      list: own,
      paragraph: isAddress(text, syntax) ? [] : [text]
    }[found.kind]
    if (runs.some((run) => hasMarker(run, markers))) return
    const node =
      found.kind === 'code'
        ? place(buildCode(own), text, start)
        : (found.kind === 'list' ? buildList : buildParagraph)(text, start)
    if (!node) return
    nodes.push(node)
    const gap = lines[found.end] === '' ? 1 : 0
    index = found.end + gap
    start += text.length + 1 + gap
  }

  return nodes

  function buildParagraph(text: string, start: number): Paragraph | undefined {
    const children = (isAddress(text, syntax) ? buildAddress : buildRun)(
      text,
      start,
      {labels, locate}
    )
    return (
      children && place<Paragraph>({type: 'paragraph', children}, text, start)
    )
  }

  function buildList(text: string, start: number): List | undefined {
    const node = createList([], text[0] !== '-')

    for (const {0: item, index} of text.matchAll(/[^\n]+/g)) {
      const markerLength = item.indexOf(' ') + 1
      const paragraph = buildParagraph(
        item.slice(markerLength),
        start + index + markerLength
      )
      if (!paragraph) return
      node.children.push(place(createItem([paragraph]), item, start + index))
    }

    return place(node, text, start)
  }

  function place<Node extends RootContent>(
    node: Node,
    text: string,
    start: number
  ): Node {
    return setPosition(node, locate(start, start + text.length))
  }
}

function findBlock(lines: string[], start: number): Found | undefined {
  const first = lines[start] ?? ''
  const endOf = (belongs: (line: string) => boolean) => {
    let end = start + 1
    while (end < lines.length && belongs(lines[end] ?? '')) end++
    return end
  }

  if (isText(first)) {
    const end = endOf((line) => isText(line) || inlineTagLine.test(line))
    return {kind: 'paragraph', end}
  }

  if (fenceStart.test(first)) {
    // Nothing but its closing fence ends code, and no line in it may be like one.
    const last = endOf((line) => !/^ *```|[\0\r]/.test(line))
    return lines[last] === '```' ? {kind: 'code', end: last + 1} : undefined
  }

  const marker = first.startsWith('1.') ? itemStart.ordered : itemStart.bullet
  const isItem = (line: string) =>
    marker.test(line) && isText(line.replace(marker, ''))
  if (!isItem(first)) return
  const end = endOf(isItem)
  // After a list, a further line would continue it, and a further list would join it.
  const goesOn = Boolean(lines[end]) || /^[\d-]/.test(lines[end + 1] ?? '')
  return goesOn ? undefined : {kind: 'list', end}
}

/** A space at its end could be a hard break. */
function isText(line: string): boolean {
  return textStart.test(line) && !line.endsWith(' ')
}

function buildCode([first = '', ...rest]: string[]): Code {
  const lang = fenceStart.exec(first)?.[1] || null
  return {type: 'code', lang, meta: null, value: rest.slice(0, -1).join('\n')}
}
