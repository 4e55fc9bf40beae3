// What differs between two tables, and what a plain grid cannot hold of one, by the names of those losses.
import type {Placed, PlacedTable, Rows} from './layout/from-elements.js'
import {fromMarks} from './layout/marks.js'
import {
  blockOptions,
  optionNames,
  toAlignment
} from './options/block-options.js'
import type {InElements, OptionName, Owner} from './options/block-options.js'
import {hasSpan} from './shape/model.js'
import {unpackStyles, type Properties} from './style/declaration.js'

interface Comparing<Node> {
  /** Compares what two cells or captions hold. One that is absent is empty. */
  isSameContent: (wanted: Node | undefined, actual: Node | undefined) => boolean
  /** Whether a cell says nothing of itself, and so takes what its place has. */
  isUnsaid?: (cell: Node) => boolean
}

/** What of a cell must survive, by the name of its loss. */
const aspects: Record<string, (cell: Placed<unknown>) => unknown> = {
  'these spans': ({colspan, column, rowspan}) =>
    [column, colspan, rowspan].join(),
  'this mix of `<th>` and `<td>`': ({isHeading}) => isHeading,
  'this alignment': ({properties}) =>
    unpackStyles(properties)['text-align'] ?? properties.align,
  'these styles': ({properties}) =>
    JSON.stringify({...unpackStyles(properties), 'text-align': undefined}),
  'these attributes': ({properties}) =>
    JSON.stringify([
      fromMarks('column', properties),
      fromMarks('cell', properties)
    ])
}

/** Names what was lost of the `wanted` table, once it was written and read as `actual`. */
export function findDifferences<Node>(
  wanted: PlacedTable<Node>,
  actual: PlacedTable<Node>,
  comparing: Comparing<Node>
): string[] {
  if (wanted.head.length > 2) return ['more than two rows of headings']
  const ofHead =
    wanted.head.length === actual.head.length
      ? compareRows(wanted.head, actual.head, comparing)
      : ['these spans']
  if (ofHead.length > 0) return ofHead.map((loss) => `${loss} in the headings`)
  if (describeRows(wanted) !== describeRows(actual))
    return ['these groups of rows']

  const losses = compareRows(
    wanted.rowsBelowHead,
    actual.rowsBelowHead,
    comparing
  )
  if (describeTable(wanted) !== describeTable(actual))
    losses.push('these attributes')
  if (!comparing.isSameContent(wanted.caption, actual.caption))
    losses.push('this caption')
  return [...new Set(losses)]
}

/** A short row is padded with empty cells, which is no loss. */
function compareRows<Node>(
  wanted: Rows<Node>,
  actual: Rows<Node>,
  {isSameContent, isUnsaid}: Comparing<Node>
): string[] {
  const losses = new Set<string>()

  for (const [index, row] of wanted.entries()) {
    const others = new Map(actual[index]?.map((cell) => [cell.column, cell]))

    for (const cell of row) {
      const other = others.get(cell.column)
      if (!other) return ['these spans']
      others.delete(cell.column)
      if (!isSameContent(cell.node, other.node)) losses.add('this content')
      if (isUnsaid?.(cell.node)) continue
      for (const [name, aspectOf] of Object.entries(aspects))
        if (aspectOf(cell) !== aspectOf(other)) losses.add(name)
    }

    for (const {node} of others.values())
      if (!isSameContent(undefined, node)) losses.add('this content')
  }

  return [...losses]
}

/** A `T` for the title of each group and an `r` for each row, and then the length of the footer. */
function describeRows<Node>({bodies, foot}: PlacedTable<Node>): string {
  const letters = bodies.map(
    ({rows, title}) => (title ? 'T' : '') + 'r'.repeat(rows.length)
  )
  return letters.join('') + foot.length
}

function describeTable<Node>({
  classes,
  properties,
  rowIds,
  widths
}: PlacedTable<Node>): string {
  const ownWidths = Object.entries(widths).filter(([, width]) => width)
  return JSON.stringify([
    properties.id || '',
    classes,
    unpackStyles(properties),
    fromMarks('table', properties),
    rowIds,
    ownWidths
  ])
}

/** Each option that shows in a table's elements, and that a pipe table loses. A column keeps its alignment there. */
type Shown = Exclude<
  Lost<'cell'> | Lost<'column'> | Lost<'table'>,
  'cell.align' | 'cell.rowspan' | 'table.sortable'
>
type Lost<Of extends Owner> =
  `${Of}.${OptionName<Of, InElements & {loss: string}> & string}`

/** Names what of a table is more than a heading row and plain rows. */
export function findLosses<Node>(table: PlacedTable<Node>): Set<string> {
  const {bodies, head, properties} = table
  const [headings, cells] = [head.flat(), table.dataRows.flat()]
  const isStyled = (cell: Placed<Node>) =>
    Object.entries(unpackStyles(cell.properties)).some(
      ([property, value]) => property !== 'text-align' || !toAlignment(value)
    )
  const found: Record<Shown, unknown> = {
    'table.caption': table.caption,
    'table.footer': table.foot.length,
    'column.group': head.length > 1,
    'table.groupBy': bodies.some(({title}) => title),
    'table.showHeader': head.length === 0,
    'column.rowHeader': cells.some(({isHeading}) => isHeading),
    'cell.colspan': [...cells, ...(head.at(-1) ?? [])].some(hasSpan),
    'table.styles':
      Object.keys(unpackStyles(properties)).length ||
      [...headings, ...cells].some(isStyled),
    'column.width': table.widths.some(Boolean),
    ...findMarks('column', headings),
    ...findMarks('table', [table]),
    ...findMarks('cell', cells),
    'table.id': properties.id,
    'table.rowIds': table.rowIds !== undefined,
    'table.className': table.classes.length
  }

  return new Set(
    Object.entries(found).flatMap(([path, isFound]) => {
      const [owner, name] = path.split('.') as [Owner, string]
      return isFound ? (blockOptions[owner][name]?.loss ?? []) : []
    })
  )
}

function findMarks(owner: Owner, elements: Array<{properties: Properties}>) {
  const marks = elements.map(({properties}) => fromMarks(owner, properties))
  const names = optionNames(owner).filter((name) =>
    marks.some((own) => name in own)
  )
  return Object.fromEntries(names.map((name) => [`${owner}.${name}`, true]))
}
