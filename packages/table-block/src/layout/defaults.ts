// What a site gives to all of its tables, unless a block says otherwise.
import type {Table} from '../shape/model.js'
import type {Elements} from '../style/apply-styles.js'
import type {Defaults} from '../style/style-options.js'
import {ownElements, type Element} from './element.js'
import {PlacedTable} from './from-elements.js'
import {fromMarks, offMark, setMark, toMarks, toScrolling} from './marks.js'

export const defaultNames = [
  'filter',
  'sortable',
  'stack',
  'sticky'
] as const satisfies ReadonlyArray<keyof Defaults>

/** Tells a later stage what a block has turned off, which its elements would not show. */
export function markRefusals(
  element: Element,
  {columns, options}: Table
): void {
  const refused = defaultNames.filter((name) => options[name] === false)
  if (refused.length > 0)
    setMark(ownElements, element, offMark, refused.join(' '))

  for (const row of element.children.find(({name}) => name === 'thead')
    ?.children ?? []) {
    for (const heading of row.children) {
      const column = columns.find(({key}) => key === heading.key)
      if (column?.sortable === false)
        setMark(ownElements, heading, offMark, 'sortable')
    }
  }
}

/** Gives a table the marks that `defaults` asks for, and takes off those of `markRefusals`. */
export function applyDefaults<Node>(
  node: Node,
  elements: Elements<Node>,
  defaults: Defaults
): void {
  const table = new PlacedTable(node, elements)
  const count = table.bodies.reduce((sum, {rows}) => sum + rows.length, 0)
  const refused = takeRefusals(node)
  const wanted = defaultNames.filter((name) => {
    const least = defaults[name] ?? false
    return (
      !refused.includes(name) &&
      (least === true || (least !== false && count >= least))
    )
  })

  const settings = Object.fromEntries(wanted.map((name) => [name, true]))
  if (wanted.length > 0)
    elements.setProperties(node, {
      ...elements.propertiesOf(node),
      ...toMarks('table', settings),
      ...toScrolling(settings)
    })

  for (const cells of table.headings) {
    const heading = cells.at(-1)
    if (heading?.colspan !== 1 || heading.properties.scope === 'colgroup')
      continue
    const {sort, sortable} = fromMarks('column', heading.properties)
    const isRefused = takeRefusals(heading.node).includes('sortable')
    if (settings.sortable && !isRefused && !sort && !sortable)
      elements.setProperties(heading.node, {
        ...elements.propertiesOf(heading.node),
        ...toMarks('column', {sortable: true})
      })
  }

  function takeRefusals(owner: Node): string[] {
    const names = String(elements.propertiesOf(owner)?.[offMark] ?? '')
    setMark(elements, owner, offMark, undefined)
    return names.split(' ')
  }
}
