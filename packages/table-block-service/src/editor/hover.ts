import {languages, readWords, toLiteral} from 'table-block/internal'
import type {Owner, Range} from 'table-block/internal'
import {findHere, findKeyAt} from './actions.js'
import {BlockPage, type Caret} from './block-page.js'
import {findComment, findFence} from './find-fence.js'
import {findOwner, findPlace, probe} from './find-place.js'
import {PageBlock} from './page-block.js'
import {optionsOf} from './suggestions.js'

/** What the option or the column at `caret` is, as Markdown. */
export function hover(
  page: BlockPage,
  caret: Caret
): (Range & {markdown: string}) | undefined {
  const fence = findFence(page, caret.line) ?? findComment(page, caret.line)
  if (!fence?.language) return
  const {text, start: lineStart} = page.lineAt(caret.line)
  const word = [...text.matchAll(/[A-Za-z]+/g)].find(
    ({0: {length}, index}) =>
      index <= caret.character && caret.character <= index + length
  )

  if (word) {
    const {0: name, index} = word
    const isOnFence = caret.line === fence.first
    const owner = isOnFence ? 'table' : findOwnerOf(index, name.length)
    const option = owner && optionsOf(owner, !fence.mark).get(name)
    if (
      option &&
      (!isOnFence || (option.onFence && /\s/.test(text.charAt(index - 1))))
    )
      return {
        start: lineStart + index,
        end: lineStart + index + name.length,
        markdown: `**${name}**, a ${owner} option\n\n${option.help}`
      }
  }

  const key = findKeyAt(page, caret)
  const {cursor, here} = findHere(page, caret)
  if (!key || !cursor?.column || !here) return
  const where =
    here.column === -1
      ? 'A column that is not shown'
      : `Column ${here.column + 1} of ${here.columns.length}`
  return {
    start: key.start,
    end: key.end,
    markdown: `${where}: ${toLiteral(cursor.column.name)}`
  }

  function findOwnerOf(index: number, length: number): Owner | undefined {
    if (!fence?.language || languages[fence.language].separator) return
    const block = new PageBlock(page, fence, fence.language)
    const {value} = block.text
    const at = block.fromPage(caret.line, index)
    const [before, after] = [value.slice(0, at), value.slice(at + length)]
    const place = findPlace(before, after, [probe], fence.language)
    return place?.role === 'key'
      ? findOwner(place, readWords(fence.meta).has('keyColumn'))
      : undefined
  }
}
