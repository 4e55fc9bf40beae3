import type {Text} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import enhanceTables from 'rehype-table-block/client'
import {h} from '../dom.js'
import {ask} from './ask.js'
import {notify, showPane} from './frame.js'
import {morph} from './morph.js'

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
        if (pane !== this.#leader) return
        if (pane === this.element) this.#leadSource()
        else this.#followSource()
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
    const rendered = await ask('render', doc.toString(), checked).catch(
      (error: unknown) => notify(`The preview failed. ${String(error)}`)
    )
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
    const anchor = Math.min(mark.offset, this.view.state.doc.length)

    showPane('source')
    this.view.focus()
    // What was clicked is to stay under the pointer.
    this.#leader = this.element
    this.view.dispatch({
      selection: {anchor},
      effects: EditorView.scrollIntoView(anchor, {yMargin: 80})
    })
  }

  #followSource(): void {
    const {scrollDOM: source} = this.view
    const share = shareOf(source)
    // The line to match goes from the top to the bottom of each pane, so that both reach their ends together.
    const height = source.scrollTop + share * source.clientHeight
    const {from} = this.view.lineBlockAtHeight(height)
    const index = this.#marks.findLastIndex(({offset}) => offset <= from)
    const [before, after] = [this.#pointAt(index), this.#pointAt(index + 1)]
    const top =
      between(height, before.source, after.source, before.own, after.own) -
      share * this.element.clientHeight
    this.element.scrollTop =
      share === 0 ? 0 : share > 0.999 ? this.element.scrollHeight : top
  }

  #leadSource(): void {
    const {scrollDOM: source} = this.view
    const share = shareOf(this.element)
    const height = this.element.scrollTop + share * this.element.clientHeight
    let [low, high] = [-1, this.#marks.length]

    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.#pointAt(middle).own <= height) low = middle
      else high = middle
    }

    const [before, after] = [this.#pointAt(low), this.#pointAt(high)]
    const top =
      between(height, before.own, after.own, before.source, after.source) -
      share * source.clientHeight
    source.scrollTop =
      share === 0 ? 0 : share > 0.999 ? source.scrollHeight : top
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

function shareOf({clientHeight, scrollHeight, scrollTop}: Element): number {
  return scrollTop / Math.max(scrollHeight - clientHeight, 1)
}

/** Maps `value` from one stretch to another. */
function between(
  value: number,
  from: number,
  to: number,
  start: number,
  end: number
): number {
  return (
    start +
    Math.min(Math.max((value - from) / Math.max(to - from, 1), 0), 1) *
      (end - start)
  )
}
