import {
  blockOptions,
  fenceKeys,
  isSheet,
  readWords,
  toLiteral,
  type Owner,
  type Range
} from 'table-block/internal'
import {findHere, findKeyAt} from './actions.js'
import {EditorPage, type Caret} from './editor-page.js'
import {findComment, findFence, linesIn} from './find-fence.js'
import {findOwner, findPlace, probe} from './find-place.js'

/** What the option or the column at `caret` is, as Markdown. */
export function hover(
  page: EditorPage,
  caret: Caret
): (Range & {markdown: string}) | undefined {
  const fence =
    findFence(page, caret.line, page.tags) ?? findComment(page, caret.line)
  if (!fence?.language) return
  const {text, start: lineStart} = page.lineAt(caret.line)
  const word = [...text.matchAll(/[A-Za-z]+/g)].find(
    ({0: {length}, index}) =>
      index <= caret.character && caret.character <= index + length
  )

  if (word) {
    const {0: name, index} = word
    const owner =
      caret.line === fence.first
        ? /\s/.test(text.charAt(index - 1)) && fenceKeys.includes(name)
          ? 'table'
          : undefined
        : findOwnerOf(index, name.length)
    const option =
      owner && Object.hasOwn(blockOptions[owner], name)
        ? blockOptions[owner][name]
        : undefined
    if (option)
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
    if (!fence?.language || isSheet(fence.language)) return
    const lines = linesIn(page, fence)
    const row = caret.line - fence.first - 1
    const own = lines[row] ?? ''
    const at = index - (text.length - own.length)
    const place = findPlace(
      [...lines.slice(0, row), own.slice(0, at)].join('\n'),
      [own.slice(at + length), ...lines.slice(row + 1)].join('\n'),
      [probe],
      fence.language
    )
    return place?.role === 'key'
      ? findOwner(place, readWords(fence.meta).has('keyColumn'))
      : undefined
  }
}
