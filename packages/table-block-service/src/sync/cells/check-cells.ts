// The last check of a cell that has data in it. It is written as the copy will have it, in a table and beside a
// neighbour, and parsed as each kind of site would. Whatever the earlier steps let through, nothing here may be active.
import type {Root} from 'mdast'
import type {Host} from 'mdast-util-table-block/internal'
import {
  buildFence,
  readsJsx,
  buildTable,
  isSimple,
  type Conversion
} from 'mdast-util-table-block/internal/convert'
import {
  createScanner,
  createText,
  createUsage,
  type Element,
  type Slot
} from 'table-block/internal'
import {createElement} from 'table-block/internal/records'
import {cellParsers} from '../../page/create-parser.js'
import {tryParse} from '../../page/read-page.js'
import {findActive, neighbour} from './find-active.js'
import {hasDollar, slotsIn} from './slots.js'
import {writeCopy, type Copying} from './write-copy.js'

export interface Checking extends Copying {
  /** What the author typed in the comment. The markup that its templates spell is theirs to use. */
  own: string
  /** We wrote all of the cells' markup, so MDX must take it even in a Markdown page. */
  isAllOurs?: boolean
}

/** A cell that may not stay as it is. */
export interface Refused {
  cell: Element
  /** What is active in it. Absent if it cannot be parsed, or reaches into the next cell. */
  active: string | undefined
}

type Fault = Omit<Refused, 'cell'>

/** A tag, an expression, a link, a definition, a fence, an `import` and an escape of what follows the cell each need one of these. */
const activeMark = /[<{]|\][(:]|```|~~~|\\$|^(?:export|import)\s/m
/** A parser takes longer to start than to read a cell, but its time for a table grows faster than the table. */
const batchSize = 40
/** No parser of Markdown sees these, but a data file's own template can have them. */
const scanLiquid = createScanner({
  fence: String.raw`(?<marks>\x60{3,}|~{3,})[^]*?(?:\k<marks>|$)`,
  liquid: String.raw`\\?\{[%{]`
})
const nowhere = {start: 0, end: 0}

export function checkCells(cells: Element[], checking: Checking): Refused[] {
  const byText = new Map<string, Element[]>()

  for (const cell of cells) {
    const slots = slotsIn(cell)
    // Math can open in one item of a list, and end in another.
    if (!slots.some(mayAct) && (cell.slot || !slots.some(hasDollar))) continue
    const key = slots.map(({text}) => text.kind + text.value).join('\0')
    if (!byText.get(key)?.push(cell)) byText.set(key, [cell])
  }

  const groups = [...byText.values()]
  const refused: Refused[] = []

  for (let start = 0; start < groups.length; start += batchSize) {
    const batch = groups.slice(start, start + batchSize)
    const firsts = batch.flatMap((equals) => equals.slice(0, 1))
    const together = findFault(firsts, checking)
    if (!together) continue

    for (const equals of batch) {
      const fault =
        batch.length === 1 ? together : findFault(equals.slice(0, 1), checking)
      if (fault) for (const cell of equals) refused.push({...fault, cell})
    }
  }

  return refused
}

export function mayAct({isMarkdown, text: {value}}: Slot): boolean {
  return isMarkdown && activeMark.test(value) && !isSimple(value)
}

function findFault(cells: Element[], checking: Checking): Fault | undefined {
  const {conversion, isAllOurs, own, to} = checking
  const table = besideNeighbours(cells)
  const liquid = slotsIn(table)
    .flatMap(({text}) => [...scanLiquid(text.value)])
    .find(({source, type}) => type === 'liquid' && !own.includes(source))
  if (liquid) return {active: liquid.source}
  const mayHaveMath = slotsIn(table).some(hasDollar)
  const isMdxPage = readsJsx(conversion.host)

  // With no `to`, the other cells decide between the two forms.
  for (const form of to ? [to] : (['table', 'html'] as const)) {
    const read = createReader(table, form, checking)

    for (const {hasMath, isMdx, parser} of cellParsers) {
      if ((isMdxPage && !isMdx) || (hasMath && !mayHaveMath)) continue
      const tree = read((markdown) =>
        // cmark-gfm links `ftp://` too, and micromark does not.
        parser.parse(
          isMdx ? markdown : markdown.replaceAll(/ftp:(?=\/\/)/gi, 'http:')
        )
      )
      // Where MDX refuses a Markdown page, nothing of it runs.
      if (!tree && isMdx && !isMdxPage && !isAllOurs) continue
      const found = tree && findActive(tree, conversion.host.tags)
      const active = found?.active.find((one) => !isSpelledIn(own, one))
      if (active || found?.neighbours !== cells.length) return {active}
    }
  }

  return undefined
}

/** Gives a function that parses the table in one form. That gives nothing if the parser refuses it. */
function createReader(
  table: Element,
  to: NonNullable<Copying['to']>,
  checking: Checking
): (parse: Host['parse']) => Root | undefined {
  const {conversion, origin} = checking
  const quiet = (own?: Partial<Host>): Conversion => ({
    ...conversion,
    host: {
      ...conversion.host,
      nameRow: undefined,
      ...own,
      usage: createUsage()
    },
    report() {}
  })
  const copying = {...checking, conversion: quiet(), to, compact: true}
  const text = to === 'fence' ? undefined : writeCopy(table, copying)?.text

  return (parse) => {
    const other = quiet({parse, syntax: undefined})

    if (to === 'fence') {
      const built = buildTable({...origin, layOut: () => table}, other)
      return built && {type: 'root', children: [built.block]}
    }

    const tree = text === undefined ? text : tryParse(() => parse(text))
    const [code] = tree?.children ?? []
    if (to !== 'block' || code?.type !== 'code') return tree
    const {node} = buildFence(code, {...other.host, source: text}) ?? {}
    return node?.type === 'tableBlock'
      ? {type: 'root', children: [node]}
      : undefined
  }
}

function besideNeighbours(cells: Element[]): Element {
  const cellOf = (name: 'td' | 'th', value: string): Element => ({
    ...createElement(name, nowhere),
    slot: {text: createText(value, nowhere), isMarkdown: true, depth: 1}
  })
  const head = createElement('tr', nowhere, [
    cellOf('th', 'a'),
    cellOf('th', 'b')
  ])
  const rows = cells.map((cell) =>
    createElement('tr', nowhere, [
      {...cell, name: 'td', properties: undefined, key: undefined},
      cellOf('td', `\`${neighbour}\``)
    ])
  )
  return createElement('table', nowhere, [
    createElement('thead', nowhere, [head]),
    createElement('tbody', nowhere, rows)
  ])
}

/** A key of the comment's YAML, such as `javascript: JS`, spells no scheme. */
function isSpelledIn(own: string, active: string): boolean {
  const [, ...rests] = own.toLowerCase().split(active.toLowerCase())
  if (active.startsWith('<')) return rests.some((rest) => !/^[\w-]/.test(rest))
  return rests.some((rest) => !/^[^[]*:$/.test(active) || /^\S/.test(rest))
}
