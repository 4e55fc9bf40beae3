/** All that the controls say. */
export interface Words {
  /** The label of the search box. Default: `'Filter'`. */
  filter: string
  /** What the search found. Default: `'{shown} of {total} rows'`. */
  count: string
  /** The name of the button in a heading that has no text. Default: `'Sort'`. */
  sort: string
}

export const english: Words = {
  filter: 'Filter',
  count: '{shown} of {total} rows',
  sort: 'Sort'
}

/** What was added to one table. */
export interface Controls {
  translate(words: Words): void
  remove(): void
}

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties?: Partial<HTMLElementTagNameMap[Name]>
): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), properties)
}
