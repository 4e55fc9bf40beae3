import {listDefinitions, type PageBlock} from 'table-block-service/internal'
import type {TextDocument, TextDocumentChangeEvent} from 'vscode'
import {applyEdits} from '../editor/documents.js'
import {getPage} from '../editor/get-page.js'
import type {ToExtension, ToGrid} from './messages.js'

/** One grid on one document. It keeps to its block as the text around that changes. */
export class GridSession {
  #handled = 0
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
      const refusal =
        message.type === 'edit' ? await this.#edit(message) : undefined
      this.#handled = message.type === 'edit' ? this.#handled + 1 : 0
      await this.#send(refusal)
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
    this.#enqueue(async () => {
      if (
        cursor !== undefined &&
        (await getPage(this.document)).blockAt(cursor)
      )
        this.offset = cursor
      await this.#send(undefined)
    })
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
    try {
      return await applyEdits(this.document, block.toPageEdits(edited)).then(
        () => undefined
      )
    } catch {
      return 'The file cannot be changed, so the edit was not made.'
    }
  }

  async #send(refusal: string | undefined): Promise<void> {
    const page = await getPage(this.document)
    const block = page.blockAt(this.offset) ?? page.listBlocks()[0]
    if (block)
      this.offset =
        page.lineAt(block.fence.first).start +
        page.lineAt(block.fence.first).text.indexOf(block.fence.mark) +
        1
    this.post({
      block: block?.text,
      context: {
        definitions: listDefinitions(page.text).join('\n'),
        limits: page.options.limits,
        readOnly: block?.obstacle
      },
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
