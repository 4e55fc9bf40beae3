// The parts of a page that hold a copy of a data file.
import type {Code, Root} from 'mdast'
import {createMessage, findBlocks} from 'mdast-util-table-block/internal'
import {
  locateInPage,
  readWords,
  type Position,
  type Tags
} from 'mdast-util-table-block/internal/core'
import {visit} from 'unist-util-visit'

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
}

const marker =
  /(?:<!--|\{\/\*)\s*(\/?)table-block(?=\s|-->|\*\/)([^]{0,4000}?)(?:-->|\*\/\})/g

/** Throws a message if the comments do not pair up, since to guess could cut the page. */
export function findRegions(source: string, tree: Root, tags: Tags): Region[] {
  const locate = locateInPage(source.replaceAll(/\r(?!\n)/g, '\n'), 0)
  const examples: Range[] = []
  const regions: Region[] = []
  let open: Region | undefined

  visit(tree, ({type, position}) => {
    if (/^(?:code|inlineCode|toml|yaml)$/.test(type))
      examples.push({
        start: position?.start.offset ?? 0,
        end: position?.end.offset ?? 0
      })
  })

  for (const {0: whole, 1: slash, 2: text = '', index} of source.matchAll(
    marker
  )) {
    const end = index + whole.length
    const words = text.replaceAll(/\s*\n[\t >]*/g, ' ').trim()
    const place = locate(index, end)
    const isRemark = !slash && words !== '' && !words.includes('=')
    if (
      !place ||
      isRemark ||
      source[index - 1] === '\\' ||
      examples.some((range) => holds(range, index))
    )
      continue
    if (!standsAlone(source, index, end))
      throw fail('A `table-block` comment must have its line to itself.', place)

    if (!slash) {
      if (open) break
      open = {place, words, start: end, end}
    } else {
      if (!open)
        throw fail(
          'This comment ends a table, but no `<!-- table-block src=… -->` starts one.',
          place
        )
      regions.push({...open, end: index})
      open = undefined
    }
  }

  if (open)
    throw fail(
      'This comment has no end. Add `<!-- /table-block -->` on a line below it.',
      open.place
    )

  const fences = findBlocks(tree, tags).blocks.flatMap(({code}): Region[] => {
    const {meta: words, position: place} = code
    const [start, end] = [place?.start.offset ?? 0, place?.end.offset ?? 0]
    const isCopy =
      place &&
      words &&
      readWords(words).has('src') &&
      !regions.some((region) => holds(region, start))
    return isCopy ? [{place, words, start, end, fence: code}] : []
  })
  return [...regions, ...fences].toSorted((a, b) => a.start - b.start)
}

type Range = Pick<Region, 'start' | 'end'>

function holds({start, end}: Range, offset: number): boolean {
  return start <= offset && offset < end
}

function standsAlone(source: string, start: number, end: number): boolean {
  const lineStart =
    Math.max(source.lastIndexOf('\n', start), source.lastIndexOf('\r', start)) +
    1
  return (
    /^(?:[\t >]|[*+-] |\d+[.)] )*$/.test(source.slice(lineStart, start)) &&
    /^[\t ]*(?:[\n\r]|$)/.test(source.slice(end))
  )
}

function fail(reason: string, place: Position) {
  return createMessage(
    'error',
    'sync',
    `${reason} The file is left as it is.`,
    place
  )
}
