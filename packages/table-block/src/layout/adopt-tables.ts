// Which tables of a page are its author's, and so get what a site gives to all.
import {createScanner} from '../markup.js'
import {blockClass, hasClass, isBlock} from '../style/apply-styles.js'
import type {StyleOptions} from '../style/style-options.js'
import {applyDefaults} from './defaults.js'
import {optOutClass} from './marks.js'
import type {TextElements} from './read-text.js'

/** Where a node stands. */
interface Place {
  inTable: boolean
  isLeftAlone: boolean
}

const partsOf: Record<string, RegExp | undefined> = {
  table: /^(?:caption|colgroup|tbody|tfoot|thead)$/,
  tbody: /^tr$/,
  tfoot: /^tr$/,
  thead: /^tr$/,
  tr: /^t[dh]$/
}

/** Applies `defaults` and `allTables`. Gives the tables that are no blocks, and now have our class. */
export function adoptTables<Node>(
  tree: Node,
  elements: TextElements<Node>,
  {allTables, defaults}: StyleOptions
): Set<Node> {
  const {childrenOf, htmlOf, nameOf, ownTextOf, propertiesOf} = elements
  const adopted = new Set<Node>()
  const open: OpenTag[] = []
  walk(tree, {inTable: false, isLeftAlone: false})
  return adopted

  function walk(parent: Node, place: Place): void {
    for (const node of childrenOf(parent) ?? []) {
      const name = nameOf(node)
      const html = name ? undefined : htmlOf?.(node)
      if (html) followTags(html, open)
      const inner =
        name === 'pre' || hasClass(propertiesOf(node), optOutClass)
          ? {...place, isLeftAlone: true}
          : place
      if (name === 'table') take(node, inner)
      walk(node, name === 'table' ? {...inner, inTable: true} : inner)
    }
  }

  function take(table: Node, place: Place): void {
    const properties = propertiesOf(table)
    const isLeftAlone = place.isLeftAlone || open.some((tag) => tag.optsOut)
    const isNested = place.inTable || open.some((tag) => tag.name === 'table')

    if (!isBlock(properties)) {
      if (!allTables || isLeftAlone || !holdsData(table)) return
      const className = [properties?.className ?? [], blockClass].flat()
      elements.setProperties(table, {
        ...properties,
        className: className.map(String)
      })
      adopted.add(table)
      // Any headings that it has would be sorted and filtered with the other rows.
      if (!childrenOf(table)?.some((part) => nameOf(part) === 'thead')) return
    }

    if (defaults)
      applyDefaults(table, elements, isLeftAlone || isNested ? {} : defaults)
  }

  /** A table that lays out a page says so, and one that numbers lines of code has no heading. */
  function holdsData(table: Node): boolean {
    if (/^(?:none|presentation)$/.test(String(propertiesOf(table)?.role)))
      return false
    return isWrittenOut(table) && (holds(table, 'th') || !holds(table, 'pre'))
  }

  /** Where a component or an expression makes rows, we do not see them. */
  function isWrittenOut(parent: Node): boolean {
    const expected = partsOf[nameOf(parent) ?? '']
    return (
      !expected ||
      (childrenOf(parent) ?? []).every((node) => {
        const name = nameOf(node)
        return name
          ? expected.test(name) && isWrittenOut(node)
          : ownTextOf(node)?.trim() === ''
      })
    )
  }

  function holds(parent: Node, name: string): boolean {
    return (childrenOf(parent) ?? []).some(
      (node) => nameOf(node) === name || holds(node, name)
    )
  }
}

const scan = createScanner({})
const optsOut = new RegExp(
  String.raw`\sclass\s*=\s*(?:["'](?:[^"']*\s)?)?${optOutClass}[\s"'>]`,
  'i'
)

/** A tag that a host passes on as text, and that decides about the tables after it. */
interface OpenTag {
  name: string
  optsOut: boolean
}

/** Brings `open` up to date with the tags in `html`. */
function followTags(html: string, open: OpenTag[]): void {
  if (open.length === 0 && !/table/i.test(html)) return

  for (const token of scan(html)) {
    if (token.type !== 'tag') continue
    const name = token.name.toLowerCase()
    const tag = {name, optsOut: optsOut.test(token.source)}
    const isLikeLast = name === open.at(-1)?.name
    if (token.isClosing) {
      if (isLikeLast) open.pop()
    } else if (isLikeLast || tag.optsOut || name === 'table') {
      open.push(tag)
    }
  }
}
