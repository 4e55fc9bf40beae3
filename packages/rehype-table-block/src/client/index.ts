/// <reference lib="dom" preserve="true" />
/// <reference lib="dom.iterable" preserve="true" />
import {addFilter} from './add-filter.js'
import {addSorting} from './add-sorting.js'
import {adoptStyles} from './adopt-styles.js'
import {readGroups, type Group} from './read-groups.js'
import {english, type Controls, type Words} from './controls.js'

export interface Options {
  /** Translations. They also replace those of an earlier call. */
  words?: Partial<Words> | undefined
}

export type {Words} from './controls.js'

const marked =
  'table[data-table-block-filter],table:has(>thead>tr>[data-table-block-sort])'
const enhanced = new Map<HTMLTableElement, Controls[]>()

/**
 * Lets readers sort and filter the tables in `root` that ask for it. It can be called again at
 * any time, as after a navigation. Gives a function that puts those tables back as they were.
 */
export default function enhanceTables(
  root: ParentNode = document,
  {words}: Options = {}
): () => void {
  const tables = [...root.querySelectorAll<HTMLTableElement>(marked)]
  if (root instanceof HTMLTableElement && root.matches(marked))
    tables.push(root)

  // A framework removes its table, but not the search box beside it.
  for (const table of enhanced.keys())
    if (!table.isConnected && !root.contains(table)) restore(table)

  for (const table of tables) {
    const earlier = enhanced.get(table)
    if (earlier && !words) continue
    const controls = earlier ?? enhance(table)
    for (const one of controls) one.translate({...english, ...words})
  }

  return () => tables.forEach(restore)
}

function enhance(table: HTMLTableElement): Controls[] {
  let groups: Group[] | undefined
  // Most readers never touch a table, so its rows are not read before one does.
  const getGroups = () => (groups ??= readGroups(table))
  const controls = [addSorting(table, getGroups)]
  if (table.dataset.tableBlockFilter) controls.push(addFilter(table, getGroups))
  adoptStyles(table)
  enhanced.set(table, controls)
  return controls
}

function restore(table: HTMLTableElement): void {
  for (const one of enhanced.get(table) ?? []) one.remove()
  enhanced.delete(table)
}
