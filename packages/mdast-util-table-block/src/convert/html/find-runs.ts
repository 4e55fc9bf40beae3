import type {RootContent} from 'mdast'
import {writeText} from '../write/write-tag.js'
import {findClipboards} from './find-clipboards.js'
import {nameOfJsx} from './jsx.js'

/** A table's tags, and what can hide them. */
const tableTags =
  /<!--[^]*?(?:-->|$)|<(pre|script|style|textarea)[\s>][^]*?(?:<\/\1>|$)|<(\/?)table(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'<>])*>/gi

/** Siblings that make up HTML tables, cut into those tables and the HTML around them. */
export interface Run {
  nodes: RootContent[]
  parts: Array<{isTable: boolean; nodes: RootContent[]}>
  isClosed: boolean
  /** On a paste from an office program: all of its HTML. */
  clipboard?: string
}

/** Finds the HTML and JSX tables among the children of one node. With the page's `source`, pasted ones too. */
export function findRuns(siblings: RootContent[], source?: string): Run[] {
  const clipboards = findClipboards(siblings, source)
  const pasted = new Set([...clipboards.values()].flatMap(({nodes}) => nodes))
  const runs: Run[] = []
  let depth = 0

  for (const node of siblings) {
    const type: string = node.type

    const clipboard = clipboards.get(node)
    const [run] =
      clipboard && depth === 0
        ? findRuns([{type: 'html', value: clipboard.html}])
        : []

    if (run && clipboard) {
      runs.push({...run, nodes: clipboard.nodes, clipboard: clipboard.html})
    } else if (depth === 0 && pasted.has(node)) {
      continue
    } else if (depth === 0 && isJsxTable(node)) {
      const only =
        type === 'paragraph' && 'children' in node ? node.children : [node]
      runs.push({
        nodes: [node],
        parts: [{isTable: true, nodes: only}],
        isClosed: true
      })
    } else if (depth > 0) {
      add(node, runs.at(-1))
    } else if (
      node.type === 'html' &&
      findTags(node.value).some(({isOpening}) => isOpening)
    ) {
      runs.push({nodes: [], parts: [], isClosed: false})
      add(node, runs.at(-1))
    }
  }

  return runs

  function add(node: RootContent, run: Run | undefined): void {
    if (!run) return
    run.nodes.push(node)

    for (const piece of splitAtTableTags(node)) {
      if (piece.type === 'html') addHtml(piece.value, run)
      else addToPart(piece, run)
    }

    run.isClosed = depth === 0
  }

  function addHtml(html: string, run: Run): void {
    let done = 0
    const take = (end: number) => {
      const value = html.slice(done, end)
      if (value.trim()) addToPart({type: 'html', value}, run)
      done = end
    }

    for (const {start, end, isOpening} of findTags(html)) {
      if (isOpening && depth === 0) {
        take(start)
        run.parts.push({isTable: true, nodes: []})
      }

      if (!isOpening && depth === 1) take(end)
      depth = Math.max(0, depth + (isOpening ? 1 : -1))
    }

    take(html.length)
  }

  function addToPart(node: RootContent, {parts}: Run): void {
    if (depth > 0) parts.at(-1)?.nodes.push(node)
    else parts.push({isTable: false, nodes: [node]})
  }
}

function findTags(html: string) {
  return [...html.matchAll(tableTags)].flatMap(({0: tag, 2: slash, index}) =>
    slash === undefined
      ? []
      : {start: index, end: index + tag.length, isOpening: !slash}
  )
}

function isJsxTable(node: RootContent): boolean {
  const [only, other] = node.type === 'paragraph' ? node.children : [node]
  return !other && only !== undefined && nameOfJsx(only) === 'table'
}

/** With no blank line before it, a cell's closing tag lands in the cell's last paragraph. */
function splitAtTableTags(node: RootContent): RootContent[] {
  if (node.type !== 'paragraph') return [node]
  const index = node.children.findIndex(isTableTag)
  if (index === -1) return [node]
  const rest = node.children
    .slice(index)
    .map((child): RootContent =>
      child.type === 'text'
        ? {type: 'html', value: writeText(child.value, false)}
        : child
    )
  return [{...node, children: node.children.slice(0, index)}, ...rest]
}

export function isTableTag(node: RootContent): boolean {
  return (
    node.type === 'html' &&
    /^\s*<\/?(?:caption|table|t[dhr]|tbody|tfoot|thead)[\s/>]/i.test(node.value)
  )
}
