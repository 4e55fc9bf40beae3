import type {Edited, TableText, TextEdit} from 'table-block'
import {
  applyEdits,
  changeBlock,
  composeEdits,
  findLine,
  findLineStarts,
  readWords,
  tidyEdits
} from 'table-block/internal'
import type {AnyChange, Range} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {joinLines, lineEndingAt} from '../page/margin.js'
import {findPairSource, linesIn} from './find-fence.js'
import type {FenceLines, PageText} from './find-fence.js'

/** A block or a pipe table in a page, with the ways between its own offsets and those of the page. */
export class PageBlock {
  readonly text: TableText
  readonly #lines: string[]
  readonly #starts: number[]

  constructor(
    private readonly page: PageText,
    readonly fence: FenceLines
  ) {
    const {language = 'pipe', meta} = fence
    this.#lines = linesIn(page, fence)
    this.text = {language, meta, value: this.#lines.join('\n')}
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
    const end = offset < 0 ? -1 : this.editLine(index).end
    return start + Math.max(text.length - (end - offset), 0)
  }

  toPageRange({start, end}: Range): Range {
    return {start: this.toPage(start), end: this.toPage(end)}
  }

  fromPage({line, character}: {line: number; character: number}): number {
    const index = line - this.fence.first - 1
    const own = this.#lines[index]
    if (own === undefined) return index < 0 ? -1 : this.text.value.length
    const margin = this.page.lineAt(line).text.length - own.length
    const column = Math.min(Math.max(character - margin, 0), own.length)
    return (this.#starts[index] ?? 0) + column
  }

  /** The edit that gives one of its lines a `text`. Default: the one that it has. */
  editLine(index: number, text = this.#lines[index] ?? ''): TextEdit {
    const start = this.#starts[index] ?? 0
    return {start, end: start + (this.#lines[index]?.length ?? 0), text}
  }

  /** The edits to the page that make these changes. Throws an `EditError` that says why it cannot. */
  change(changes: AnyChange | AnyChange[]): TextEdit[] {
    return this.toPageEdits(changeBlock(this.text, changes, this.page.options))
  }

  /** The edits to the page that make those to the block, with its margin, its line endings and a fence that is long enough. */
  toPageEdits(edited: Partial<Edited>): TextEdit[] {
    const {fence, page} = this
    const {edits = [], meta: given = fence.meta} = edited
    const meta = given ?? ''
    const result = this.#toWholeLines(edits).map((edit) =>
      this.#addMargin(edit)
    )

    if (meta !== fence.meta) {
      const end = this.toPage(-1)
      const text = (fence.meta ? '' : ' ') + meta
      result.push({start: end - fence.meta.length, end, text})
    }

    const marks =
      fence.mark &&
      fitMarks(fence.mark, applyEdits(this.text.value, edits), meta)

    for (const line of marks === fence.mark ? [] : [fence.first, fence.last]) {
      const {start, text} = page.lineAt(line)
      const {0: old = '', index = 0} = /[`~]+/.exec(text) ?? {}
      result.push({
        start: start + index,
        end: start + index + old.length,
        text: marks
      })
    }

    return tidyEdits(page.text, result)
  }

  /** Whole lines are rewritten, since a blank one may lack the margin that it needs once it has text. */
  #toWholeLines(edits: TextEdit[]): TextEdit[] {
    const offsets = edits.flatMap(({start, end}) => [start, end])
    const touched = new Set(offsets.map((one) => findLine(this.#starts, one)))
    const lines = Array.from(touched, (index) => this.editLine(index))
    return composeEdits(this.text.value, lines, edits)
  }

  #addMargin({start, end, text}: TextEdit): TextEdit {
    const {first, margin, mark} = this.fence
    const {page} = this
    const ending = lineEndingAt(page.text, page.lineAt(this.line).start)
    const top = page.lineAt(first + 1 + findLine(this.#starts, start)).start
    const lines = text.split('\n')
    const own = lines[0] ? margin : margin.trimEnd()
    // The first line of a pipe table may open a list item.
    const lead = mark ? own : page.text.slice(top, this.toPage(start))
    return {
      start: top,
      end: this.toPage(end),
      text: lead + joinLines(lines, margin, ending)
    }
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
