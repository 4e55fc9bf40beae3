// Back returns to a distance from the top of the page. That is the same row only with the same filter and order.
import type {Controls} from './controls.js'

type Tables = Map<HTMLTableElement, Controls[]>

interface Left {
  top: number
  /** By table, how far its rows are scrolled inside it. */
  inside: number[]
  values: string[]
}

const prefix = 'table-block '
const fieldsOf = (tables: Tables) =>
  [...tables.values()].flat().flatMap(({field}) => field ?? [])

/** Notes how the page is left. `next` is the URL of a link, which opens afresh. */
export function leave(tables: Tables, next = ''): void {
  const left: Left = {
    top: scrollY,
    inside: [...tables.keys()].map(({scrollTop}) => scrollTop),
    values: fieldsOf(tables).map(({value}) => value)
  }

  try {
    if (left.values.length > 0)
      sessionStorage.setItem(prefix + location.href, JSON.stringify(left))
    sessionStorage.removeItem(prefix + next)
  } catch {
    // A reader may have turned storage off.
  }
}

/** Puts the page back as it was left, once all of its controls are there. Gives whether it did. `keepsNote` lets it be done again. */
export function comeBack(tables: Tables, keepsNote = false): boolean {
  const fields = fieldsOf(tables)
  const key = prefix + location.href
  let left: Left | null

  try {
    left = JSON.parse(sessionStorage.getItem(key) ?? 'null') as Left | null
    if (left?.values.length !== fields.length) return false
    if (!keepsNote) sessionStorage.removeItem(key)
  } catch {
    return false
  }

  for (const [index, field] of fields.entries()) {
    if (field.value === left.values[index]) continue
    field.value = left.values[index] ?? ''
    field.dispatchEvent(new Event('change'))
  }

  const {inside, top} = left
  requestAnimationFrame(() => {
    for (const table of tables.keys()) table.scrollTop = inside.shift() ?? 0
    scrollTo({top, behavior: 'instant'})
  })
  return true
}
