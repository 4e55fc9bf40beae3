// What keeps a table from being converted, apart from its cells.
import type {Nodes, Root, RootContent} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {quote} from 'table-block/internal'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'
import {linesOf, tablesByLine, type Lines} from '../page/places.js'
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
  const lines = source.split(/\r\n?|\n/)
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
  {node, markdown}: Replacement,
  source: string
): VFileMessage | undefined {
  const changed = findChangedTag(node, source, markdown)
  if (!changed) return
  const reason = `Converting would change the text of the template tag ${quote(changed)}. ${stays}`
  return createMessage('warning', 'template', reason, node.position)
}

/** Finds the first edit whose table, now at `places` in `text`, another syntax does not see whole. */
export function checkResult(
  text: string,
  places: Map<Replacement, Lines>,
  others: ParsedPage[]
): {replacement: Replacement; message: VFileMessage} | undefined {
  // Only pipe tables and fences are compared below.
  const isHtml = ({node, nodes}: Replacement) =>
    node.type === 'code' && nodes[0]?.type !== 'table'
  if ([...places.keys()].every(isHtml)) return

  for (const {syntax, parser, tree} of others) {
    if (!tree) continue
    const after = tryParse(() => parser.parse(text))
    // A fence can hide a cell that the syntax refuses, so the site has another.
    if (!after && [...places.keys()].some(({node}) => node.type === 'code'))
      continue
    if (!after) throw new Error(`converted, it could not be read as ${syntax}`)
    const tables = tablesByLine(after)

    for (const [replacement, {first, last}] of places) {
      const [only, more] = replacement.nodes
      const seen = tables.get(first)
      if (
        more ||
        !/^(?:code|table)$/.test(only?.type ?? '') ||
        (seen && seen.type === only?.type && linesOf(seen).last === last)
      )
        continue
      const reason = `Converted, this table would be cut short or run on when the page is read as ${syntax}. ${stays} Put blank lines around it.`
      return {
        replacement,
        message: createMessage(
          'warning',
          'unconvertible',
          reason,
          replacement.node.position
        )
      }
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
