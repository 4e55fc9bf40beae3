import {button, claim, h, keepingFocus, nameKey} from '../dom.js'

/** What is being edited. `commit` gives `false` if it refuses the text, which then stays in the editor. */
export interface Editing {
  label: string
  text: string
  commit(text: string): boolean
  /** Gets the key that ended the editing. */
  onEnd(key: string): void
}

/** The one text area that lies over the cell that is being edited. */
export class CellEditor {
  readonly element = h('textarea', {
    hidden: '',
    rows: 1,
    spellcheck: 'false',
    autocapitalize: 'off',
    dir: 'auto'
  })
  /** For a touch screen, whose keyboard has no Shift+Enter and no Escape. */
  readonly buttons = keepingFocus(
    h(
      'span',
      {class: 'table-block-typing'},
      button('New line', () => {
        const {selectionEnd, selectionStart} = this.element
        this.element.setRangeText('\n', selectionStart, selectionEnd, 'end')
        this.#grow()
      }),
      button('Cancel', () => this.end('Escape')),
      button('Done', () => this.end('Done'))
    )
  )

  #editing: Editing | undefined

  constructor() {
    this.element.addEventListener('keydown', (event) => this.#press(event))
    this.element.addEventListener('input', () => this.#grow())
    this.element.addEventListener('blur', () => {
      // If the whole window has lost the focus, the typing may go on later.
      if (document.activeElement !== this.element) this.commit()
    })
  }

  get isOpen(): boolean {
    return this.#editing !== undefined
  }

  open(editing: Editing, cell: HTMLElement): void {
    this.#editing = editing
    Object.assign(this.element, {
      ariaLabel: editing.label,
      hidden: false,
      value: editing.text
    })
    this.moveTo(cell)
    this.element.focus({preventScroll: true})
    this.element.scrollIntoView({block: 'nearest', inline: 'nearest'})
  }

  moveTo(cell: HTMLElement): void {
    const {offsetParent: frame, style} = this.element
    if (!frame) return
    const own = cell.getBoundingClientRect()
    const outer = frame.getBoundingClientRect()
    // Markdown is longer than what it shows, so a narrow cell gets more room, if there is any.
    const wanted = Math.min(this.element.value.length * 8 + 24, 420)
    const width = Math.min(Math.max(own.width, wanted, 140), frame.clientWidth)
    const left = own.left - outer.left - frame.clientLeft
    const inView = Math.max(Math.min(left, frame.clientWidth - width), 0)

    style.width = width + 'px'
    style.minHeight = own.height + 'px'
    style.top = own.top - outer.top - frame.clientTop + frame.scrollTop + 'px'
    style.left = inView + frame.scrollLeft + 'px'
    this.#grow()
  }

  /** Gives `false` if the editor stays open. */
  commit(): boolean {
    const editing = this.#editing
    if (!editing) return true
    // The host may draw the change at once, by when this has to count as closed.
    this.#editing = undefined
    const isDone = editing.commit(this.element.value)
    if (isDone) this.element.hidden = true
    else this.#editing = editing
    return isDone
  }

  /** Closes the editor, and gives the text that it had. */
  cancel(): string | undefined {
    const text = this.#editing && this.element.value
    this.#editing = undefined
    this.element.hidden = true
    return text
  }

  /** Escape cancels, and any other key commits. */
  end(key: string): void {
    const editing = this.#editing
    if (key === 'Escape') this.cancel()
    if (this.commit()) editing?.onEnd(key)
  }

  #press(event: KeyboardEvent): void {
    const key = nameKey(event)
    // These are for the text that is being typed, and not for a host's own history.
    if (/^Control\+(?:Shift\+)?[YZ]$/.test(key)) event.stopPropagation()
    // While an input method composes, Enter and Escape are its own. Safari marks its last key only by this code.
    if (event.isComposing || event.keyCode === 229) return
    if (!['Enter', 'Escape', 'Tab', 'Shift+Tab'].includes(key)) return
    claim(event)

    this.end(key)
  }

  #grow(): void {
    const {style} = this.element
    style.height = '0'
    style.height = this.element.scrollHeight + 4 + 'px'
  }
}
