// Liquid, Nunjucks, Hugo and their like change a page's text before Markdown reads it.
import type {Nodes, Table} from 'mdast'
import {linesOf, textOf} from '../page/places.js'

/** `style={{…}}` is JSX. */
const tag =
  /\{%.{0,500}?%\}|(?<!style=)\{\{.{0,500}?\}\}|\{#.{0,500}?#\}|<%.{0,500}?%>/g
const statement =
  /^(?:\{%|\{\{[<%-]|\{#|<%|\{\{\s*(?:if|else|end|range|with|[#/]))/
const opener =
  /(?:\{%|\{\{)-?\s*#?(?:if|unless|for|each|case|range|with|capture|raw|comment)\b/g
const closer = /(?:\{%|\{\{)-?\s*(?:end|\/)/g

/** Whether a line holds nothing but template tags, or opens one that goes on below. */
export function isTemplateLine(line: string): boolean {
  const rest = line.replaceAll(tag, '').trim()
  return rest === ''
    ? line.trim() !== ''
    : statement.test(line) && !rest.includes('|')
}

/** Whether a template makes or picks the rows of `table`, a table as GFM sees it. */
export function hasTemplateRows(
  table: Table,
  source: string,
  lines: string[]
): boolean {
  const rows = table.children.map((row) => textOf(row, source))
  const firstTag = rows.findIndex(isTemplateLine)
  const isRow = (line: string) => line.replaceAll(tag, '').includes('|')
  if (firstTag !== -1 && rows.slice(firstTag).some(isRow)) return true

  const crossesCells = table.children.some(
    (row, index) =>
      isRow(rows[index] ?? '') &&
      ((statement.test(rows[index] ?? '') && (rows[0] ?? '').startsWith('|')) ||
        row.children.some((cell) => !isBalanced(textOf(cell, source))))
  )
  return (
    crossesCells || goesOnBelow(lines, linesOf(table).last, firstTag !== -1)
  )
}

/** The first template tag that converting `node` to `markdown` would spell in another way. */
export function findChangedTag(
  node: Nodes,
  source: string,
  markdown: string
): string | undefined {
  const before = tagsIn(textOf(node, source))
  const after = tagsIn(markdown)
  // A block has tags that are meant to go: in its comments, and in code that becomes HTML.
  return node.type !== 'code'
    ? [...before].find((one) => !after.has(one))
    : [...after].find((one) => !before.has(one))
}

function tagsIn(text: string): Set<string> {
  return new Set(withoutCode(text).match(tag))
}

function isBalanced(cell: string): boolean {
  const text = withoutCode(cell)
  return text.match(opener)?.length === text.match(closer)?.length
}

/** Pages about templates show tags as code. */
function withoutCode(text: string): string {
  return text.replaceAll(/(?<!`)(`+)[^\n`]+\1/g, '')
}

/** Tags can swallow blank lines, so rows that follow those belong to the table too. */
function goesOnBelow(
  lines: string[],
  from: number,
  afterTag: boolean
): boolean {
  const bare = (index: number) => lines[index]?.replace(/^[\t >]+/, '')
  let hasTag = afterTag

  for (let index = from; index < lines.length; index++) {
    const line = bare(index)
    if (!line) continue
    if (!isTemplateLine(line))
      return (
        hasTag &&
        line.startsWith('|') &&
        !/^[\s:|-]*-[\s:|-]*$/.test(bare(index + 1) ?? '')
      )
    hasTag = true
  }

  return false
}
