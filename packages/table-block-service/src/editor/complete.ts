import {languages, readWords, tryToRead} from 'table-block/internal'
import {BlockPage, type Caret} from './block-page.js'
import {completeData} from './complete-data.js'
import {findComment, findFence, linesIn, type FenceLines} from './find-fence.js'
import {columnsOf} from './find-place.js'
import {
  optionsOf,
  suggestBlocks,
  suggestOption,
  suggestValues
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

  if (line === first)
    return completeFenceLine(text.slice(0, character), fence, {
      keys: [
        ...new Set([
          ...(data?.keys ?? []),
          ...columnsOf(tryToRead(lines.join('\n'), language))
        ])
      ],
      paths: data?.paths ?? []
    })
  const margin = text.length - (lines[line - first - 1]?.length ?? 0)
  if (languages[language].separator || character < margin) return []
  const cursor = {
    lines,
    line: line - first - 1,
    character: character - margin,
    margin: fence.margin
  }
  return completeData(
    cursor,
    language,
    readWords(meta).has('keyColumn'),
    fence.mark ? undefined : (data?.keys ?? [])
  ).map((one) => ({...one, start: one.start + margin, end: one.end + margin}))
}

function completeFenceLine(
  before: string,
  {mark, meta}: FenceLines,
  {keys, paths}: DataWords
): Suggestion[] {
  const [, name, typed] =
    /(?:[`~]{3}[\t ]*\S+|table-block)(?:\s+(?:[^\s"]|"[^"]*")+)*?\s+(?:(\w+)=(?:[^\s",]*,)*)?([^\s"=,]*)$/.exec(
      before
    ) ?? []
  if (typed === undefined) return []
  const range = {start: before.length - typed.length, end: before.length}
  const given = new Set([
    ...readWords(meta).keys(),
    ...meta.split(/\s+/).filter((word) => word !== typed)
  ])
  const options = optionsOf('table', !mark)

  if (!name)
    return [...options]
      .filter(([key, {onFence}]) => onFence && !given.has(key))
      .map(([key, option]) =>
        suggestOption(key, option, option.standsAlone ? key : `${key}=`, range)
      )

  const option = options.get(name)
  return suggestValues(
    name === 'path' && option ? {...option, examples: paths} : option,
    keys,
    range,
    (word) => (/\s/.test(word) ? `"${word}"` : word)
  )
}
