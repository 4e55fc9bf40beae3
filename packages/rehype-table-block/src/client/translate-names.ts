import type {Controls} from './controls.js'

/** A build does not know the page's language, so it names wrappers and the links of rows in English. */
export function translateNames(table: HTMLTableElement): Controls {
  const parent = table.parentElement
  const named = [...table.querySelectorAll('.table-block-link')]
  if (parent?.matches('.table-block-wrapper') && !table.caption)
    named.push(parent)
  const names = new Map(named.map((one) => [one, one.ariaLabel ?? '']))

  return {
    translate(words) {
      for (const [element, name] of names)
        element.ariaLabel = name
          .replace(/^Table(?=$| \d+$)/, words.table)
          .replace(/^Link to (.*)/, words.link.replace('{row}', '$$1'))
    },
    remove() {
      for (const [element, name] of names) element.ariaLabel = name
    }
  }
}
