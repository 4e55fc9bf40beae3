import type {ErrorCode, YAMLError} from 'yaml'
import {BlockError, quote} from '../problems/problem.js'
import {lineEnd, type Reading} from './data.js'

const align =
  'Start each record with `- ` in the same column, line its keys up under the first one, and indent a value’s further lines more than its key.'
const quoteIt = 'Inside `[…]` and `{…}`, put a value like this in quotes.'
const keyLine = `Expected \`key: value\` here, with a space after the colon. For a value of several lines, write \`key: |\` and indent them further than the key.`

/** The parser's messages speak of its own terms; these say what to type. */
const advice: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE:
    'In double quotes, a backslash starts an escape. Double it, or use single quotes.',
  BAD_INDENT: `Unexpected indentation. ${align}`,
  BAD_SCALAR_START: `A value cannot start with this character here. ${quoteIt}`,
  BLOCK_IN_FLOW: `Unexpected \`: \` or \`- \`. Add the missing comma, or put the value in quotes.`,
  KEY_OVER_1024_CHARS:
    'A key cannot be longer than 1,024 characters. Use a short key, and give the heading in `headers`.',
  MULTILINE_IMPLICIT_KEY: keyLine,
  TAG_RESOLVE_FAILED: `YAML reads a leading \`!\` as a tag. ${quoteIt}`
}

const runsOn = /Nested mappings are not allowed/

const adviceByMessage: Array<[RegExp, string]> = [
  [
    /must be sufficiently indented and end with|must end with a/,
    'A `[` or `{` is still open here. Close it, indent its lines more than its key, or put the value in quotes.'
  ],
  [
    /Missing closing/,
    'A quote is still open here. Close it, or write the value below `key: |`, where quotes are plain text.'
  ],
  [
    /Missing , /,
    `Missing \`,\` before this. Add it, or put the value in quotes.`
  ],
  [/Unexpected , /, 'Unexpected `,` with no value before it. Remove it.'],
  [/need to be followed by map values/, keyLine],
  [
    runsOn,
    'This line is indented like more of the value above, but has `: ` in it. If it is a key, line it up with the key above; if it is text, write the value below `key: |`.'
  ],
  [/on same line with key/, 'Start a list on the line below its key.'],
  [
    /[Bb]lock scalar/,
    'Indent every line of a `|` or `>` value at least as far as its first line.'
  ]
]

export function explainYaml(
  error: YAMLError,
  source: string,
  reading: Reading
): BlockError {
  let [start] = error.pos
  // The parser points at the value, but the fault is on the line that it runs into.
  if (runsOn.test(error.message)) start = nextKeyLine(source, start)
  // The parser often points at the white space before the fault.
  while (start < source.length - 1 && /\s/.test(source.charAt(start))) start++
  const end = lineEnd(source, start)
  const range = {start, end}

  if (error.code === 'RESOURCE_EXHAUSTION') return reading.budget.tooDeep(range)
  if (error.code === 'TAB_AS_INDENT') return oddIndentation('\t', error.pos[0])

  const found = source.slice(start, end).trim()
  const reason =
    adviceByMessage.find(([pattern]) => pattern.test(error.message))?.[1] ??
    advice[error.code] ??
    guessFault(source.slice(source.lastIndexOf('\n', start) + 1, start))
  return new BlockError(
    'syntax',
    `Cannot read the YAML${found ? ` at ${quote(found)}` : ''}. ${reason}`,
    range
  )
}

function nextKeyLine(source: string, offset: number): number {
  const colon = source.slice(offset).search(/:(?:\s|$)/)
  return Math.max(offset, source.lastIndexOf('\n', offset + colon))
}

/** For errors that the parser has no name for, by what stands `before` them on their line. */
function guessFault(before: string): string {
  if (before.trim() === '|') {
    return 'A pipe table needs no fence. To make a block of one, use `table-block convert --to block`.'
  }

  return /[[{]/.test(before)
    ? `A comma is missing, or the value has brackets or quotes of its own. ${quoteIt}`
    : `It does not fit the lines before it. ${align}`
}

export function oddIndentation(character: string, offset: number): BlockError {
  const code = character.charCodeAt(0).toString(16).toUpperCase()
  const name =
    character === '\t'
      ? 'tab'
      : `${character === '\u00A0' ? 'no-break' : 'special'} space (U+${code.padStart(4, '0')})`
  return new BlockError(
    'indentation',
    `Unexpected ${name}: YAML takes only ordinary spaces as indentation, and after \`-\` or \`:\`. Replace each with spaces.`,
    {start: offset, end: offset + 1}
  )
}
