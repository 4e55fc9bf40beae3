// The comments that mark where a page holds a copy of a data file.
import type {Root} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {
  findCommentMarks,
  locateInPage,
  readFenceMarks,
  readWords,
  type Position
} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'
import {
  dropMargin,
  prefixAt,
  prefixOf,
  splitLines,
  toMargin,
  trimMargin
} from '../../page/margin.js'

export interface Comment {
  place: Position
  start: number
  end: number
  isClosing: boolean
  words: string
  /** The table options below the words, with the line and the column at which they start. */
  yaml: {text: string; line: number; column: number}
}

/** Gives the comments outside code. Throws a message for one that cannot be read. */
export function findComments(
  source: string,
  tree: Root,
  warnings: VFileMessage[]
): Comment[] {
  const locate = locateInPage(source, 0)
  const examples = findExamples(source, tree)
  const comments: Comment[] = []

  for (const marks of findCommentMarks(source)) {
    const {closer, isClosing, opener, start} = marks
    const last = source.indexOf(closer, marks.end)
    const end = last === -1 ? marks.end : last + closer.length
    const place = locate(start, end)
    const example = examples.find(
      (one) => one.start <= start && start < one.end
    )
    if (!place || source[start - 1] === '\\') continue

    if (example) {
      if (example.isIndented && !isClosing)
        warnings.push(createMessage('warning', 'sync', indented, place))
      continue
    }

    const text = source.slice(marks.end, last)
    const {words, yaml} = splitComment(
      text,
      toMargin(prefixAt(source, start)),
      {line: place.start.line, column: place.start.column + marks.end - start}
    )
    const unclosed = `This comment is not closed. End it with \`${closer}\`.`
    if (last === -1 || text.includes(opener)) throw refuse(unclosed, place)
    if (!standsAlone(source, start, end)) throw refuse(notAlone, place)
    if (!isClosing && !readWords(words).get('src')) throw refuse(noSrc, place)
    if (/(?:^|\s)src=.*\ssrc=/s.test(words))
      warnings.push(createMessage('warning', 'sync', twice, place))
    comments.push({place, start, end, isClosing, words, yaml})
  }

  return comments
}

/** Words come first. From the first `key:` outside their quotes, the rest is YAML. */
function splitComment(
  text: string,
  margin: string,
  from: {line: number; column: number}
): Pick<Comment, 'words' | 'yaml'> {
  const whole = splitLines(text)
    .map((line, index) => (index === 0 ? line : dropMargin(line, margin)))
    .join('\n')
  const key = [
    ...whole.matchAll(/=(["'])[^]*?\1(?=\s|$)|(?<=\s)([a-z]+):(?=\s|$)/gi)
  ].find((match) => match[2])
  const above = whole.slice(0, key?.index).split('\n')
  const words = above
    .map((line, index) => (index === 0 ? line : trimMargin(line)).trim())
    .filter(Boolean)
    .join(' ')
  const lead = above.at(-1) ?? ''
  const rest = key ? whole.slice(key.index).trimEnd() : ''
  const place = {line: from.line + above.length - 1, column: margin.length + 1}
  if (!key || !lead.trim())
    return {words, yaml: {...place, text: key ? lead + rest : ''}}

  // After the words, options are the entries of one flow mapping, unless they go on in lines of their own.
  const isFlow = !/^.*[^\s,][\t ]*\n/.test(rest)
  const width =
    lead.length + (above.length === 1 ? from.column - place.column : 0)
  return {
    words,
    yaml: {...place, text: isFlow ? '{'.padStart(width) + rest + '}' : rest}
  }
}

const notAlone = 'A `table-block` comment must have its line to itself.'
const noSrc =
  'Missing `src`, the path of the data file, as in `table-block src=data.csv`, with no space around the `=`. If this is only a remark, start it with another word.'
const twice =
  'This comment has `src` twice, and only the last counts. For several files, write a glob such as `src={a,b}.yml`.'
const indented =
  'This comment is indented so far that Markdown reads it as code, so its table is not synced. Indent it less. If it is an example, put it in a fence.'

/** An error after which nothing on the page is synced, since to guess could cut it. */
export function refuse(
  reason: string,
  place: Position | undefined
): VFileMessage {
  const whole = `${reason} The file is left as it is.`
  return createMessage('error', 'sync', whole, place)
}

function findExamples(source: string, tree: Root) {
  const examples: Array<{start: number; end: number; isIndented: boolean}> = []

  visit(tree, ['code', 'inlineCode', 'toml', 'yaml'], ({type, position}) => {
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
    // Indented code may itself show a fence with comments in it.
    const isIndented =
      type === 'code' &&
      !splitLines(source.slice(start, end)).some((line) =>
        readFenceMarks(trimMargin(line))
      )
    examples.push({start, end, isIndented})
  })

  return examples
}

function standsAlone(source: string, start: number, end: number): boolean {
  const before = prefixAt(source, start)
  return (
    prefixOf(before) === before && /^[\t ]*(?:[\n\r]|$)/.test(source.slice(end))
  )
}
