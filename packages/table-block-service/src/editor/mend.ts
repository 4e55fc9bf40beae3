import {languages} from 'table-block/internal'
import {BlockPage} from './block-page.js'
import type {Finding, Mend} from './finding.js'
import {guessCommas, guessYaml} from './guess-slips.js'
import {chooseGuess} from './choose-guess.js'

// Quick fixes for a block that cannot be read. Each guess is tried, and judged by the table that it gives.

const mendable = new Set([
  'duplicate-key',
  'expression',
  'indentation',
  'shape',
  'syntax',
  'unknown-option'
])

/** The fixes for one of a page's problems. */
export function findMends(
  page: BlockPage,
  {fix, mend, place, ruleId}: Finding
): Mend[] {
  if (mend) return [mend]
  if (fix)
    return [
      {
        title: `Change to ${fix.expected}`,
        edits: [
          {
            start: fix.place.start.offset ?? 0,
            end: fix.place.end.offset ?? 0,
            text: fix.expected
          }
        ]
      }
    ]
  const caret = {line: place.start.line - 1, character: place.start.column - 1}
  const block = mendable.has(ruleId)
    ? page.blockAt(page.offsetAt(caret))
    : undefined
  if (!block || block.obstacle) return []

  const {language, value} = block.text
  const {isIndented, separator} = languages[language]
  if (separator) return []
  const offset = Math.max(block.fromPage(caret.line, caret.character), 0)
  const guesses = [
    ...(isIndented ? guessYaml(value, offset) : []),
    ...guessCommas(value, offset)
  ]
  const best = chooseGuess(guesses, block.text, offset, page.options.limits)
  if (!best) return []
  // A record can have a second slip, and a parser may notice one only further down.
  const line = block.line + best.line + 2
  const where = line === place.start.line ? '' : ` on line ${line}`
  return [{title: best.title + where, edits: block.toPageEdits(best)}]
}
