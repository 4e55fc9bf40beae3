import {languages, readWords, tryToRead} from 'table-block/internal'
import type {BlockPage, Caret} from './block-page.js'
import {completeData} from './complete-data.js'
import {findComment, findFence, linesIn, type FenceLines} from './find-fence.js'
import {columnsOf} from './find-place.js'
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
  {line, character}: Caret,
  data?: DataWords
): Suggestion[] {
  const fence = findFence(page, line) ?? findComment(page, line)
  const {text} = page.lineAt(line)
  if (!fence) return suggestBlocks(text.slice(0, character))
  if (!fence.language || line === fence.last) return []
  const {first, language, meta} = fence
  const lines = linesIn(page, fence)

  if (line === first) {
    const own = columnsOf(tryToRead(lines.join('\n'), language))
    const keys = [...new Set([...(data?.keys ?? []), ...own])]
    return completeFenceLine(text.slice(0, character), fence, keys, data?.paths)
  }

  const margin = text.length - (lines[line - first - 1]?.length ?? 0)
  if (languages[language].separator || character < margin) return []
  const cursor = {
    lines,
    line: line - first - 1,
    character: character - margin,
    margin: fence.margin
  }
  const isKeyed = readWords(meta).has('keyColumn')
  const dataKeys = fence.mark ? undefined : (data?.keys ?? [])
  return completeData(cursor, language, isKeyed, dataKeys).map((one) => ({
    ...one,
    start: one.start + margin,
    end: one.end + margin
  }))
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
      .filter(([key, {onFence}]) => onFence && !given.has(key))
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
