// A table can come from several files and a comment. Their texts follow each other in one range of offsets.
import type {Locate, Position} from 'table-block'
import {locateInPage, type Point} from 'table-block/internal'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {toProblems, type PageProblem} from '../../page/page-problem.js'

interface Source {
  offset: number
  /** Absent for a text in the page. */
  file: VFile | undefined
  /** Where it starts in its file. */
  start: Point
}

/** A range that stands for the comment itself. */
export const inWords = {start: -1, end: -1}

const top: Point = {line: 1, column: 1}

export class Sources {
  text = ''
  /** The file that is being opened, which a message that is thrown then is about. */
  opening: VFile | undefined
  readonly #all: Source[] = []
  readonly #reported = new Set<VFile>()
  #locate: Locate | undefined

  /** `place` is that of the comment or fence in its `page`. It stands for every negative offset. */
  constructor(
    private readonly place: Position = {start: top, end: top},
    private readonly page = new VFile()
  ) {}

  /** Gives the offset at which `text` starts. */
  add(text: string, file?: VFile, start = top): number {
    if (this.#all.length > 0) this.text += '\n'
    const offset = this.text.length
    this.text += text
    this.#all.push({offset, file, start})
    this.#locate = undefined
    return offset
  }

  /** Gives the place of a range in `text`. */
  readonly locate: Locate = (start, end) =>
    (this.#locate ??= locateInPage(this.text, 0))(start, end)

  fileAt(offset: number): VFile | undefined {
    return this.#sourceAt(offset)?.file
  }

  /** The line and column of an offset in its own file. */
  pointAt(offset: number): Point {
    const source = this.#sourceAt(offset)
    const range = source && this.locate(source.offset, offset)
    if (!range) return this.place.start
    return {
      line: source.start.line + range.end.line - range.start.line,
      column: source.start.column + range.end.column - 1
    }
  }

  /** Adds a message to the file that it is about. With no place, it is about the comment or fence. */
  report(message: VFileMessage, file = this.#trace(message)): void {
    const {messages} = file ?? this.page
    messages.push(message)
    if (file) this.#reported.add(file)
  }

  /** Those that are in the data files. */
  listProblems(): PageProblem[] {
    return [...this.#reported].flatMap((data) => {
      const file = {path: data.path, text: String(data), namedAt: this.place}
      return toProblems(data.messages).map((problem) => ({...problem, file}))
    })
  }

  /** Moves a message from its range in `text` to where that was typed, and gives the data file that it is then in. */
  #trace(message: VFileMessage): VFile | undefined {
    const range: Partial<Position & Point> = message.place ?? {}
    const [from = -1, to = from] = [range.start?.offset, range.end?.offset]
    const [source, start] = [this.#sourceAt(from), this.pointAt(from)]
    const end = this.#sourceAt(to) === source ? this.pointAt(to) : start
    const place = source ? {start, end} : this.place
    const {column, line} = start
    Object.assign(message, {place, line, column, fix: undefined})
    return source?.file
  }

  #sourceAt(offset: number): Source | undefined {
    return this.#all.findLast((source) => source.offset <= offset)
  }
}
