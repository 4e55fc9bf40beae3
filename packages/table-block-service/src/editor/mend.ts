// Quick fixes. For a block that cannot be read, each guess is tried, and judged by the table that it gives.
import {languages} from 'table-block/internal'
import type {BlockPage} from './block-page.js'
import {chooseGuess} from './choose-guess.js'
import type {Finding, Mend} from './finding.js'
import {guessCommas, guessYaml} from './guess-slips.js'

const mendable = new Set([
  'duplicate-key',
  'expression',
  'indentation',
  'shape',
  'syntax',
  'unknown-option'
])

export function findMends(page: BlockPage, finding: Finding): Mend[] {
  const {fix, mend, place, ruleId} = finding
  if (mend) return [mend]
  if (fix) {
    const {start, end} = fix.place
    const text = fix.expected
    const edits = [{start: start.offset ?? 0, end: end.offset ?? 0, text}]
    return [{title: `Change to ${text}`, edits}]
  }

  const caret = {line: place.start.line - 1, character: place.start.column - 1}
  const block = mendable.has(ruleId) && page.blockAt(page.offsetAt(caret))
  if (!block || block.obstacle) return []
  const {language, value} = block.text
  if (languages[language].separator) return []
  const lines = value.split('\n')
  const at = Math.min(
    Math.max(caret.line - block.line - 1, 0),
    lines.length - 1
  )
  const guesses = [
    ...(languages[language].isIndented ? guessYaml(lines, at) : []),
    ...guessCommas(value, Math.max(block.fromPage(caret), 0))
  ]
  const best = chooseGuess(guesses, block.text, at, page.options.limits)
  if (!best) return []

  const edits = [...best.lines].map((change) => block.editLine(...change))
  // A record can have a second slip, and a parser may notice one only further down.
  const line = block.line + best.line + 2
  const where = line === place.start.line ? '' : ` on line ${line}`
  return [{title: best.title + where, edits: block.toPageEdits({edits})}]
}
