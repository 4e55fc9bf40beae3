import {readBlock} from 'table-block'
import type {Lines} from '../page/places.js'
import type {BlockPage} from './block-page.js'
import {findFence, isIndented, linesIn} from './find-fence.js'
import {indentOf} from './guess-slips.js'

/** The lines of each record that has several, counted from 0. */
export function findFolds(page: BlockPage): Lines[] {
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
  [/^[\t >]*-(?: +|(?=[A-Za-z]))(?![[{]).*:(?: |$)/, 2]
]

/** What a new line below `line` starts with, if that is in a block of YAML. `first` is what gets typed there. */
export function findIndent(
  page: BlockPage,
  line: number,
  first = ''
): string | undefined {
  const fence = findFence(page, line)
  if (!fence || !isIndented(fence) || line >= fence.last) return
  const lines = linesIn(page, fence).slice(0, line - fence.first)
  const text = lines.at(-1) ?? ''
  // In the text of a `|` value, a dash starts a bullet and no record.
  const opener = lines.findLast(
    (one) => one.trim() && indentOf(one) < indentOf(text)
  )
  const isInText =
    opener &&
    /[>|][+-]?$/.test(opener) &&
    indentOf(text) > indentOf(opener) + (/^ *- /.test(opener) ? 2 : 0)
  const [, spaces = 0] = isInText
    ? []
    : (enterRules.find(([pattern]) => pattern.test(text)) ?? [])

  // After a whole value, a dash starts the next record, and a backtick the fence's end.
  const endsValue = !isInText && /: *(?![>|][+-]?$)\S/.test(text)
  if (endsValue && first === '`') return fence.margin
  const back = endsValue && first === '-' ? 2 : 0
  return fence.margin + ' '.repeat(Math.max(indentOf(text) + spaces - back, 0))
}
