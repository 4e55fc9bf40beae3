/// <reference lib="dom" preserve="true" />
/// <reference lib="dom.iterable" preserve="true" />
import {addFilter} from './add-filter.js'
import {addSorting} from './add-sorting.js'
import {adoptStyles} from './adopt-styles.js'
import {comeBack, leave} from './come-back.js'
import type {Controls} from './controls.js'
import {fitTable} from './fit-table.js'
import {followLink} from './follow-link.js'
import {keepPlace} from './keep-place.js'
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
/** The URL that Back or Forward last led to. */
let returnedTo: string | undefined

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
    if (enhanced.has(table) && !words) continue
    const own = wordsOf(languageOf(table))
    // A site that words the count itself may be in a language that we lack.
    const spoken = {...own, none: words?.count ?? own.none, ...words}
    keepPlace(table, () => {
      for (const one of enhanced.get(table) ?? enhance(table))
        one.translate?.(spoken)
    })
  }

  if (returnedTo === undefined) listen()
  if (returnedTo === location.href) comeBack(enhanced)
  return () => tables.forEach(restore)
}

function enhance(table: HTMLTableElement): Controls[] {
  let groups: Group[] | undefined
  // Most readers never touch a table, so its rows are not read before one does.
  const getGroups = () => (groups ??= readGroups(table))
  const {tableBlockFilter, tableBlockStack, tableBlockSticky} = table.dataset
  const controls = [translateNames(table)]
  adoptStyles(table)
  if (tableBlockFilter) controls.push(addFilter(table, getGroups))
  const sorting = addSorting(table, getGroups)
  if (tableBlockStack ?? tableBlockSticky)
    controls.push(fitTable(table, sorting.menu))
  controls.push(sorting)
  followLink(table, controls, location.hash)
  enhanced.set(table, controls)
  return controls
}

function restore(table: HTMLTableElement): void {
  for (const one of enhanced.get(table) ?? []) one.remove()
  enhanced.delete(table)
}

function listen(): void {
  const [load] = performance.getEntriesByType(
    'navigation'
  ) as PerformanceNavigationTiming[]
  returnedTo = load?.type === 'back_forward' ? location.href : ''
  addEventListener('popstate', () => (returnedTo = location.href), true)
  addEventListener('pagehide', () => leave(enhanced))

  addEventListener('hashchange', () => {
    // VitePress may go on to draw the page anew.
    const isAsLeft = comeBack(enhanced, true)
    for (const [table, controls] of enhanced) {
      const row = followLink(table, isAsLeft ? [] : controls, location.hash)
      // The browser may have gone to where the row was before it was sorted or filtered.
      if (row && !isAsLeft) requestAnimationFrame(() => row.scrollIntoView())
    }
  })

  // A router may follow a link with no `hashchange`, and VitePress's has changed the URL before we hear the click.
  for (const type of ['pointerdown', 'keydown', 'click'])
    addEventListener(type, onLink, true)
}

function onLink({target, type}: Event): void {
  const link = (target as Element).closest?.('a')
  if (!link) return
  leave(enhanced, link.href)
  if (type === 'click' && link.pathname === location.pathname)
    for (const [table, controls] of enhanced)
      followLink(table, controls, link.hash)
}
