import {isCollection, isMap, isScalar, visit} from 'yaml'
import type {Document, ErrorCode, ParsedNode, YAMLError} from 'yaml'
import {BlockError, quote} from '../../problems/problem.js'
import {lineEnd, lineStart, type Reading} from '../../read/data.js'

const lineUp =
  'Start each record with `- ` in the same column, line its keys up under the first one, and indent a value’s further lines more than its key.'
const quoteIt = 'Inside `[…]` and `{…}`, put a value like this in quotes.'
const keyLine = `Expected \`key: value\` here, with a space after the colon. For a value of several lines, write \`key: |\` and indent them further than the key.`

const runsOn =
  'This line is indented like more of the value above, but has `: ` in it. If it is a key, line it up with the key above; if it is text, write the value below `key: |`.'

/** The parser's messages speak of its own terms; these say what to type. */
const advice: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE:
    'In double quotes, a backslash starts an escape. Double it, or use single quotes.',
  BAD_INDENT: `Unexpected indentation. ${lineUp}`,
  BAD_SCALAR_START: `A value cannot start with this character here. ${quoteIt}`,
  BLOCK_IN_FLOW: `Unexpected \`: \` or \`- \`. Add the missing comma, or put the value in quotes.`,
  KEY_OVER_1024_CHARS:
    'A key cannot be longer than 1,024 characters. Use a short key, and give the heading in `headers`.',
  MULTILINE_IMPLICIT_KEY: keyLine,
  TAG_RESOLVE_FAILED: `YAML reads a leading \`!\` as a tag. ${quoteIt}`
}

export function explainYaml(
  {code, pos: [offset]}: YAMLError,
  documents: Document.Parsed[],
  source: string,
  reading: Reading
): BlockError {
  if (code === 'TAB_AS_INDENT') return oddIndentation('\t', offset)
  const isRunOn =
    code === 'BLOCK_AS_IMPLICIT_KEY' && followsColon(source, offset)
  // The parser points at the value, but the fault is on the line that it runs into.
  let start = isRunOn ? nextKeyLine(source, offset) : offset
  // The parser often points at the white space before the fault.
  while (start < source.length - 1 && /\s/.test(source.charAt(start))) start++
  const range = {start, end: lineEnd(source, start)}
  if (code === 'RESOURCE_EXHAUSTION') return reading.budget.tooDeep(range)

  const found = source.slice(start, range.end).trim()
  const before = source.slice(lineStart(start, source), start)
  const reason = isRunOn
    ? runsOn
    : (explainPlace(code, offset, findNodesAt(offset, documents), source) ??
      advice[code] ??
      guessFault(before))
  return new BlockError(
    'syntax',
    `Cannot read the YAML${found ? ` at ${quote(found)}` : ''}. ${reason}`,
    range
  )
}

/** These codes each stand for several faults, which the `nodes` around the place tell apart. */
function explainPlace(
  code: ErrorCode,
  offset: number,
  nodes: ParsedNode[],
  source: string
): string | undefined {
  if (
    code === 'UNEXPECTED_TOKEN' &&
    source[offset] === '-' &&
    followsColon(source, offset)
  )
    return 'Start a list on the line below its key.'
  const flows = nodes.filter((node) => isCollection(node) && node.flow)
  if (code === 'UNEXPECTED_TOKEN' && source[offset] === ',' && flows.length > 0)
    return 'Unexpected `,` with no value before it. Remove it.'
  if (code !== 'BAD_INDENT' && code !== 'MISSING_CHAR') return

  const scalars = nodes.filter((node) => isScalar(node))
  const typed = ({range}: ParsedNode) => source.slice(range[0], range[1])
  const isOpen = (node: ParsedNode) =>
    node.range[1] === offset &&
    !/^(?:"[^]*"|'[^]*'|\[[^]*\]|\{[^]*\})$/.test(typed(node))
  if (scalars.some((node) => node.type?.startsWith('QUOTE') && isOpen(node)))
    return 'A quote is still open here. Close it, or write the value below `key: |`, where quotes are plain text.'
  if (
    scalars.some(
      (node) => node.type?.startsWith('BLOCK') && offset < node.range[1]
    )
  )
    return 'Indent every line of a `|` or `>` value at least as far as its first line.'
  if (flows.some(({range}) => range[1] === offset))
    return 'A `[` or `{` is still open here. Close it, indent its lines more than its key, or put the value in quotes.'
  if (code === 'BAD_INDENT' || source[offset] === '#') return
  if (flows.length > 0)
    return 'Missing `,` before this. Add it, or put the value in quotes.'
  const isKey = nodes.some(
    (node) => isMap(node) && node.items.some(({key}) => key.range[0] === offset)
  )
  return isKey ? keyLine : undefined
}

function findNodesAt(
  offset: number,
  documents: Document.Parsed[]
): ParsedNode[] {
  const nodes: ParsedNode[] = []

  for (const document of documents)
    visit(document, {
      Node(_key, node) {
        const [start = 0, end = Infinity] = node.range ?? []
        if (start <= offset && offset <= end) nodes.push(node as ParsedNode)
      }
    })

  return nodes
}

function followsColon(source: string, offset: number): boolean {
  return /:[\t ]+$/.test(source.slice(Math.max(offset - 80, 0), offset))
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
    : `It does not fit the lines before it. ${lineUp}`
}

/** `pattern` ends on a space that YAML refuses, and `text` stands at `start`. */
export function checkSpaces(pattern: RegExp, text: string, start: number) {
  const found = pattern.exec(text)
  if (!found) return
  const index = found.index + found[0].length - 1
  throw oddIndentation(text.charAt(index), start + index)
}

function oddIndentation(character: string, offset: number): BlockError {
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
