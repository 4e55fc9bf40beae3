import {createOrder, nameKind} from 'table-block/internal'
import {create, placeBefore, type Controls} from './controls.js'
import {placeCells, textOf, type Group, type Unit} from './read-groups.js'
import {languageOf} from './words.js'

const controls = 'a,button,input,summary'
const createButton = () =>
  create('button', {type: 'button', className: 'table-block-sort'})

export function addSorting(
  table: HTMLTableElement,
  getGroups: () => Group[]
): Controls & {menu: HTMLElement} {
  const rows = placeCells([...(table.tHead?.rows ?? [])])
  const columns = rows
    .flatMap((cells) =>
      cells.flatMap((heading, index) =>
        heading?.dataset.tableBlockSort
          ? {heading, index, button: createButton()}
          : []
      )
    )
    .sort((a, b) => a.index - b.index)
  // Cards have no headings to click. After the author's order, this has two options for each column.
  const menu = create('select', {
    className: 'table-block-order',
    hidden: true,
    onchange: () => choose(menu.selectedIndex)
  })
  const unsorted = new Option()
  menu.append(unsorted)

  for (const [place, {button, heading, index}] of columns.entries()) {
    const group = rows[0]?.findLast((cell, at) => cell && at <= index)
    const name = [...new Set([group, heading])].map(textOf).join(': ')
    menu.append(new Option(name + ' ↑'), new Option(name + ' ↓'))
    // A link cannot stand inside a button, so there the button stands beside it.
    if (!heading.querySelector(controls)) button.append(...heading.childNodes)
    heading.append(button)
    heading.onclick = ({target}) => {
      const hit = (target as Element).closest(controls)
      if (hit && hit !== button) return
      const up = place * 2 + 1
      choose(menu.selectedIndex === up ? up + 1 : heading.ariaSort ? 0 : up)
    }
  }

  if (columns[0] && table.dataset.tableBlockStack) placeBefore(table, menu)

  return {
    translate({sort}) {
      menu.ariaLabel = unsorted.text = sort
      for (const {button, heading} of columns)
        if (!textOf(button)) button.ariaLabel = textOf(heading) || sort
    },
    menu,
    field: columns[0] && menu,
    remove() {
      if (menu.selectedIndex) choose(0)
      menu.remove()
      for (const {button, heading} of columns) {
        button.replaceWith(...button.childNodes)
        heading.onclick = null
      }
    }
  }

  function choose(option: number): void {
    const column = columns[(option - 1) >> 1]
    const direction = option % 2 ? 1 : -1
    menu.selectedIndex = option
    for (const {heading} of columns) heading.ariaSort = null
    let order = (_a: Unit, _b: Unit) => 0

    if (column) {
      const {heading, index} = column
      heading.ariaSort = direction > 0 ? 'ascending' : 'descending'
      order = createOrder(
        getGroups().flatMap(({units}) => units),
        (unit) => {
          const cell = placeCells(unit.slice(0, 1))[0]?.[index]
          return {
            text: cell ? valueOf(cell) : '',
            isRemark: cell?.colSpan !== 1
          }
        },
        {
          kind: nameKind(heading.dataset.tableBlockSort, textOf(heading)),
          lang: languageOf(table),
          direction
        }
      )
    }

    for (const {body, units} of getGroups()) {
      // The row that the URL names would lose its mark if it moved, so the others move around it.
      let kept = body.querySelector(':scope>:target')
      for (const row of units.toSorted(order).flat())
        if (row === kept) kept = null
        else body.insertBefore(row, kept)
    }
  }
}

function valueOf(cell: HTMLElement): string {
  const given = cell.querySelector('data[value],time[datetime]')
  return (
    cell.dataset.tableBlockValue ??
    given?.getAttribute('value') ??
    given?.getAttribute('datetime') ??
    textOf(cell)
  )
}
