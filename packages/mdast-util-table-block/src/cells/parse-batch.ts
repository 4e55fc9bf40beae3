import type {RootContent} from 'mdast'
import {stubDefinitions} from '../tree/labels.js'
import {
  dropLead,
  dropStubs,
  inlineLead,
  liftJsx,
  preamble,
  shift
} from './parse-cell.js'
import type {CellParser, CellText} from './parse-cell.js'
import {relocate} from './relocate.js'

/** A cell's nodes, whose offsets count from `base` before its text. */
interface Parsed {
  nodes: RootContent[]
  base: number
}

const separator = '\n\n***\n'

/**
 * Parses cells of one kind together, and equal ones once, since starting a parser costs more than
 * most cells. Gives up on anything unforeseen.
 */
export function parseBatch(
  cells: CellText[],
  parser: CellParser
): RootContent[][] | undefined {
  const lastUses = new Map(cells.map((cell) => [cell.value, cell]))
  const values = [...lastUses.keys()]
  let parsed: Parsed[] | undefined

  try {
    parsed = parseTogether(
      values,
      cells[0]?.isDocument ? '' : inlineLead,
      parser
    )
  } catch {
    // Parsed one by one, the cell at fault gets the error.
    return
  }

  if (parsed?.length !== values.length) return
  const byValue = new Map(parsed.map((one, index) => [values[index], one]))

  return cells.map((cell) => {
    const {nodes: shared = [], base = 0} = byValue.get(cell.value) ?? {}
    const nodes = lastUses.get(cell.value) === cell ? shared : copy(shared)
    const locate = shift(cell.locate, base)
    for (const node of nodes) relocate(node, locate)
    const [first] = nodes
    if (cell.isDocument || first?.type !== 'paragraph')
      return liftJsx(nodes, true)
    return liftJsx(dropLead(first, cell), false)
  })
}

/** As one document, with a rule after each. A rule that is not in its place shows that a cell left something open. */
function parseTogether(
  values: string[],
  lead: string,
  parser: CellParser
): Parsed[] | undefined {
  const stubs = stubDefinitions(values.join('[]'), parser.labels)
  let markdown = preamble(stubs)
  const parsed = values.map((value) => {
    const base = markdown.length + lead.length
    markdown += lead + value + separator
    return {
      nodes: [] as RootContent[],
      base,
      rule: markdown.length - '***\n'.length
    }
  })
  let index = 0

  for (const node of dropStubs(parser.parse(markdown), stubs)) {
    const isRule =
      node.type === 'thematicBreak' &&
      node.position?.start.offset === parsed[index]?.rule
    if (isRule) index++
    else parsed[index]?.nodes.push(node)
  }

  return index === parsed.length ? parsed : undefined
}

/** Much quicker than `structuredClone` on a few small nodes. */
function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value
  if (typeof value !== 'object' || value === null || value instanceof RegExp)
    return value
  // The JavaScript trees of MDX have classes.
  const prototype = Object.getPrototypeOf(value) as object
  const result =
    prototype === Object.prototype
      ? {...value}
      : Object.assign(Object.create(prototype) as object, value)
  for (const key in result) result[key] = copy(result[key])
  return result
}
