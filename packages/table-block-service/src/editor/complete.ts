import {
  fenceKeys,
  readWords,
  tryToRead,
  type Language,
  type Tags
} from 'table-block/internal'
import {completeData} from './complete-data.js'
import {findComment, findFence, linesIn, type PageText} from './find-fence.js'
import {columnsOf} from './find-place.js'
import {suggestBlocks} from './new-blocks.js'
import {suggestOption, suggestValues, type Suggestion} from './suggestions.js'

/** What can be typed at a place in a page. */
export function complete(
  page: PageText,
  line: number,
  character: number,
  tags: Tags
): Suggestion[] {
  const fence = findFence(page, line, tags) ?? findComment(page, line)
  const {text} = page.lineAt(line)
  if (!fence) return suggestBlocks(text.slice(0, character))
  if (!fence.language || line === fence.last) return []
  const {first, language, meta} = fence
  const lines = linesIn(page, fence)

  if (line === first)
    return completeFenceLine(
      text.slice(0, character),
      meta,
      lines.join('\n'),
      language
    )
  const margin = text.length - (lines[line - first - 1]?.length ?? 0)
  if (language === 'csv' || language === 'tsv' || character < margin) return []
  const cursor = {
    lines,
    line: line - first - 1,
    character: character - margin,
    margin: fence.margin
  }
  return completeData(cursor, language, readWords(meta).has('keyColumn')).map(
    (one) => ({...one, start: one.start + margin, end: one.end + margin})
  )
}

function completeFenceLine(
  before: string,
  meta: string,
  value: string,
  language: Language
): Suggestion[] {
  const [, name, typed] =
    /(?:[`~]{3}[\t ]*\S+|table-block)(?:\s+(?:[^\s"]|"[^"]*")+)*?\s+(?:(\w+)=(?:[^\s",]*,)*)?([^\s"=,]*)$/.exec(
      before
    ) ?? []
  if (typed === undefined) return []
  const range = {start: before.length - typed.length, end: before.length}
  const given = readWords(meta)
  if (!name)
    return fenceKeys
      .filter((key) => !given.has(key))
      .map((key) => suggestOption('table', key, `${key}=`, range))
  const columns = columnsOf(tryToRead(value, language) ?? [])
  return suggestValues('table', name, columns, range, (word) =>
    /\s/.test(word) ? `"${word}"` : word
  )
}
