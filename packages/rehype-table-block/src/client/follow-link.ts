import type {Controls} from './controls.js'
import {targetMark} from './keep-place.js'

/** Marks the row of `table` that `hash` leads to, and clears a filter that hides it. Gives what has that `id`. */
export function followLink(
  table: HTMLTableElement,
  controls: Controls[],
  hash: string
): Element | undefined {
  const target = hash
    ? [...table.querySelectorAll('[id]')].find(
        ({id}) => hash === '#' + encodeURIComponent(id) || hash === '#' + id
      )
    : undefined
  for (const row of table.querySelectorAll(`tr:target,[${targetMark}]`))
    row.setAttribute(targetMark, 'false')
  if (target?.matches('tr')) target.setAttribute(targetMark, 'true')
  if (target) for (const one of controls) one.reveal?.(target)
  return target
}
