type Attributes = Record<string, string | number | undefined>

/** Makes an element. An attribute whose value is `undefined` is left out. */
export function h<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name)
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(key, String(value))
  element.append(...children)
  return element
}

export function button(label: string, run: () => unknown): HTMLButtonElement {
  const element = h(
    'button',
    {type: 'button', class: 'table-block-button'},
    label
  )
  element.addEventListener('click', () => void run())
  return element
}

export function isApple(): boolean {
  return /Mac|iP[ah]/.test(navigator.userAgent)
}

/** A key with its modifiers, as in `Control+Shift+Enter`. The Command key counts as Control. */
export function nameKey(event: KeyboardEvent): string {
  const {altKey, ctrlKey, key, metaKey, shiftKey} = event
  return [
    (ctrlKey || metaKey) && 'Control',
    altKey && 'Alt',
    shiftKey && 'Shift',
    key.length === 1 ? key.toUpperCase().replace(' ', 'Space') : key
  ]
    .filter(Boolean)
    .join('+')
}

/** Keeps a key from the browser, and from a host that has a meaning of its own for it. */
export function claim(event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}

/** A message, with what it has in backticks as code. */
export function withCode(message: string): Array<Node | string> {
  return message
    .split(/(`+) ?(.+?) ?\1(?!`)/)
    .flatMap((part, index): Array<Node | string> =>
      index % 3 === 0 ? [part] : index % 3 === 2 ? [h('code', {}, part)] : []
    )
}

/** A press on it leaves the focus in the text that is being typed. */
export function keepingFocus(element: HTMLElement): HTMLElement {
  element.addEventListener('mousedown', (event) => event.preventDefault())
  return element
}
