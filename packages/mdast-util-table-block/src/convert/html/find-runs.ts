import type {RootContent} from 'mdast'
import {findRawTags, readTag} from 'table-block/internal'
import {tablePart} from '../../cells/contain-tags.js'
import {writeText} from '../write-tag.js'
import {nameOfJsx} from './jsx.js'

/** What these hold is no table of the page. */
const hidesTables = /^(?:pre|script|style|textarea)$/

/** Siblings that make up HTML tables, cut into those tables and the HTML around them. */
export interface Run {
  nodes: RootContent[]
  parts: Array<{isTable: boolean; nodes: RootContent[]}>
  isClosed: boolean
  /** On a paste from an office program: all of its HTML. */
  clipboard?: string
}

/** Finds the HTML and JSX tables among the children of one node. With the page's `source`, pasted ones too. */
export function findRuns(siblings: RootContent[], source = ''): Run[] {
  const clipboards = findClipboards(siblings, source)
  const pasted = new Set([...clipboards.values()].flatMap(({nodes}) => nodes))
  const runs: Run[] = []
  let depth = 0

  for (const node of siblings) {
    const unclosed = depth > 0 ? runs.at(-1) : undefined
    const clipboard = clipboards.get(node)

    if (unclosed) {
      add(node, unclosed)
    } else if (clipboard) {
      const [run] = findRuns([{type: 'html', value: clipboard.html}])
      if (run)
        runs.push({...run, nodes: clipboard.nodes, clipboard: clipboard.html})
    } else if (!pasted.has(node)) {
      open(node)
    }
  }

  return runs

  function open(node: RootContent): void {
    const nodes = node.type === 'paragraph' ? node.children : [node]
    const [only, other] = nodes

    if (only && !other && nameOfJsx(only) === 'table') {
      runs.push({
        nodes: [node],
        parts: [{isTable: true, nodes}],
        isClosed: true
      })
    } else if (
      node.type === 'html' &&
      findTags(node.value).some(({isOpening}) => isOpening)
    ) {
      const run: Run = {nodes: [], parts: [], isClosed: false}
      runs.push(run)
      add(node, run)
    }
  }

  function add(node: RootContent, run: Run): void {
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
  const found: Array<{start: number; end: number; isOpening: boolean}> = []
  let hidden: string | undefined

  for (const {end, isClosing, name, start} of findRawTags(html)) {
    if (!end && !name) break
    if (hidden) hidden = isClosing && name === hidden ? undefined : hidden
    else if (!isClosing && hidesTables.test(name)) hidden = name
    else if (end && name === 'table')
      found.push({start, end, isOpening: !isClosing})
  }

  return found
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
    tablePart.test(readTag(node.value.trim())?.name.toLowerCase() ?? '')
  )
}

/** A table that was pasted with its wrappers is no HTML block to Markdown, but a paragraph, or several nodes. */
const wrapper =
  /^<(?:!doctype html|html\b|meta\b|google-sheets-html-origin|b [^<>]*docs-internal-guid|!--\s*StartFragment)/i

/** Gives the siblings that make up each such paste, by the first of them, with their text. */
function findClipboards(siblings: RootContent[], source: string) {
  const found = new Map<RootContent, {nodes: RootContent[]; html: string}>()
  const count = (text: string, pattern: RegExp) =>
    text.match(pattern)?.length ?? 0

  for (
    let index = 0, first = siblings[0];
    first && source;
    first = siblings[++index]
  ) {
    const start = first.position?.start.offset ?? 0
    if (
      !/^(?:html|paragraph)$/.test(first.type) ||
      !wrapper.test(source.slice(start, start + 200))
    )
      continue
    const isQuoted = />[\t ]*$/.test(
      source.slice(Math.max(start - 4, 0), start).replace(/^[^]*\n/, '')
    )

    // A paste has few blank lines, and a stray tag must not make this search the whole page again and again.
    for (const [step, last] of siblings.slice(index, index + 200).entries()) {
      const typed = source.slice(start, last.position?.end.offset)
      const isOpen = ['html', 'style', 'table'].some(
        (name) =>
          count(typed, new RegExp(`<${name}\\b`, 'gi')) >
          count(typed, new RegExp(`</${name}>`, 'gi'))
      )
      if (isOpen) continue
      if (/<table\b/i.test(typed)) {
        found.set(first, {
          nodes: siblings.slice(index, index + step + 1),
          html: isQuoted ? typed.replaceAll(/^[\t >]+/gm, '') : typed
        })
        index += step
      }
      break
    }
  }

  return found
}

/** The nodes of the one whole table that `nodes` are, if they are that and no more. */
export function findOnlyTable(nodes: RootContent[]): RootContent[] | undefined {
  const [run, other] = findRuns(nodes)
  if (other || !run?.isClosed || run.nodes.length !== nodes.length) return
  return run.parts.length === 1 ? run.parts[0]?.nodes : undefined
}
