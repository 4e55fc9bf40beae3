// In Markdown, two lines of a paragraph run together unless the first ends in a backslash.

import {visit} from 'unist-util-visit'
import {parser} from '../render/to-hast.js'

/** Lines that a site or a cell reads in its own way, each with what our parser reads alike. */
const standIns: Array<[line: RegExp, standIn: string]> = [
  // The fence of math, a directive, and a component of MDX.
  [/^(\s*)\$\$\s*$/, '$1```'],
  [/^(\s*):::.*/, '$1#'],
  [/^(\s*)<\/?[A-Z][^<>]*>\s*$/, '$1<div>'],
  // Any other inline tag opens no block, though it is alone on its line.
  [/^\s*<.*>$/, '$& text']
]
const hardBreak = /(?:\\| {2}|<br\s*\/?>)$/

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
    .map((line, index) => (added.has(index) ? addBreak(line.trimEnd()) : line))
    .join('\n')
}

/** A bare address would take a backslash right after it for its own. */
function addBreak(line: string): string {
  return line + (/(?:www\.|:\/\/)\S*$/i.test(line) ? ' \\' : '\\')
}

/** The lines that run together with the next. */
function findWraps(lines: string[]): number[] {
  const common = lines.map((line) =>
    standIns.reduce((text, pair) => text.replace(...pair), line)
  )
  // After a blank line, `---` opens no front matter.
  const tree = parser.parse('\n' + common.join('\n'))
  const wraps: number[] = []

  visit(tree, 'paragraph', ({position}) => {
    const [first, last] = [position?.start.line ?? 0, position?.end.line ?? 0]
    for (let line = first; line < last; line++) wraps.push(line - 2)
  })
  return wraps.filter((index) => !hardBreak.test(lines[index] ?? ''))
}
