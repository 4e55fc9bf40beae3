// The blocks of a value by the default rule: paragraphs, fenced code, and lists of two or more items.
import type {BlockContent, Code, List, ListItem} from 'mdast'
import {closesFence, readFenceMarks} from 'table-block/internal'
import {readPhrasing} from './read-phrasing.js'

/** A block, and the index of the first line after it. */
interface Found<Node> {
  node: Node
  end: number
}

const itemStart = /^( *)([*-]|\d{1,4}[).]) +(?=\S)/
const deepestList = 8

export function readLines(lines: string[], depth = 0): BlockContent[] {
  const blocks: BlockContent[] = []
  let paragraph: string[] = []
  // After a fence with no end, each further one would search all the rest again.
  let mayHaveFence = true

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    const opensFence: boolean =
      mayHaveFence && readFenceMarks(line.trimStart()) !== undefined
    const found: Found<BlockContent> | undefined = opensFence
      ? readFence(lines, index)
      : readList(lines, index, depth)
    if (opensFence && !found) mayHaveFence = false

    if (found || !line.trim()) endParagraph()
    else paragraph.push(line)
    if (!found) continue
    blocks.push(found.node)
    index = found.end - 1
  }

  endParagraph()
  return blocks

  function endParagraph(): void {
    if (paragraph.length === 0) return
    blocks.push({type: 'paragraph', children: readPhrasing(paragraph)})
    paragraph = []
  }
}

function readFence(lines: string[], start: number): Found<Code> | undefined {
  const opening = lines[start] ?? ''
  const {marks = ''} = readFenceMarks(opening.trimStart()) ?? {}
  const [lang] = opening.trim().slice(marks.length).trim().split(/\s/)
  const indent = indentOf(opening)

  for (let end = start + 1; end < lines.length; end++) {
    if (!closesFence(lines[end]?.trim() ?? '', marks)) continue
    const value = lines
      .slice(start + 1, end)
      .map((line) => outdent(line, indent))
      .join('\n')
    return {node: {type: 'code', lang, value}, end: end + 1}
  }

  return undefined
}

function readList(
  lines: string[],
  start: number,
  depth: number
): Found<List> | undefined {
  const [, margin, first = ''] = itemStart.exec(lines[start] ?? '') ?? []
  if (margin === undefined || depth === deepestList) return
  const ordered = first.length > 1
  const items: string[][] = []
  let width = 0
  let end = start

  for (; end < lines.length; end++) {
    const line = lines[end] ?? ''
    const [lead = '', indent, marker] = itemStart.exec(line) ?? []
    const expected = ordered ? `${items.length + 1}${first.at(-1)}` : first

    if (indent === margin && marker === expected) {
      width = lead.length
      items.push([line.slice(width)])
    } else if (width && (!line.trim() || indentOf(line) > margin.length)) {
      items.at(-1)?.push(outdent(line, width))
    } else {
      break
    }
  }

  if (items.length < 2) return
  const children = items.map((item): ListItem => {
    const blocks = readLines(item, depth + 1)
    const spread = blocks.filter(({type}) => type === 'paragraph').length > 1
    return {type: 'listItem', spread, children: blocks}
  })
  const spread = children.some((item) => item.spread)
  return {node: {type: 'list', ordered, spread, children}, end}
}

function indentOf(line: string): number {
  return line.search(/[^\t ]|$/)
}

function outdent(line: string, most: number): string {
  return line.slice(Math.min(indentOf(line), most))
}
