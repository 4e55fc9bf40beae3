// Which tables of a page are its author's, and so get what a site gives to all.
import {findRawTags} from '../markup.js'
import {blockClass, optOutClass, setMarks} from './marks.js'
import type {TextElements} from './read-text.js'

const partsOf = new Map([
  ['table', ['caption', 'colgroup', 'tbody', 'tfoot', 'thead']],
  ['tbody', ['tr']],
  ['tfoot', ['tr']],
  ['thead', ['tr']],
  ['tr', ['td', 'th']]
])

/** Gives our class to a table that holds data, and says whether it did. */
export function adoptTable<Node>(
  table: Node,
  elements: TextElements<Node>
): boolean {
  const {childrenOf, nameOf, ownTextOf, propertiesOf} = elements
  const {className = [], role} = propertiesOf(table) ?? {}
  // A table that lays out a page says so, and one that numbers lines of code has no heading.
  if (/^(?:none|presentation)$/.test(String(role))) return false
  if (
    !isWrittenOut(table, 'table') ||
    (!holds(table, 'th') && holds(table, 'pre'))
  )
    return false
  const classes = Array.isArray(className) ? className : [String(className)]
  setMarks(elements, table, {className: [...classes, blockClass]})
  return true

  /** Where a component or an expression makes rows, we do not see them. */
  function isWrittenOut(parent: Node, parentName: string): boolean {
    const expected = partsOf.get(parentName)
    if (!expected) return true

    return (childrenOf(parent) ?? []).every((node) => {
      const name = nameOf(node)
      return name
        ? expected.includes(name) && isWrittenOut(node, name)
        : ownTextOf(node)?.trim() === ''
    })
  }

  function holds(parent: Node, name: string): boolean {
    return (childrenOf(parent) ?? []).some(
      (node) => nameOf(node) === name || holds(node, name)
    )
  }
}

const optsOut = new RegExp(
  String.raw`\sclass\s*=\s*(?:["'](?:[^"']*\s)?)?${optOutClass}[\s"'>]`,
  'i'
)

/** A tag that a host passes on as text, and that decides about the tables after it. */
export interface OpenTag {
  name: string
  optsOut: boolean
}

/** Brings `open` up to date with the tags in `html`. */
export function followTags(html: string, open: OpenTag[]): void {
  if (open.length === 0 && !/table/i.test(html)) return

  for (const {end, isClosing, name, start} of findRawTags(html)) {
    const tag = {name, optsOut: optsOut.test(html.slice(start, end))}
    const isLikeLast = name === open.at(-1)?.name
    if (!name || !end) continue
    if (isClosing) {
      if (isLikeLast) open.pop()
    } else if (isLikeLast || tag.optsOut || name === 'table') {
      open.push(tag)
    }
  }
}
