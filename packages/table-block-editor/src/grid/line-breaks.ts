// In Markdown, two lines of a paragraph run together unless the first ends in a backslash.

import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'

const fence = /^\s*(?:`{3,}(?!.*`)|~{3,}|\$\$\s*$)/
const blockTag = new RegExp(
  `^\\s*<(?:[!?]|/?(?:${[...htmlBlockNames, ...htmlRawNames].join('|')})(?:[\\s/>]|$))`
)
/** A component of MDX, alone on its line. */
const component = /^\s*<\/?[A-Z][^<>]*>\s*$/
const pipeRule = /^(?=.*\|)(?=.*-)[\s:|-]+$/
/** No paragraph goes on below one of these. */
const standsAlone =
  /^\s*(?:#{1,6}\s|:::|\[[^\]]*\]:|[\s*=_-]*$)|(?:\\| {2}|<br\s*\/?>)$/
/** None of these goes on with the paragraph above it. */
const opensBlock = /^\s*(?:#{1,6}\s|>|:::|(?:[*+-]|\d+[.)])\s|[\s*=_-]*$)/

/** Makes the line breaks in `text` show, but for those with which `old` was wrapped. */
export function showBreaks(text: string, old: string): string {
  const [lines, oldLines] = [text.split('\n'), old.split('\n')]
  const lastWord = (line = '') => line.split(' ').at(-1)
  const firstWord = (line = '') => line.trimStart().split(' ')[0]
  const wraps = findWraps(oldLines)
  const ends = new Set(wraps.map((index) => lastWord(oldLines[index])))
  const starts = new Set(wraps.map((index) => firstWord(oldLines[index + 1])))
  const wasWrapped = (index: number) => {
    const [isEnd, isStart] = [
      ends.has(lastWord(lines[index])),
      starts.has(firstWord(lines[index + 1]))
    ]
    // With as many lines as before, a word beside the break may have been changed.
    return lines.length > oldLines.length ? isEnd && isStart : isEnd || isStart
  }

  const added = new Set(findWraps(lines).filter((index) => !wasWrapped(index)))
  return lines
    .map((line, index) => (added.has(index) ? line.trimEnd() + '\\' : line))
    .join('\n')
}

/** The lines that run together with the next. */
function findWraps(lines: string[]): number[] {
  let isCode = false
  /** An HTML block or a pipe table lasts until a blank line. */
  let isInBlock = false
  const opensLongBlock = (index: number) =>
    blockTag.test(lines[index] ?? '') ||
    component.test(lines[index] ?? '') ||
    pipeRule.test(lines[index + 1] ?? '')

  return lines.flatMap((line, index) => {
    if (fence.test(line)) isCode = !isCode
    isInBlock = line.trim() !== '' && (isInBlock || opensLongBlock(index))
    const next = lines[index + 1] ?? ''
    const isApart =
      isCode ||
      isInBlock ||
      standsAlone.test(line) ||
      opensBlock.test(next) ||
      opensLongBlock(index + 1) ||
      fence.test(line) ||
      fence.test(next)
    return isApart ? [] : index
  })
}
