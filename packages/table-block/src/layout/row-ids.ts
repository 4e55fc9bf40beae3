import Slugger, {slug} from 'github-slugger'
import {quote} from '../problems/problem.js'
import type {Row, Table} from '../shape/model.js'
import type {Elements} from '../style/apply-styles.js'
import type {Properties} from '../style/declaration.js'
import type {Element} from './element.js'
import {linkClass, setMarks} from './marks.js'

/** Tells the elements of `rows` which cell names them. A span names each row that it covers. */
export function markIdSources(
  elements: Element[],
  rows: Row[],
  {options: {id, rowLinks}, rowIds}: Table
): void {
  if (rowIds === undefined) return
  const prefix = id ? id + '-' : ''
  let cell: Element | undefined
  let rowsLeft = 0

  for (const [index, element] of elements.entries()) {
    const cells = rows[index]?.cells ?? []
    const own = cells[rowIds]

    if (own) {
      cell = element.children[cells.slice(0, rowIds).filter(Boolean).length]
      rowsLeft = own.rowspan
    }

    if (cell && rowsLeft-- > 0)
      element.idFrom = {
        cell,
        prefix,
        linkIn: rowLinks ? (own ? cell : element.children[0]) : undefined
      }
  }
}

export type RowNamer = (prefix: string, text: string) => string | undefined

/** Gives a function that makes the ids for the rows of one page, from the text that a host found in their cells. */
export function createRowNamer(): RowNamer {
  const slugger = new Slugger()

  return (prefix, text) => {
    const name = slug(text.replaceAll(/\s+/g, ' ').trim())
    if (!name) return
    // The table's `id` stays as it was typed, so the slugger only counts.
    const wanted = prefix + name
    return wanted + slugger.slug(wanted, true).slice(slug(wanted, true).length)
  }
}

/** A sanitizer puts a prefix before a row's `id`, but not into its link. */
export function aimRowLink<Node>(
  parent: Node,
  elements: Elements<Node>,
  id = elements.propertiesOf(parent)?.id
): void {
  if (!id) return

  for (const node of elements.childrenOf(parent) ?? []) {
    const {className, href} = elements.propertiesOf(node) ?? {}
    if (href && String(className) === linkClass)
      setMarks(elements, node, {href: toHref(String(id))})
    else if (elements.nameOf(node) !== 'table') aimRowLink(node, elements, id)
  }
}

function toHref(id: string): string {
  return '#' + encodeURIComponent(id.replaceAll(/\p{Cs}/gu, '\uFFFD'))
}

/** Gives a function that makes the link of a row. It warns if one of the page's headings would get the row's `id` too. */
export function createRowLinker(
  findHeadings: () => string[]
): (id: string, text: string, warn: (reason: string) => void) => Properties {
  const slugger = new Slugger()
  let ids: Set<string> | undefined

  return (id, text, warn) => {
    ids ??= new Set(
      findHeadings().map(
        (heading) =>
          /\{#([^\s{}]+)\}\s*$/.exec(heading)?.[1] ??
          slugger.slug(heading.trim())
      )
    )
    if (ids.has(id))
      warn(
        `A heading of this page gets the id ${quote(id)} too, so this row’s link may lead there. Give the table an \`id\`, with which those of its rows then start.`
      )

    // The link has no text, so that searching, sorting and filtering do not see it. A style sheet draws it.
    return {
      className: [linkClass],
      href: toHref(id),
      // With a `target`, VitePress leaves the click to the browser, which marks the row.
      target: '_self',
      ariaLabel: `Link to ${text.replaceAll(/\s+/g, ' ').trim().slice(0, 80)}`
    }
  }
}
