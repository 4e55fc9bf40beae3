import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {findLine, findLineStarts, type Tags} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {Config} from '../config/config.js'
import {trimMargin} from '../page/margin.js'
import {formatOf} from '../page/page-options.js'
import {findFence, type FenceLines, type PageText} from './find-fence.js'
import {listTables} from './find-pipes.js'
import {PageBlock} from './page-block.js'

/** A place as editors count it: from 0, and in UTF-16 units. */
export interface Caret {
  line: number
  character: number
}

const definition = /^[\t >]*\[([^\n[\]^][^\n[\]]*)\]:[\t ]*\S.*/gm

/** A page's text, with the ways between its offsets, lines and blocks. */
export class BlockPage implements PageText {
  readonly tags: Tags
  readonly #starts: number[]
  #tables: FenceLines[] | undefined

  constructor(
    readonly text: string,
    readonly options: Config = {}
  ) {
    this.tags = createTags(options)
    this.#starts = findLineStarts(text)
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

  /** The innermost block at an offset, or the pipe table. */
  blockAt(offset: number): PageBlock | undefined {
    const {line} = this.caretAt(offset)
    const pipes = this.#listTables().find(
      ({first, last, mark}) => !mark && first < line && line < last
    )
    if (pipes) return new PageBlock(this, pipes)
    const fence = findFence(this, line)
    return fence?.language && new PageBlock(this, fence)
  }

  /** For converting a table that the author has picked, however narrow it is. */
  get optionsForChosen(): Config {
    const {bare, compact, language, mdx} = this.options
    return {...formatOf(this.options), bare, compact, language, mdx}
  }

  /** By label, the page's link definitions. To parse a long page for them would hold up the typing. */
  get definitions(): Map<string, string> {
    const found = new Map<string, string>()
    for (const [line, label = ''] of this.text.matchAll(definition))
      found.set(normalizeIdentifier(label), trimMargin(line))
    return found
  }

  /** What a grid shows that was at `offset`: the table at `cursor`, or else its own, or else the first. */
  findForGrid(offset: number, cursor: number | undefined) {
    const own = this.blockAt(offset)
    const atCursor = cursor === undefined ? undefined : this.blockAt(cursor)
    const block = atCursor ?? own ?? this.listTables()[0]
    return {
      block,
      isOther: block?.line !== own?.line,
      selected: atCursor?.fromPage(this.caretAt(cursor ?? 0)),
      context: {
        definitions: [...this.definitions.values()].join('\n'),
        limits: this.options.limits,
        readOnly: block?.obstacle
      }
    }
  }

  /** The blocks and the pipe tables, in the order of the page. */
  listTables(): PageBlock[] {
    return this.#listTables().map((fence) => new PageBlock(this, fence))
  }

  /** Those that stand in no other. */
  listBlocks(): PageBlock[] {
    return this.listTables().filter(({fence}) => fence.mark)
  }

  #listTables(): FenceLines[] {
    return (this.#tables ??= [...listTables(this)])
  }
}
