// What keeps a table from being converted, apart from its cells.
import type {Nodes, Root, RootContent} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import type {Target} from 'mdast-util-table-block/internal/convert'
import {quote} from 'table-block/internal/basics'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'
import {splitLines} from '../page/margin.js'
import {linesOf, tablesByLine, textOf, type Lines} from '../page/places.js'
import {tryParse, type ParsedPage} from '../page/read-page.js'
import type {Replacement} from './splice.js'
import {findChangedTag, hasTemplateRows} from './templates.js'

const stays = 'The table is left as it is.'

/** Gives a function that says why a node of `tree` cannot be converted, if so. */
export function checkSurroundings(
  source: string,
  tree: Root,
  others: ParsedPage[]
): (node: RootContent) => VFileMessage | undefined {
  const lines = splitLines(source)
  const own = tablesByLine(tree)
  const views = others.flatMap(({syntax, tree: other}) =>
    other ? {syntax, tables: tablesByLine(other)} : []
  )

  return (node) => {
    const place = linesOf(node)
    const whole = own.get(place.first)

    if (whole?.type === 'table' && hasTemplateRows(whole, source, lines)) {
      const reason = `Template tags stand between this table’s rows or cells, and would not work in a block. ${stays}`
      return createMessage('warning', 'template', reason, node.position)
    }

    const differing = views.find(({tables}) => {
      const other = tables.get(place.first)
      return other?.type !== node.type || other !== tables.get(place.last)
    })
    if (!differing) return
    const reason = `When the page is read as ${differing.syntax}, these lines are not one table. ${stays} Check the lines in and around it, or put blank lines around it.`
    return createMessage('warning', 'unconvertible', reason, node.position)
  }
}

export function checkTags(
  replacement: Replacement,
  source: string
): VFileMessage | undefined {
  const old = textOf(replacement, source)
  const changed = findChangedTag(
    old,
    replacement.markdown,
    isFence(replacement)
  )
  if (!changed) return
  const reason = `Converting would change the text of the template tag ${quote(changed)}. ${stays}`
  return createMessage('warning', 'template', reason, replacement.position)
}

/** Finds the first edit whose table, now at `places` in `text`, another syntax does not see whole. */
export function checkResult(
  text: string,
  places: Map<Replacement, Lines>,
  others: ParsedPage[]
): {replacement: Replacement; reason: string} | undefined {
  // Only pipe tables and fences are compared below.
  const isHtml = (one: Replacement) =>
    isFence(one) && one.written[0]?.type !== 'table'
  if ([...places.keys()].every(isHtml)) return

  for (const {syntax, parser, tree} of others) {
    if (!tree) continue
    const after = tryParse(() => parser.parse(text))
    // A fence can hide a cell that the syntax refuses, so the site has another.
    if (!after && [...places.keys()].some(isFence)) continue
    if (!after) throw new Error(`converted, it could not be read as ${syntax}`)
    const tables = tablesByLine(after)

    for (const [replacement, {first, last}] of places) {
      const [only, more] = replacement.written
      const seen = tables.get(first)
      if (more || (only?.type !== 'code' && only?.type !== 'table')) continue
      if (seen?.type === only.type && linesOf(seen).last === last) continue
      const reason = `Converted, this table would be cut short or run on when the page is read as ${syntax}. ${stays} Put blank lines around it.`
      return {replacement, reason}
    }
  }

  return undefined
}

/** Points at what only MDX takes for a table, since it is indented in a component. */
export function findMdxOnly(
  tree: Root,
  others: ParsedPage[],
  isChosen: (node: Nodes) => boolean
): VFileMessage[] {
  const mdx = others.find(
    (other) => other.syntax.startsWith('MDX') && other.tree
  )?.tree
  if (!mdx) return []
  const own = tablesByLine(tree)
  const messages: VFileMessage[] = []
  const reason =
    'Only MDX sees a table here, inside a component. If the site reads this file as MDX, `--mdx` would convert it.'

  visit(mdx, 'mdxJsxFlowElement', (element) => {
    visit(element, (node) => {
      const seen = own.get(linesOf(node).first)
      if (isChosen(node) && !(seen && isChosen(seen)))
        messages.push(
          createMessage('warning', 'mdx-only', reason, node.position, 'mdx')
        )
    })
    return SKIP
  })

  return messages
}

/** The blocks of a document, as a check that none has been split or swallowed. */
export function describeBlocks(
  node: Nodes,
  replaced?: Map<Nodes, Nodes[]>
): string {
  const nodes = replaced?.get(node)
  if (nodes) return nodes.map((other) => describeBlocks(other)).join()
  if (node.type === 'table') return `table ${node.children.length}`
  if (!('children' in node) || /^(?:heading|paragraph)$/.test(node.type))
    return node.type
  const inner = node.children.map((child) => describeBlocks(child, replaced))
  return `${node.type}(${inner.filter(Boolean).join()})`
}

function isFence({nodes: [node]}: Target): boolean {
  return node?.type === 'code'
}
