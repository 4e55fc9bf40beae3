import type {Text} from '@codemirror/state'
import type {EditorView} from '@codemirror/view'
import enhanceTables from 'rehype-table-block/client'
import {h} from '../dom.js'
import {notify, showPane} from './frame.js'
import {reveal} from './source.js'
import {worker} from './worker.js'

/** The page as readers get it. It follows the source's scrolling, and leads back to it. */
export class Preview {
  readonly #page = h('article', {dir: 'auto'})
  readonly element = h(
    'div',
    {
      class: 'scroller',
      tabindex: 0,
      role: 'group',
      'aria-label': 'The rendered page'
    },
    this.#page
  )
  /** In the order of the source. */
  #marks: Array<{element: Element; offset: number}> = []
  #restore: (() => void) | undefined
  #isBusy = false
  #drawn: {doc: Text; checked: boolean} | undefined
  /** The pane that the user is in. The other one follows, and must not lead in turn. */
  #leader: Element

  constructor(
    private readonly view: EditorView,
    private readonly images: HTMLInputElement
  ) {
    this.#leader = view.scrollDOM
    this.#page.addEventListener('click', (event) => this.#click(event))

    for (const pane of [view.scrollDOM, this.element]) {
      for (const type of ['focusin', 'pointerenter', 'pointerleave'])
        pane.addEventListener(
          type,
          () => (this.#leader = type === 'pointerleave' ? view.scrollDOM : pane)
        )
      pane.addEventListener('scroll', () => {
        if (pane === this.#leader)
          this.#lead(pane === this.element ? 'own' : 'source')
      })
    }
  }

  /** Draws only a result that is still current, so that a long page costs nothing while one types. */
  async refresh(): Promise<void> {
    const [{doc}, {checked}] = [this.view.state, this.images]
    if (
      this.#isBusy ||
      (doc === this.#drawn?.doc && checked === this.#drawn.checked)
    )
      return
    this.#isBusy = true
    const rendered = await worker
      .render(doc.toString(), checked)
      .catch((error: unknown) => notify(`The preview failed. ${String(error)}`))
    this.#isBusy = false
    if (doc !== this.view.state.doc || checked !== this.images.checked)
      return this.refresh()
    this.#drawn = {doc, checked}
    if (!rendered) return

    const template = h('template')
    template.innerHTML = rendered.html
    this.#restore?.()
    morph(this.#page, template.content)
    this.#marks = [...this.#page.querySelectorAll('[data-source]')]
      .map((element, index) => ({
        element,
        offset: rendered.offsets[index] ?? 0
      }))
      .toSorted((a, b) => a.offset - b.offset)
    this.#restore = enhanceTables(this.#page)
    this.images.parentElement?.toggleAttribute('hidden', !rendered.hasImages)
  }

  #click(event: MouseEvent): void {
    const target = event.target instanceof Element ? event.target : undefined
    const href = target?.closest('a')?.getAttribute('href')

    if (typeof href === 'string') {
      // The fragment of this page's address is for share links.
      event.preventDefault()
      if (/^(?:https?|mailto):/i.test(href))
        open(href, '_blank', 'noopener,noreferrer')
      else if (href.startsWith('#'))
        this.#page
          .querySelector(`[id$="${CSS.escape(href.slice(1))}"]`)
          ?.scrollIntoView({block: 'nearest'})
      return
    }

    const marked = target?.closest('[data-source]')
    const mark = this.#marks.find(({element}) => element === marked)
    if (
      !mark ||
      target?.closest('button, input, summary') ||
      !getSelection()?.isCollapsed
    )
      return

    showPane('Source')
    this.view.focus()
    // What was clicked is to stay under the pointer.
    this.#leader = this.element
    reveal(this.view, mark.offset)
  }

  /** Scrolls the other pane to where this one is. */
  #lead(leader: 'own' | 'source'): void {
    const other = leader === 'own' ? 'source' : 'own'
    const panes = {own: this.element, source: this.view.scrollDOM}
    const {clientHeight, scrollHeight, scrollTop} = panes[leader]
    const share = scrollTop / Math.max(scrollHeight - clientHeight, 1)
    // The line to match goes from the top to the bottom of each pane, so that both reach their ends together.
    const height = scrollTop + share * clientHeight
    let [low, high] = [-1, this.#marks.length]

    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.#pointAt(middle)[leader] <= height) low = middle
      else high = middle
    }

    const [before, after] = [this.#pointAt(low), this.#pointAt(high)]
    const part =
      (height - before[leader]) / Math.max(after[leader] - before[leader], 1)
    const match =
      before[other] +
      Math.min(Math.max(part, 0), 1) * (after[other] - before[other])
    const pane = panes[other]
    const top = match - share * pane.clientHeight
    pane.scrollTop = share === 0 ? 0 : share > 0.999 ? pane.scrollHeight : top
  }

  /** How far down a mark is in each pane. Before the first is the top, and after the last the bottom. */
  #pointAt(index: number): {own: number; source: number} {
    const {element: pane, view} = this
    const mark = this.#marks[index]
    if (!mark)
      return index < 0
        ? {own: 0, source: 0}
        : {own: pane.scrollHeight, source: view.contentHeight}
    return {
      own:
        mark.element.getBoundingClientRect().top -
        pane.getBoundingClientRect().top +
        pane.scrollTop,
      source: view.lineBlockAt(Math.min(mark.offset, view.state.doc.length)).top
    }
  }
}

/** Gives `own` the children of `wanted`, and keeps those that are equal, so that the browser lays out little. */
function morph(own: Node, wanted: Node): void {
  const [old, fresh] = [[...own.childNodes], [...wanted.childNodes]]
  let same = 0

  while (same < old.length && old[same]?.isEqualNode(fresh[same] ?? null))
    same++
  while (
    old.length > same &&
    fresh.length > same &&
    old.at(-1)?.isEqualNode(fresh.at(-1) ?? null)
  ) {
    old.pop()
    fresh.pop()
  }

  const [gone, added] = [old.slice(same), fresh.slice(same)]
  const next = own.childNodes[old.length] ?? null

  if (gone.length === added.length) {
    for (const [index, node] of gone.entries()) {
      const twin = added[index] ?? node
      if (node.cloneNode().isEqualNode(twin.cloneNode())) morph(node, twin)
      else node.replaceWith(twin)
    }
    return
  }

  for (const node of gone) node.remove()
  for (const node of added) own.insertBefore(node, next)
}
