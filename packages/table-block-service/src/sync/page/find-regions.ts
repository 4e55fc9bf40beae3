// The parts of a page that hold a copy of a data file.
import type {Code, Root} from 'mdast'
import {createMessage, findBlocks} from 'mdast-util-table-block/internal'
import {commentOptions, foreignWords, readWords} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {Position, Tags} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import {findComments, refuse, type Comment} from './find-comments.js'

/** A fence with `src`, or a pair of comments. */
export interface Region {
  /** The fence, or the first comment. */
  place: Position
  /** The words that name the file and the options. */
  words: string
  /** What is replaced: a whole fence, or all between two comments. */
  start: number
  end: number
  fence?: Code
  yaml?: Comment['yaml']
}

/** Throws a message if the comments do not pair up. */
export function findRegions(
  source: string,
  tree: Root,
  tags: Tags,
  warnings: VFileMessage[] = []
): Region[] {
  const comments = findComments(source, tree, warnings)
  const pairs = pairUp(comments)

  for (const {isClosing, place, words, yaml} of comments) {
    const unknown = isClosing
      ? [words, yaml.text].filter(Boolean)
      : foreignWords(words, true).filter((word) => {
          const {isFenceOnly, standsAlone} =
            commentOptions[word.replace(/=.*/s, '')] ?? {}
          return !isFenceOnly || !(standsAlone ?? word.includes('='))
        })

    for (const word of unknown) {
      const reason = `${quote(word)} in this comment is ignored, since it is no option. Put a value with spaces in quotes.`
      warnings.push(createMessage('warning', 'unknown-option', reason, place))
    }

    for (const [name, value] of readWords(words)) {
      // Empty quotes are meant, as in `caption=""`.
      if (value || !words.split(' ').includes(`${name}=`)) continue
      const reason = `${quote(`${name}=`)} has no value. Write one right after the \`=\`, or delete the word.`
      warnings.push(createMessage('warning', 'invalid-option', reason, place))
    }
  }

  const fences = findBlocks(tree, tags).blocks.flatMap(({code}): Region[] => {
    const {meta: words, position: place} = code
    const [start, end] = [place?.start.offset ?? 0, place?.end.offset ?? 0]
    const isCopy =
      place &&
      words &&
      readWords(words).has('src') &&
      !pairs.some((pair) => pair.start <= start && start < pair.end)
    return isCopy ? [{place, words, start, end, fence: code}] : []
  })
  return [...pairs, ...fences].toSorted((a, b) => a.start - b.start)
}

const noStart =
  'This comment ends a table, but no `<!-- table-block src=… -->` starts one.'
const noEnd =
  'This comment has no end. Add `<!-- /table-block -->` on a line below it.'

function pairUp(comments: Comment[]): Region[] {
  return comments.flatMap(({end, isClosing, place, words, yaml}, index) => {
    if (index % 2 === 1) return []
    const next = comments[index + 1]
    if (isClosing) throw refuse(noStart, place)
    if (!next?.isClosing) throw refuse(noEnd, place)
    return {place, words, yaml, start: end, end: next.start}
  })
}
