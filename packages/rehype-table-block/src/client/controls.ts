import type {Words} from './words.js'

/** What was added to one table. */
export interface Controls {
  /** Holds what the reader has chosen, and acts on a `change` event. */
  field?: HTMLInputElement | HTMLSelectElement | undefined
  translate?(words: Required<Words>): void
  /** Hears that a link leads to this part of the table. */
  reveal?(target: Element): void
  remove(): void
}

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties?: Partial<HTMLElementTagNameMap[Name]>
): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), properties)
}

/** Inside a wrapper, a control would scroll away with the table. */
export function placeBefore(table: HTMLTableElement, control: Element): void {
  const parent = table.parentElement
  const isWrapped =
    parent?.childElementCount === 1 &&
    parent.matches('div') &&
    /auto|scroll/.test(getComputedStyle(parent).overflowX)
  const anchor = isWrapped ? parent : table
  anchor.before(control)
}

/** Sets an element's style, and leaves no empty attribute. */
export function setStyle(element: HTMLElement, text: string): void {
  element.style.cssText = text
  if (!element.getAttribute('style')) element.removeAttribute('style')
}
