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
  const runs: Run[] = []

  for (let index = 0, node = siblings[0]; node; node = siblings[index]) {
    const run =
      readPaste(siblings, index, source) ??
      (node.type === 'html' ? readHtml(siblings, index) : readJsx(node))
    if (run.parts.some(({isTable}) => isTable)) runs.push(run)
    index += run.nodes.length
  }

  return runs
}

function readJsx(node: RootContent): Run {
  const nodes = node.type === 'paragraph' ? node.children : [node]
  const isTable = nodes.length === 1 && nodes.map(nameOfJsx)[0] === 'table'
  return {nodes: [node], parts: [{isTable, nodes}], isClosed: true}
}

/** Takes the sibling at `index`, and those after it for as long as a table is open. */
function readHtml(siblings: RootContent[], index: number): Run {
  const run: Run = {nodes: [], parts: [], isClosed: false}
  let depth = 0

  for (let node = siblings[index]; node; node = siblings[++index]) {
    run.nodes.push(node)
    for (const piece of splitAtTableTags(node))
      if (piece.type === 'html') addHtml(piece.value)
      else add(piece)
    if (depth === 0) return {...run, isClosed: true}
  }

  return run

  function addHtml(html: string): void {
    let done = 0
    const take = (end: number) => {
      const value = html.slice(done, end)
      if (value.trim()) add({type: 'html', value})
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

  function add(node: RootContent): void {
    if (depth > 0) run.parts.at(-1)?.nodes.push(node)
    else run.parts.push({isTable: false, nodes: [node]})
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

/** Reads such a paste, if one starts at `index`. */
function readPaste(siblings: RootContent[], index: number, source: string) {
  const {position, type = ''} = siblings[index] ?? {}
  const start = position?.start.offset ?? 0
  if (!/^(?:html|paragraph)$/.test(type)) return
  if (!wrapper.test(source.slice(start, start + 200))) return

  // A paste has few blank lines, and a stray tag must not make this search the whole page again and again.
  const near = siblings.slice(index, index + 200)
  const textUpTo = (last?: RootContent) =>
    source.slice(start, last?.position?.end.offset)
  const count = near.findIndex((last) => isWhole(textUpTo(last))) + 1
  const typed = textUpTo(near[count - 1])
  if (count === 0 || !/<table\b/i.test(typed)) return
  const isQuoted = />[\t ]*$/.test(source.slice(Math.max(start - 4, 0), start))
  const clipboard = isQuoted ? typed.replaceAll(/^[\t >]+/gm, '') : typed
  const run = readHtml([{type: 'html', value: clipboard}], 0)
  return {...run, nodes: near.slice(0, count), clipboard}
}

function isWhole(html: string): boolean {
  const count = (pattern: string) => html.split(new RegExp(pattern, 'i')).length
  return ['html', 'style', 'table'].every(
    (name) => count(`<${name}\\b`) <= count(`</${name}>`)
  )
}

/** The nodes of the one whole table that `nodes` are, if they are that and no more. */
export function findOnlyTable(nodes: RootContent[]): RootContent[] | undefined {
  const [run, other] = findRuns(nodes)
  if (other || !run?.isClosed || run.nodes.length !== nodes.length) return
  return run.parts.length === 1 ? run.parts[0]?.nodes : undefined
}
