// The parts of the page around the three panes.
import {button, withCode} from '../dom.js'

const panes = ['Grid', 'Source', 'Preview'] as const

let timer: ReturnType<typeof setTimeout> | undefined

export function find(selector: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(selector)
  if (!element) throw new Error(`Expected ${selector} in the page`)
  return element
}

/** Shows a message for as long as it takes to read. */
export function notify(message: string): void {
  const notice = find('#notice')
  notice.replaceChildren(...withCode(message))
  clearTimeout(timer)
  timer = setTimeout(() => notice.replaceChildren(), 3000 + message.length * 60)
}

/** A narrow window has room for one pane at a time. */
export function addTabs(): void {
  find('#tabs').append(
    ...panes.map((pane) => button(pane, () => showPane(pane)))
  )
  showPane('Grid')
}

export function showPane(pane: (typeof panes)[number]): void {
  document.body.dataset.pane = pane
  for (const tab of find('#tabs').children)
    tab.ariaPressed = String(tab.textContent === pane)
}

export async function copyText(text: string, message: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    notify(message)
  } catch {
    prompt(
      'The browser keeps this page from the clipboard. Copy the text from here.',
      text
    )
  }
}
