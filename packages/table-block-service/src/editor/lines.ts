import {readBlock} from 'table-block'
import type {Lines} from '../page/places.js'
import {EditorPage} from './editor-page.js'
import {findFence, linesIn} from './find-fence.js'

/** The lines of each record that has several, counted from 0. */
export function findFolds(page: EditorPage): Lines[] {
  return page.listBlocks().flatMap((block) =>
    readBlock(block.text, page.options)
      .rows.map(({start, end}) => ({
        first: page.caretAt(block.toPage(start)).line,
        last: page.caretAt(block.toPage(end)).line
      }))
      .filter(({first, last}) => last > first)
  )
}

/** After a line of YAML that matches, the next one goes in by that many more spaces. The first that matches counts. */
export const enterRules: Array<[line: RegExp, spaces: number]> = [
  [/^[\t >]*- +\S.*: +[>|][+-]?$/, 4],
  [/(?:: +|^[\t >]*- +)[>|][+-]?$/, 2],
  [/^[\t >]*- +(?![[{]).*:(?: |$)/, 2]
]

/** What a new line below `line` starts with, if that is in a block of YAML. */
export function findIndent(page: EditorPage, line: number): string | undefined {
  const fence = findFence(page, line, page.tags)
  if (fence?.language !== 'yaml' || line >= fence.last) return
  const lines = linesIn(page, fence).slice(0, line - fence.first)
  const text = lines.at(-1) ?? ''
  const indentOf = (one: string) => one.length - one.trimStart().length
  // In the text of a `|` value, a dash starts a bullet and no record.
  const opener = lines.findLast(
    (one) => one.trim() && indentOf(one) < indentOf(text)
  )
  const [, spaces = 0] =
    opener &&
    /[>|][+-]?$/.test(opener) &&
    indentOf(text) > indentOf(opener) + (/^ *- /.test(opener) ? 2 : 0)
      ? []
      : (enterRules.find(([pattern]) => pattern.test(text)) ?? [])
  return fence.margin + ' '.repeat(indentOf(text) + spaces)
}
