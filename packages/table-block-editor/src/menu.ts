import {button, claim, h, isApple} from './dom.js'

export interface MenuItem {
  label: string
  /** As `nameKey` gives it. */
  key?: string | undefined
  /** Absent: the item is greyed out. */
  run: (() => unknown) | undefined
}

export interface Point {
  x: number
  y: number
}

const arrows: Record<string, string> = {
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑'
}

/** A button that opens a menu. Lines divide its groups. */
export function menuButton(
  label: string,
  listGroups: () => MenuItem[][]
): HTMLButtonElement {
  const element = button(label, () => {
    const {bottom, left} = element.getBoundingClientRect()
    element.focus()
    openMenu(label, listGroups(), element, {x: left, y: bottom + 4})
  })
  return Object.assign(element, {ariaExpanded: 'false', ariaHasPopup: 'menu'})
}

/** Opens a menu at a point of the window, right after `beside` in the order of the page. That may be its button. */
export function openMenu(
  label: string,
  groups: MenuItem[][],
  beside: Element,
  {x, y}: Point
): void {
  const opener = document.activeElement
  const menu = h('div', {
    class: 'table-block-menu',
    role: 'menu',
    'aria-label': label,
    popover: 'manual'
  })
  const items: HTMLElement[] = []
  let isOpen = true

  for (const [index, group] of groups.entries()) {
    if (index > 0) menu.append(h('hr'))
    for (const one of group) items.push(menu.appendChild(createItem(one)))
  }

  menu.addEventListener('focusout', ({relatedTarget}) => {
    if (!(relatedTarget instanceof Node && menu.contains(relatedTarget)))
      close(false)
  })
  // A press on a line between the items would take the focus out of the menu.
  menu.addEventListener('mousedown', (event) => event.preventDefault())
  menu.addEventListener('keydown', (event) => {
    const at = items.findIndex((item) => item === document.activeElement)
    const steps: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      End: -1,
      Home: 0
    }
    const next = steps[event.key]
    const named = [...items.slice(at + 1), ...items].find(
      ({textContent}) => textContent?.[0]?.toLowerCase() === event.key
    )

    if (next !== undefined) items.at(next % items.length)?.focus()
    else if (named) named.focus()
    else if (event.key === 'Enter' || event.key === ' ') items[at]?.click()
    else if (event.key === 'Escape' || event.key === 'Tab') close(true)
    else return
    claim(event)
  })

  if (beside.ariaHasPopup) beside.ariaExpanded = 'true'
  beside.after(menu)
  menu.showPopover()
  const {clientHeight, clientWidth} = document.documentElement
  menu.style.left =
    Math.max(Math.min(x, clientWidth - menu.offsetWidth - 8), 0) + 'px'
  menu.style.top =
    Math.max(Math.min(y, clientHeight - menu.offsetHeight - 8), 0) + 'px'
  items[0]?.focus()

  function createItem({key, label: text, run}: MenuItem): HTMLElement {
    const item = h(
      'div',
      {
        role: 'menuitem',
        tabindex: -1,
        'aria-disabled': run ? undefined : 'true',
        'aria-keyshortcuts': key
      },
      h('span', {}, text)
    )
    if (key) item.append(h('kbd', {'aria-hidden': 'true'}, spellKey(key)))
    item.addEventListener('pointermove', () => item.focus())
    item.addEventListener('click', () => {
      if (!run) return
      close(true)
      run()
    })
    return item
  }

  function close(givesFocusBack: boolean): void {
    if (!isOpen) return
    isOpen = false
    if (givesFocusBack && opener instanceof HTMLElement)
      opener.focus({preventScroll: true})
    menu.remove()
    if (beside.ariaHasPopup) beside.ariaExpanded = 'false'
  }
}

function spellKey(key: string): string {
  return key
    .replace('Control', isApple() ? '⌘' : 'Ctrl')
    .replace(/Arrow\w+/, (name) => arrows[name] ?? name)
}
