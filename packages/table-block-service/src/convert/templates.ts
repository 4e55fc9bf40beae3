// Liquid, Nunjucks, Hugo and their like change a page's text before Markdown reads it.
import type {Root, Table} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'
import {trimMargin} from '../page/margin.js'
import {linesOf, textOf} from '../page/places.js'

/** `style={{…}}` is JSX. */
const tag =
  /\{%.{0,500}?%\}|(?<!style=)\{\{.{0,500}?\}\}|\{#.{0,500}?#\}|<%.{0,500}?%>/g
const statement =
  /^(?:\{%|\{\{[<%-]|\{#|<%|\{\{\s*(?:if|else|end|range|with|[#/]))/
const opener =
  /(?:\{%|\{\{)-?\s*#?(?:if|unless|for|each|case|range|with|capture|raw|comment)\b/g
const closer = /(?:\{%|\{\{)-?\s*(?:end|\/)/g
/** Under the heading row of another table. */
const rule = /^[\s:|-]*-[\s:|-]*$/

/** Whether a line holds nothing but template tags, or opens one that goes on below. */
function isTemplateLine(line: string): boolean {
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

/** The first template tag that a table's new `markdown` would spell in another way than its `old` text. */
export function findChangedTag(
  old: string,
  markdown: string,
  wasBlock: boolean
): string | undefined {
  const [before, after] = [tagsIn(old), tagsIn(markdown)]
  // A block has tags that are meant to go: in its comments, and in code that becomes HTML.
  return wasBlock
    ? [...after].find((one) => !before.has(one))
    : [...before].find((one) => !after.has(one))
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
  const bare = (index: number) => trimMargin(lines[index] ?? '')
  let hasTag = afterTag

  for (let index = from; index < lines.length; index++) {
    const line = bare(index)
    if (!line) continue
    if (!isTemplateLine(line))
      return hasTag && line.startsWith('|') && !rule.test(bare(index + 1))
    hasTag = true
  }

  return false
}

/** GFM takes any line under a table for a row, also one that a site reads as something else. */
const foreignLine = new RegExp(
  [
    // `:::info[Title]`, `::: tip` and `::youtube[…]`
    String.raw`^:::|^::(?:[\w-]+[[{][^]*[\]}]|[\w-]*)\s*$`,
    // `$$`, and a formula that has its line to itself
    String.raw`^\$\$(?:[^$|]*|.*\$\$\s*)$`,
    // `{: .wide}`, `{.wide}`, an MDX expression, and JSX that is no HTML
    String.raw`^\{[^|]*$|^<\/?(?:>|[A-Z])(?:[^|]*>\s*|[^|>]*)$`
  ].join('|')
)

export function isForeignRow(line: string): boolean {
  return foreignLine.test(line) || isTemplateLine(line)
}

/** Overwrites each such row with an empty heading, which ends the table. Offsets stay true. */
export function maskForeignRows(source: string, tree: Root): string {
  let masked = ''

  visit(tree, 'table', ({children}) => {
    for (const row of children.slice(1)) {
      const line = textOf(row, source)
      if (!isForeignRow(line)) continue
      masked +=
        source.slice(masked.length, row.position?.start.offset) +
        '#'.padEnd(line.length)
    }

    return SKIP
  })

  return masked + source.slice(masked.length)
}
