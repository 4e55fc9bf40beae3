import {fitsFenceLine, readWords, tryToRead} from 'table-block/internal'
import type {BlockPage, Caret} from './block-page.js'
import {completeData} from './complete-data.js'
import {findComment, findFence, type FenceLines} from './find-fence.js'
import {columnsOf} from './find-place.js'
import {PageBlock} from './page-block.js'
import {
  escapeSnippet,
  listValues,
  optionsOf,
  suggestBlocks
} from './suggestions.js'
import type {DataWords, Suggestion} from './suggestions.js'

/** What can be typed at a place in a page. */
export function complete(
  page: BlockPage,
  caret: Caret,
  data?: DataWords
): Suggestion[] {
  const {line, character} = caret
  const fence = findFence(page, line) ?? findComment(page, line)
  const before = page.lineAt(line).text.slice(0, character)
  if (!fence) return suggestBlocks(before)
  if (!fence.language || line === fence.last) return []
  const block = new PageBlock(page, fence)

  if (line === fence.first) {
    const own = columnsOf(tryToRead(block.text.value, fence.language))
    const keys = [...new Set([...(data?.keys ?? []), ...own])]
    return completeFenceLine(before, fence, keys, data?.paths)
  }

  const isInMargin = page.offsetAt(caret) < block.toPage(block.fromPage(caret))
  const dataKeys = fence.mark ? undefined : (data?.keys ?? [])
  return isInMargin ? [] : completeData(block, fence.language, caret, dataKeys)
}

function completeFenceLine(
  before: string,
  {mark, meta}: FenceLines,
  keys: string[],
  paths: string[] = []
): Suggestion[] {
  const [, name, typed] =
    /(?:[`~]{3}[\t ]*\S+|table-block)(?:\s+(?:[^\s"]|"[^"]*")+)*?\s+(?:(\w+)=(?:[^\s",]*,)*)?([^\s"=,]*)$/.exec(
      before
    ) ?? []
  if (typed === undefined) return []
  const words = meta.split(/\s+/).filter((word) => word !== typed)
  const given = new Set([...readWords(meta).keys(), ...words])
  const options = optionsOf('table', !mark)
  const span = {start: before.length - typed.length, end: before.length}

  if (!name)
    return [...options]
      .filter(([key, option]) => fitsFenceLine(option) && !given.has(key))
      .map(([label, {help: description, standsAlone}]) => {
        const snippet = standsAlone ? label : `${label}=`
        return {kind: 'option', label, description, snippet, ...span}
      })

  const option = options.get(name)
  const description = option?.help ?? ''
  return (name === 'path' ? paths : listValues(option, keys)).map((label) => {
    const snippet = escapeSnippet(/\s/.test(label) ? `"${label}"` : label)
    return {kind: 'value', label, description, snippet, ...span}
  })
}
