import type {Data, Entry, List} from '../read/data.js'
import type {Column, SourceRow} from './model.js'

/** A row such as `[saw, 2]`, with the keys of its columns. Most tables never ask for those, so they are added late. */
export class ListRecord implements SourceRow {
  readonly type = 'mapping'
  readonly items: Data[]
  readonly start: number
  readonly end: number
  readonly #columns: Column[]
  #entries: Map<string, Entry> | undefined

  constructor({end, items, start}: List, columns: Column[]) {
    this.items = items
    this.start = start
    this.end = end
    this.#columns = columns
  }

  get entries(): Map<string, Entry> {
    if (this.#entries) return this.#entries
    const entries = new Map<string, Entry>()
    for (const [index, {key, name}] of this.#columns.entries()) {
      const value = this.items[index]
      if (value && !entries.has(key)) entries.set(key, {key: name, value})
    }
    return (this.#entries = entries)
  }
}
