// What a site gives to all of its tables, unless a block says otherwise.
import type {Table} from '../shape/model.js'
import type {Elements} from '../style/apply-styles.js'
import {defaultNames, type Defaults} from '../style/style-options.js'
import {ownElements, type Element} from './element.js'
import type {PlacedTable} from './from-elements.js'
import {fromMarks, offMark, setMarks, toMarks, toScrolling} from './marks.js'

/** Tells a later stage what a block has turned off, which its elements would not show. */
export function markRefusals(
  element: Element,
  {columns, options}: Table
): void {
  const refused = defaultNames.filter((name) => options[name] === false)
  if (refused.length > 0)
    setMarks(ownElements, element, {[offMark]: refused.join(' ')})

  for (const row of element.children.find(({name}) => name === 'thead')
    ?.children ?? []) {
    for (const heading of row.children) {
      const column = columns.find(({key}) => key === heading.key)
      if (column?.sortable === false)
        setMarks(ownElements, heading, {[offMark]: 'sortable'})
    }
  }
}

/** Gives a table the marks that `defaults` asks for, and takes off those of `markRefusals`. */
export function applyDefaults<Node>(
  table: PlacedTable<Node>,
  elements: Elements<Node>,
  defaults: Defaults
): void {
  const count = table.bodies.reduce((sum, {rows}) => sum + rows.length, 0)
  const refused = String(table.properties[offMark] ?? '').split(' ')
  const settings: Defaults = {}

  for (const name of defaultNames) {
    const least = defaults[name] ?? false
    const isWanted = least === true || (least !== false && count >= least)
    settings[name] = isWanted && !refused.includes(name)
  }

  setMarks(elements, table.node, {
    [offMark]: undefined,
    ...toMarks('table', settings),
    ...toScrolling(settings)
  })
  const sorting = toMarks('column', {sortable: settings.sortable}) ?? {}

  for (const cells of table.headings) {
    const heading = cells.at(-1)
    if (heading?.colspan !== 1) continue
    const {node, properties} = heading
    const {sort, sortable} = fromMarks('column', properties)
    if (properties[offMark]) setMarks(elements, node, {[offMark]: undefined})
    else if (!sort && !sortable && properties.scope !== 'colgroup')
      setMarks(elements, node, sorting)
  }
}
