import type {BlockText, Language, TextEdit} from 'table-block'
import {
  applyEdits,
  findLine,
  findLineStarts,
  tidyEdits
} from 'table-block/internal'
import {joinLines, lineEndingAt} from '../page/margin.js'
import {isCopy, linesIn, type FenceLines, type PageText} from './find-fence.js'

/** The part of a page that a block needs. */
interface Page extends PageText {
  text: string
  lineAt(line: number): {text: string; start: number}
}

/** A block in a page, with the ways between its own offsets and those of the page. */
export class PageBlock {
  readonly text: BlockText
  readonly #lines: string[]
  readonly #starts: number[]

  constructor(
    private readonly page: Page,
    readonly fence: FenceLines,
    language: Language
  ) {
    this.#lines = linesIn(page, fence)
    this.text = {language, meta: fence.meta, value: this.#lines.join('\n')}
    this.#starts = findLineStarts(this.text.value)
  }

  /** Why it must not be changed, if so. */
  get obstacle(): string | undefined {
    if (!this.fence.isClosed) return 'This fence has no end. Close it first.'
    return isCopy(this.page, this.fence)
      ? 'This block is a copy of a data file. Change that file, and sync.'
      : undefined
  }

  /** A negative offset is on the fence line. */
  toPage(offset: number): number {
    const index = offset < 0 ? -1 : findLine(this.#starts, offset)
    const {text, start} = this.page.lineAt(this.fence.first + 1 + index)
    const end =
      offset < 0
        ? -1
        : (this.#starts[index] ?? 0) + (this.#lines[index]?.length ?? 0)
    return start + Math.max(text.length - (end - offset), 0)
  }

  fromPage(line: number, character: number): number {
    const index = line - this.fence.first - 1
    const own = this.#lines[index]
    if (own === undefined) return index < 0 ? -1 : this.text.value.length
    return (
      (this.#starts[index] ?? 0) +
      Math.max(character - (this.page.lineAt(line).text.length - own.length), 0)
    )
  }

  /** The edits to the page that make those to the block, with its margin, its line endings and a fence that is long enough. */
  toPageEdits({
    edits,
    meta = this.text.meta
  }: {
    edits: TextEdit[]
    meta?: BlockText['meta']
  }): TextEdit[] {
    const {first, last, margin, mark} = this.fence
    const {page} = this
    const ending = lineEndingAt(page.text, page.lineAt(first).start)
    const result: TextEdit[] = []
    let longest = 0

    for (const {top, bottom, own} of this.#groupByLines(edits)) {
      const start = this.#starts[top] ?? 0
      const old = this.#lines.slice(top, bottom + 1).join('\n')
      const lines = applyEdits(
        old,
        own.map((edit) => ({
          ...edit,
          start: edit.start - start,
          end: edit.end - start
        }))
      ).split('\n')
      const end = page.lineAt(first + 1 + bottom)
      for (const line of lines)
        longest = Math.max(
          longest,
          new RegExp(`^ {0,3}(${mark.charAt(0)}*)`).exec(line)?.[1]?.length ?? 0
        )
      result.push({
        start: page.lineAt(first + 1 + top).start,
        end: end.start + end.text.length,
        text: joinLines(['', ...lines], margin, ending).slice(ending.length)
      })
    }

    if ((meta ?? '') !== this.fence.meta) {
      const end = this.toPage(-1)
      result.push({
        start: end - this.fence.meta.length,
        end,
        text: (this.fence.meta ? '' : ' ') + meta
      })
    }

    for (const {start, text} of longest >= mark.length
      ? [page.lineAt(first), page.lineAt(last)]
      : []) {
      const at = start + text.indexOf(mark)
      result.push({
        start: at,
        end: at,
        text: mark.charAt(0).repeat(longest + 1 - mark.length)
      })
    }

    return tidyEdits(page.text, result)
  }

  /** Whole lines are rewritten, since a blank one may lack the margin that it needs once it has text. */
  #groupByLines(
    edits: TextEdit[]
  ): Array<{top: number; bottom: number; own: TextEdit[]}> {
    const groups: Array<{top: number; bottom: number; own: TextEdit[]}> = []

    for (const edit of edits) {
      const [top, bottom] = [
        findLine(this.#starts, edit.start),
        findLine(this.#starts, edit.end)
      ]
      const group = groups.at(-1)
      if (group && group.bottom >= top)
        Object.assign(group, {bottom}).own.push(edit)
      else groups.push({top, bottom, own: [edit]})
    }

    return groups
  }
}
