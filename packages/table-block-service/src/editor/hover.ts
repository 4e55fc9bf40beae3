import {fitsFenceLine, toLiteral, type Range} from 'table-block/internal'
import {findKeyAt} from './actions.js'
import type {BlockPage, Caret} from './block-page.js'
import {findComment, findFence} from './find-fence.js'
import {findPlace, probe} from './find-place.js'
import {PageBlock} from './page-block.js'
import {optionsOf} from './suggestions.js'

type Hover = (Range & {markdown: string}) | undefined

/** What the option or the column at `caret` is, as Markdown. */
export function hover(page: BlockPage, caret: Caret): Hover {
  const fence = findFence(page, caret.line) ?? findComment(page, caret.line)
  if (!fence?.language) return
  const {text, start} = page.lineAt(caret.line)
  const character = text.slice(0, caret.character).search(/[A-Za-z]*$/)
  const [name = ''] = /^[A-Za-z]*/.exec(text.slice(character)) ?? []
  const isOnFence = caret.line === fence.first
  const block = new PageBlock(page, fence)
  const at = block.fromPage({line: caret.line, character})
  const place =
    name && !isOnFence
      ? findPlace(block.text, {start: at, end: at + name.length}, [probe])
      : undefined
  const owner = isOnFence ? 'table' : place?.role === 'key' && place.owner
  const option = owner ? optionsOf(owner, !fence.mark).get(name) : undefined
  const isWord = /\s/.test(text.charAt(character - 1))
  if (!option || (isOnFence && !(isWord && fitsFenceLine(option))))
    return describeColumn(page, caret)

  return {
    start: start + character,
    end: start + character + name.length,
    markdown: `**${name}**, a ${owner} option\n\n${option.help}`
  }
}

function describeColumn(page: BlockPage, caret: Caret): Hover {
  const found = findKeyAt(page, caret)
  if (!found) return
  const {start, end, heading, here} = found
  const where =
    here.column === -1
      ? 'A column that is not shown'
      : `Column ${here.column + 1} of ${here.columns.length}`
  return {start, end, markdown: `${where}: ${toLiteral(heading)}`}
}
