/// <reference lib="dom" preserve="true" />
/// <reference lib="dom.iterable" preserve="true" />
import {addFilter} from './add-filter.js'
import {addSorting} from './add-sorting.js'
import {adoptStyles} from './adopt-styles.js'
import type {Controls} from './controls.js'
import {fitTable} from './fit-table.js'
import {readGroups, type Group} from './read-groups.js'
import {translateNames} from './translate-names.js'
import {languageOf, wordsOf, type Words} from './words.js'

export interface Options {
  /** These win over the words of the page's language. They also replace those of an earlier call. */
  words?: Partial<Words> | undefined
}

export type {Words} from './words.js'

const marked =
  'table.table-block,table[data-table-block-filter],table:has(>thead>tr>[data-table-block-sort])'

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
  if (root instanceof HTMLTableElement) tables.push(root)

  // A framework removes its table, but not the search box beside it.
  for (const table of enhanced.keys())
    if (!table.isConnected && !root.contains(table)) restore(table)

  for (const table of tables) {
    const earlier = enhanced.get(table)
    if (earlier && !words) continue
    const own = wordsOf(languageOf(table))
    // A site that words the count itself may be in a language that we lack.
    const spoken = {...own, none: words?.count ?? own.none, ...words}
    for (const one of earlier ?? enhance(table)) one.translate?.(spoken)
  }

  addEventListener('hashchange', followLink)
  addEventListener('click', followLink, true)
  return () => tables.forEach(restore)
}

function enhance(table: HTMLTableElement): Controls[] {
  let groups: Group[] | undefined
  // Most readers never touch a table, so its rows are not read before one does.
  const getGroups = () => (groups ??= readGroups(table))
  const {tableBlockFilter, tableBlockStack, tableBlockSticky} = table.dataset
  const controls = [translateNames(table)]
  if (tableBlockFilter) controls.push(addFilter(table, getGroups))
  const sorting = addSorting(table, getGroups)
  if (tableBlockStack ?? tableBlockSticky)
    controls.push(fitTable(table, sorting.menu))
  controls.push(sorting)
  adoptStyles(table)
  enhanced.set(table, controls)
  return controls
}

function restore(table: HTMLTableElement): void {
  for (const one of enhanced.get(table) ?? []) one.remove()
  enhanced.delete(table)
}

/** Shows the row that a link or Back leads to. A router may follow a link with no `hashchange`. */
function followLink({target, type}: Event): void {
  const {hash = '', pathname} =
    (type === 'click' ? (target as Element).closest?.('a') : location) ?? {}
  if (pathname !== location.pathname) return

  for (const [table, controls] of enhanced) {
    const row = [...table.querySelectorAll('[id]')].find(
      ({id}) => hash === '#' + encodeURIComponent(id) || hash === '#' + id
    )
    if (!row) continue
    for (const one of controls) one.reveal?.(row)
    // Back returns to where the row was before it was sorted or filtered.
    if (type !== 'click') requestAnimationFrame(() => row.scrollIntoView())
  }
}
