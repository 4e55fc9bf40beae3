// The tables in a clipboard's HTML, as cells or as a block.
import type {Element, ElementContent, Nodes} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import {toText} from 'hast-util-to-text'
import {h} from 'hastscript'
import remarkRehype from 'remark-rehype'
import {PlacedTable, showBlock} from 'table-block/internal'
import type {Properties, Readers} from 'table-block/internal'
import {SKIP, visit} from 'unist-util-visit'
import type {Config} from '../config/config.js'
import {convertText} from '../convert/convert-text.js'
import {createParser} from '../page/create-parser.js'
import {formatOf} from '../page/page-options.js'
import {dataToMarkdown} from '../sync/cells/write-value.js'
import {BlockPage} from './block-page.js'

export interface PastedCell {
  markdown: string
  /** What a column with `markdown: false` gets. */
  text: string
}

export interface PastedHtml {
  /** A merged cell keeps its first place, and the others are empty. */
  rows: PastedCell[][]
  /** There is one table, and no text beside it. */
  isAlone: boolean
  /** Gives all of the HTML, with each table as a block that has its headings, caption and spans. */
  toMarkdown: (options: Config) => string
}

const elements: Readers<Nodes> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  nameOf: (node) => (node.type === 'element' ? node.tagName : undefined),
  propertiesOf: (node) =>
    node.type === 'element' ? (node.properties as Properties) : undefined
}

/** Excel, Google Sheets and LibreOffice Calc leave these in their HTML. */
const sheetMarks =
  /office:excel|Excel\.Sheet|class=["']?xl\d|google-sheets-html-origin|\sdata-sheets-|\ssdval=/

/** Gives nothing if `html` has no table with cells. */
export function readHtml(html: string): PastedHtml | undefined {
  if (!/<table\b/i.test(html)) return
  const tree = fromHtml(html)
  const tables: Element[] = []
  // Excel says in a style sheet which cells are bold.
  const styles: Element[] = []

  visit(tree, 'element', (node) => {
    if (node.tagName === 'style') styles.push(node)
    if (node.tagName !== 'table') return
    tables.push(node)
    return SKIP
  })

  const isAlone = tables.some(
    (table) => toText(table).trim() === toText(tree).trim()
  )
  const grid = tables.flatMap(placeCells)
  const texts = grid.map((row) => row.map((cell) => toText(cell).trim()))
  if (sheetMarks.test(html)) showAsData(grid.flat())
  const [block] = new BlockPage(
    convert([...styles, toRectangle(grid)])
  ).listBlocks()
  if (!block) return
  const {rows} = showBlock(block.text)

  return {
    rows: rows.map(({cells}, row) =>
      cells.map((cell, column) => ({
        markdown: cell?.markdown ?? '',
        text: texts[row]?.[column] ?? ''
      }))
    ),
    isAlone,
    toMarkdown: (options) =>
      convert(
        tree.children.filter((node) => node.type === 'element'),
        options
      )
  }
}

function placeCells(table: Element): Element[][] {
  const {head, rowsBelowHead, width} = new PlacedTable(table, elements)

  return [...head, ...rowsBelowHead].map((placed) => {
    const cells = Array.from({length: width}, () => h('td'))
    for (const {column, node} of placed)
      if (node.type === 'element') cells[column] = node
    return cells
  })
}

/** A made-up heading row keeps the first row's cells ordinary, since a heading would lose its bold. */
function toRectangle(grid: Element[][]): Element {
  const length = grid.reduce((most, row) => Math.max(most, row.length), 0)
  const headings = Array.from({length}, (_, index) => h('th', `c${index}`))
  const toPlainCell = ({children, properties: {className, style}}: Element) =>
    h('td', {className, style}, children)

  return h('table', [
    h('thead', h('tr', headings)),
    h(
      'tbody',
      grid.map((row) => h('tr', row.map(toPlainCell)))
    )
  ])
}

/** A spreadsheet's cell holds a value as it was typed, so it gets the markup that `sync` would give it. */
function showAsData(cells: Element[]): void {
  const processor = createParser('GFM').use(remarkRehype, {
    allowDangerousHtml: true
  })

  for (const cell of cells) {
    const value = toText(cell).trim()
    const isUnformatted = cell.children.every(
      (node) => node.type !== 'element' || node.tagName === 'br'
    )
    if (!isUnformatted || !/[\n&*:<@[_`]|www\./.test(value)) continue
    const tree = processor.runSync(processor.parse(dataToMarkdown(value)))
    cell.children = tree.children as ElementContent[]
  }
}

function convert(nodes: Element[], options: Config = {}): string {
  // `<html>` marks this as a paste, whose looks are dropped. A blank line would let Markdown at the rest of it.
  const html = toHtml(h('html', nodes), {allowDangerousHtml: true})
  return convertText(html.replaceAll(/\n(?=[\t ]*\n)/g, '&#10;'), {
    ...formatOf(options),
    bare: options.bare,
    to: 'block',
    html: true,
    lossy: true
  }).text.trim()
}
