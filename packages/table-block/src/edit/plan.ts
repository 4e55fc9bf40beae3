import {quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {EditError} from './edit-error.js'
import type {Grid} from './grid.js'
import type {Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'
import type {Risks} from './unshare.js'
import type {Editing} from './write-parts.js'

/** One change to one block. Making a plan checks that the change can be made. */
export interface Plan extends Risks {
  /** Makes the change to a plain grid. */
  expect(grid: Grid): void
  /** Edits with a negative range are on the fence line. */
  write(editing: Editing): TextEdit[]
  /** The comments that are meant to go. */
  removedComments?: string[]
}

/** The index of a column in the outline. */
export function findColumn(key: string, {columns, keys}: Outline): number {
  const index = keys.includes(key)
    ? keys.indexOf(key)
    : indexOfKey(columns, key)
  if (index !== -1) return index
  const advice = suggest(key, keys)
  throw new EditError(
    'no-column',
    `The table has no column ${quote(key)}: ${advice}`
  )
}

/** `count` is how many places there are. */
export function checkPlace(
  kind: 'column' | 'row',
  place: number,
  count: number
): void {
  if (Number.isInteger(place) && place >= 0 && place < count) return
  throw new EditError(
    `no-${kind}`,
    place >= count
      ? `This reaches past the table’s last ${kind}. Add ${kind}s first, or start nearer to the first.`
      : `Unexpected ${kind} ${place}. Give a whole number from 0.`
  )
}

/** `places` has the new place of each row or column that stays. The `count` from `first` on have to stay together, or all go. */
export function checkSpan(
  places: Map<unknown, number>,
  first: number,
  count = 1
): void {
  const place = places.get(first)
  for (let step = 1; step < count; step++)
    if (
      places.get(first + step) !== (place === undefined ? place : place + step)
    )
      throw new EditError(
        'span',
        'This would cut through a cell that spans others. Shorten that span first.'
      )
}

export function checkUnbroken({broken: [first]}: Outline): void {
  if (first)
    throw new EditError(
      'broken',
      `Mend the broken record first. ${first.error.message}`,
      first
    )
}

/** Puts `item` at the place `to`, or else takes it out. */
export function reorder<Item>(items: Item[], item: Item, to?: number): Item[] {
  const others = items.filter((one) => one !== item)
  return to === undefined ? others : others.toSpliced(to, 0, item)
}
