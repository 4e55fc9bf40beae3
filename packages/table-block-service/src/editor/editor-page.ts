import {createTags, findLine, type Tags} from 'table-block/internal'
import type {Config} from '../config/config.js'
import {findFence, listFences, type PageText} from './find-fence.js'
import {PageBlock} from './page-block.js'

/** A place as editors count it: from 0, and in UTF-16 units. */
export interface Caret {
  line: number
  character: number
}

/** A page's text, with the ways between its offsets, lines and blocks. */
export class EditorPage implements PageText {
  readonly tags: Tags
  readonly #starts: number[]

  constructor(
    readonly text: string,
    readonly options: Config = {}
  ) {
    this.tags = createTags(options)
    this.#starts = [
      0,
      ...Array.from(
        text.matchAll(/\r\n?|\n/g),
        ({0: ending, index}) => index + ending.length
      )
    ]
  }

  get lineCount(): number {
    return this.#starts.length
  }

  lineAt(line: number): {text: string; start: number} {
    const start = this.#starts[line] ?? this.text.length
    let end = this.#starts[line + 1] ?? this.text.length
    while (end > start && '\n\r'.includes(this.text.charAt(end - 1))) end--
    return {text: this.text.slice(start, end), start}
  }

  offsetAt({line, character}: Caret): number {
    const {text, start} = this.lineAt(line)
    return start + Math.min(Math.max(character, 0), text.length)
  }

  caretAt(offset: number): Caret {
    const line = findLine(this.#starts, offset)
    return {line, character: offset - (this.#starts[line] ?? 0)}
  }

  /** The innermost block at an offset. */
  blockAt(offset: number): PageBlock | undefined {
    const fence = findFence(this, this.caretAt(offset).line, this.tags)
    return fence?.language && new PageBlock(this, fence, fence.language)
  }

  /** Those that stand in no other. */
  listBlocks(): PageBlock[] {
    return [...listFences(this, this.tags)].flatMap((fence) =>
      fence.language ? new PageBlock(this, fence, fence.language) : []
    )
  }
}
