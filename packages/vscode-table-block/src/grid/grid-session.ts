import {convertPage} from 'table-block-service'
import type {PageBlock} from 'table-block-service/internal'
import {ViewColumn, window} from 'vscode'
import type {TextDocument, TextDocumentChangeEvent} from 'vscode'
import {applyEdits, rangeIn} from '../editor/documents.js'
import {getPage} from '../editor/settings.js'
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
    private readonly post: (message: ToGrid) => void
  ) {}

  receive(message: ToExtension): void {
    this.#enqueue(async () => {
      if (message.type === 'reveal') return this.#reveal(message.offset)
      if (message.type === 'convert') return this.#send(await this.#convert())
      const refusal =
        message.type === 'edit' ? await this.#edit(message) : undefined
      this.#handled = message.type === 'edit' ? this.#handled + 1 : 0
      await this.#send(
        refusal,
        message.type === 'ready' ? this.offset : undefined
      )
    })
  }

  track({contentChanges}: TextDocumentChangeEvent): void {
    for (const {rangeLength, rangeOffset, text} of contentChanges) {
      if (rangeOffset + rangeLength <= this.offset)
        this.offset += text.length - rangeLength
      else this.offset = Math.min(this.offset, rangeOffset + text.length)
    }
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

  async #edit({
    before,
    edited
  }: ToExtension & {type: 'edit'}): Promise<string | undefined> {
    const block = (await getPage(this.document)).blockAt(this.offset)

    if (!block || block.obstacle || !isSame(block, before))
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
    const start =
      (await getPage(this.document)).blockAt(this.offset)?.toPage(offset) ?? 0
    const {viewColumn = ViewColumn.One} =
      window.visibleTextEditors.find(
        ({document}) => document === this.document
      ) ?? {}
    await window.showTextDocument(this.document, {
      selection: rangeIn(this.document, {start, end: start}),
      viewColumn
    })
  }

  async #send(refusal: string | undefined, cursor?: number): Promise<void> {
    const page = await getPage(this.document)
    const {block, context, isOther, selected} = page.findForGrid(
      this.offset,
      cursor
    )
    this.#id += Number(isOther)
    if (block)
      this.offset =
        page.lineAt(block.line).start +
        page.lineAt(block.line).text.search(/(?<=[^\s>])/)
    this.post({
      selected,
      block: block?.text,
      context: {...context, id: this.#id},
      handled: this.#handled,
      refusal
    })
  }
}

function isSame(
  {text}: PageBlock,
  {language, meta, value}: PageBlock['text']
): boolean {
  return (
    text.language === language &&
    (text.meta ?? '') === (meta ?? '') &&
    text.value === value
  )
}
