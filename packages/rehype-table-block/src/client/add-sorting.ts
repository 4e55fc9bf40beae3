import {createOrder} from 'table-block/internal'
import {create, type Controls} from './controls.js'
import {placeCells, textOf, type Group, type Unit} from './read-groups.js'

export function addSorting(
  table: HTMLTableElement,
  getGroups: () => Group[]
): Controls {
  const buttons = new Map<HTMLButtonElement, HTMLTableCellElement>()
  let sorted: HTMLTableCellElement | undefined

  for (const cells of placeCells([...(table.tHead?.rows ?? [])])) {
    for (const [column, heading] of cells.entries()) {
      if (!heading?.dataset.tableBlockSort) continue
      const button = create('button', {
        type: 'button',
        className: 'table-block-sort',
        onclick: () => cycle(heading, column)
      })
      // A link cannot stand inside a button, so there the button stands beside it.
      if (!heading.querySelector('a,button,input,summary'))
        button.append(...heading.childNodes)
      heading.append(button)
      buttons.set(button, heading)
    }
  }

  return {
    translate({sort}) {
      for (const [button, heading] of buttons)
        if (!textOf(button)) button.ariaLabel = textOf(heading) || sort
    },
    remove() {
      if (sorted) reset()
      for (const button of buttons.keys())
        button.replaceWith(...button.childNodes)
    }
  }

  function cycle(heading: HTMLTableCellElement, column: number): void {
    if (heading.ariaSort === 'descending') return reset()
    const direction = heading.ariaSort ? -1 : 1
    sorted?.removeAttribute('aria-sort')
    sorted = heading
    heading.ariaSort = direction > 0 ? 'ascending' : 'descending'

    const order = createOrder(
      getGroups().flatMap(({units}) => units),
      (unit) => {
        const cell = placeCells(unit.slice(0, 1))[0]?.[column]
        return {
          text: cell?.dataset.tableBlockValue ?? textOf(cell),
          isRemark: cell?.colSpan !== 1
        }
      },
      {kind: heading.dataset.tableBlockSort, lang: languageOf(table), direction}
    )
    arrange((units) => units.toSorted(order))
  }

  function reset(): void {
    sorted?.removeAttribute('aria-sort')
    sorted = undefined
    arrange((units) => units)
  }

  function arrange(order: (units: Unit[]) => Unit[]): void {
    for (const {body, units} of getGroups()) {
      for (const rows of order(units)) body.append(...rows)
    }
  }
}

function languageOf(table: HTMLTableElement): string | undefined {
  try {
    return Intl.getCanonicalLocales(
      table.closest<HTMLElement>('[lang]')?.lang.replaceAll('_', '-')
    )[0]
  } catch {
    // For a `lang` that is none, the reader's own applies.
    return undefined
  }
}
