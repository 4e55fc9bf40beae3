import type {BlockText, TableText, TextEdit} from 'table-block'
import {
  applyEdits,
  changeBlock,
  findLine,
  findLineStarts,
  readWords,
  tidyEdits,
  type AnyChange,
  type Range,
  type TableLanguage
} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {joinLines, lineEndingAt} from '../page/margin.js'
import {
  findPairSource,
  linesIn,
  type FenceLines,
  type PageText
} from './find-fence.js'

/** A block or a pipe table in a page, with the ways between its own offsets and those of the page. */
export class PageBlock {
  readonly text: TableText
  readonly #lines: string[]
  readonly #starts: number[]

  constructor(
    private readonly page: PageText,
    readonly fence: FenceLines,
    language: TableLanguage
  ) {
    this.#lines = linesIn(page, fence)
    this.text = {language, meta: fence.meta, value: this.#lines.join('\n')}
    this.#starts = findLineStarts(this.text.value)
  }

  /** Its first line in the page. */
  get line(): number {
    return this.fence.first + (this.fence.mark ? 0 : 1)
  }

  /** The data file that it is a copy of. `sync` would undo any change to it. */
  get src(): string | undefined {
    return (
      readWords(this.fence.meta).get('src') ??
      findPairSource(this.page, this.line)
    )
  }

  /** Why it must not be changed, if so. */
  get obstacle(): string | undefined {
    const {fence, src} = this
    if (!fence.isClosed) return 'This fence has no end. Close it first.'
    return src === undefined
      ? fence.obstacle
      : `This table is a copy of a data file. Change ${quote(src)}, and sync.`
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

  toPageRange({start, end}: Range): Range {
    return {start: this.toPage(start), end: this.toPage(end)}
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

  /** The edits to the page that make these changes. Throws an `EditError` that says why it cannot. */
  change(changes: AnyChange | AnyChange[]): TextEdit[] {
    return this.toPageEdits(changeBlock(this.text, changes, this.page.options))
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
    const ending = lineEndingAt(page.text, page.lineAt(this.line).start)
    const result: TextEdit[] = []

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
      const {start: lineStart, text} = page.lineAt(first + 1 + top)
      // The first line of a pipe table may open a list item.
      const prefix = mark
        ? undefined
        : text.slice(0, text.length - (this.#lines[top]?.length ?? 0))
      result.push({
        start: lineStart,
        end: end.start + end.text.length,
        text:
          prefix === undefined
            ? joinLines(['', ...lines], margin, ending).slice(ending.length)
            : prefix + joinLines(lines, margin, ending)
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

    const wanted =
      mark && fitMarks(mark, applyEdits(this.text.value, edits), meta ?? '')

    for (const {start, text} of wanted === mark
      ? []
      : [page.lineAt(first), page.lineAt(last)]) {
      const {0: old = '', index = 0} = /[`~]+/.exec(text) ?? {}
      result.push({
        start: start + index,
        end: start + index + old.length,
        text: wanted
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

/** A fence must be longer than any in its text, and only one of tildes can have a backtick among its words. */
function fitMarks(marks: string, value: string, meta: string): string {
  const mark = meta.includes('`') ? '~' : marks.charAt(0)
  const runs = Array.from(
    value.matchAll(new RegExp(`^ {0,3}(${mark}+)`, 'gm')),
    ([, run = '']) => run.length + 1
  )
  return mark.repeat(runs.reduce((a, b) => Math.max(a, b), marks.length))
}
