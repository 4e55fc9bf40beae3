// The comments that mark where a page holds a copy of a data file.
import type {Root} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {locateInPage, readWords, type Position} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'
import {dropMargin, prefixAt, toMargin} from '../page/margin.js'

export interface Comment {
  place: Position
  start: number
  end: number
  isClosing: boolean
  words: string
  /** The table options below the words, with the line and the column at which they start. */
  yaml: {text: string; line: number; column: number}
}

const opening = /(<!--|\{\/\*)\s*(\/?)\s*table-block(?![\w]|-(?!->))/gi

/** Gives the comments outside code. Throws a message for one that cannot be read. */
export function findComments(
  source: string,
  tree: Root,
  warn: (message: VFileMessage) => void
): Comment[] {
  const locate = locateInPage(source.replaceAll(/\r(?!\n)/g, '\n'), 0)
  const examples = findExamples(source, tree)
  const comments: Comment[] = []

  for (const match of source.matchAll(opening)) {
    const {0: head, 1: opener, 2: slash, index: start} = match
    const closer = opener === '<!--' ? '-->' : '*/}'
    const last = source.indexOf(closer, start + head.length)
    const end = last === -1 ? start + head.length : last + closer.length
    const place = locate(start, end)
    const example = examples.find(
      (one) => one.start <= start && start < one.end
    )
    if (!place || source[start - 1] === '\\') continue

    if (example) {
      if (example.isIndented && !slash)
        warn(createMessage('warning', 'sync', indented, place))
      continue
    }

    const text = source.slice(start + head.length, last)
    const {words, yaml} = splitComment(
      text,
      toMargin(prefixAt(source, start)),
      place.start.line
    )
    if (last === -1 || text.includes(opener ?? ''))
      throw refuse(
        `This comment is not closed. End it with \`${closer}\`.`,
        place
      )
    if (!standsAlone(source, start, end))
      throw refuse(
        'A `table-block` comment must have its line to itself.',
        place
      )
    if (!slash && !readWords(words).get('src'))
      throw refuse(
        'Missing `src`, the path of the data file, as in `table-block src=data.csv`. If this is only a remark, start it with another word.',
        place
      )
    comments.push({place, start, end, isClosing: slash === '/', words, yaml})
  }

  return comments
}

/** Words come first. From the first line that starts with `key:`, the rest is YAML. */
function splitComment(
  text: string,
  margin: string,
  firstLine: number
): Pick<Comment, 'words' | 'yaml'> {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => (index === 0 ? line : dropMargin(line, margin)))
  const isInQuotes = (above: string[]) =>
    /=["'](?![^]*["'](?:\s|$))/.test(above.join(' '))
  const found = lines.findIndex(
    (line, index) =>
      /^\s*[a-z]+:(?:\s|$)/i.test(line) &&
      index > 0 &&
      !isInQuotes(lines.slice(0, index))
  )
  const start = found === -1 ? lines.length : found

  return {
    words: lines
      .slice(0, start)
      .map((line, index) =>
        (index === 0 ? line : line.replace(/^[\t >]+/, '')).trim()
      )
      .filter(Boolean)
      .join(' '),
    yaml: {
      text: lines.slice(start).join('\n').trimEnd(),
      line: firstLine + start,
      column: margin.length + 1
    }
  }
}

const indented =
  'This comment is indented so far that Markdown reads it as code, so its table is not synced. Indent it less. If it is an example, put it in a fence.'

/** An error after which nothing on the page is synced, since to guess could cut it. */
export function refuse(
  reason: string,
  place: Position | undefined
): VFileMessage {
  return createMessage(
    'error',
    'sync',
    `${reason} The file is left as it is.`,
    place
  )
}

function findExamples(source: string, tree: Root) {
  const examples: Array<{start: number; end: number; isIndented: boolean}> = []

  visit(tree, ['code', 'inlineCode', 'toml', 'yaml'], ({type, position}) => {
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
    // Indented code may itself show a fence with comments in it.
    const isIndented =
      type === 'code' && !/^[\t >]*(?:```|~~~)/m.test(source.slice(start, end))
    examples.push({start, end, isIndented})
  })

  return examples
}

function standsAlone(source: string, start: number, end: number): boolean {
  return (
    /^(?:[\t >]|[*+-] |\d+[.)] )*$/.test(prefixAt(source, start)) &&
    /^[\t ]*(?:[\n\r]|$)/.test(source.slice(end))
  )
}
