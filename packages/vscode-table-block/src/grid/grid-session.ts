import {convertPage} from 'table-block-service'
import {ViewColumn, window} from 'vscode'
import type {TextDocument, TextDocumentChangeEvent, Webview} from 'vscode'
import {applyEdits, rangeIn} from '../editor/documents.js'
import {getPage} from '../editor/pages.js'
import type {ToExtension, ToGrid} from './messages.js'

/** One grid on one document. It keeps to its block as the text around that changes. */
export class GridSession {
  #handled = 0
  /** Counts the tables that have been shown. */
  #id = 0
  /** Each step waits for the one before it, since an edit counts from the text that the last one made. */
  #queue = Promise.resolve()

  /** `offset` is on the block's first line, or in the block. */
  constructor(
    private readonly document: TextDocument,
    private offset: number,
    private readonly webview: Webview
  ) {}

  receive(message: ToExtension): void {
    this.#enqueue(async () => {
      if (message.type === 'reveal') return this.#reveal(message.offset)
      if (message.type === 'convert') return this.#send(await this.#convert())
      if (message.type === 'edit') {
        const refusal = await this.#edit(message)
        this.#handled++
        return this.#send(refusal)
      }

      this.#handled = 0
      return this.#send(undefined, this.offset)
    })
  }

  track({contentChanges, reason}: TextDocumentChangeEvent): void {
    for (const {rangeLength, rangeOffset, text} of contentChanges) {
      if (rangeOffset + rangeLength <= this.offset)
        this.offset += text.length - rangeLength
      else this.offset = Math.min(this.offset, rangeOffset + text.length)
    }

    // An undo may change a table that is not in view.
    this.refresh(reason ? contentChanges.at(-1)?.rangeOffset : undefined)
  }

  /** Shows the block at `cursor`. If there is none, the grid stays with its own. */
  refresh(cursor?: number): void {
    this.#enqueue(() => this.#send(undefined, cursor))
  }

  #enqueue(step: () => Promise<void>): void {
    this.#queue = this.#queue
      .then(step)
      .catch((error: unknown) => console.error(error))
  }

  async #edit({before, edited}: ToExtension & {type: 'edit'}) {
    const block = (await getPage(this.document)).blockAt(this.offset)
    const isSame = (['language', 'meta', 'value'] as const).every(
      (key) => (block?.text[key] ?? '') === (before[key] ?? '')
    )
    if (!block || block.obstacle || !isSame)
      return 'The block changed before your edit arrived, so the edit was not made.'
    return applyEdits(this.document, block.toPageEdits(edited)).then(
      () => undefined,
      () => 'The file cannot be changed, so the edit was not made.'
    )
  }

  async #convert(): Promise<string | undefined> {
    const page = await getPage(this.document)
    const [conversion] = page.listConversions(page.caretAt(this.offset).line)
    if (conversion?.request.to !== 'block') return
    const {edits, problems} = await convertPage(page.text, conversion.request)
    if (page !== (await getPage(this.document)))
      return 'The file has changed meanwhile. Try again.'
    await applyEdits(this.document, edits)
    return edits.length === 0 ? problems.at(-1)?.reason : undefined
  }

  async #reveal(offset: number): Promise<void> {
    const block = (await getPage(this.document)).blockAt(this.offset)
    const start = block?.toPage(offset) ?? 0
    const {viewColumn = ViewColumn.One} =
      window.visibleTextEditors.find((one) => one.document === this.document) ??
      {}
    await window.showTextDocument(this.document, {
      selection: rangeIn(this.document, {start, end: start}),
      viewColumn
    })
  }

  async #send(refusal: string | undefined, cursor?: number): Promise<void> {
    const page = await getPage(this.document)
    const found = page.findForGrid(this.offset, cursor)
    const {block, selected} = found
    const context = {...found.context, id: (this.#id += Number(found.isOther))}
    const line = block && page.lineAt(block.line)
    if (line) this.offset = line.start + line.text.search(/(?<=[^\s>])/)
    const state = {block: block?.text, context, handled: this.#handled}
    const message: ToGrid = {...state, refusal, selected}
    void this.webview.postMessage(message)
  }
}
