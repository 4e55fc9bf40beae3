// How a page spells a fence's own lines, and the comments around a copy of a data file.

/** A line that opens or closes a fence. */
export interface FenceMarks {
  /** The backticks or tildes. */
  marks: string
  /** The first word after them, and the others. Both are empty on a closing line. */
  tag: string
  meta: string
}

/** The start of `<!-- table-block … -->` or `<!-- /table-block -->`, or of the same in MDX's braces. */
export interface CommentMarks {
  start: number
  /** Where its words start. */
  end: number
  opener: string
  closer: string
  isClosing: boolean
}

const fenceLine = /^(`{3,}(?=[^`]*$)|~{3,})[\t ]*(\S*)[\t ]*(.*)/
const commentStart = /(<!--|\{\/\*)\s*(\/?)\s*table-block(?!\w|-(?!->))/gi

/** The end of a comment, in HTML or MDX. */
export const commentEnd = /-->|\*\/\}/

/** `line` has no margin. */
export function readFenceMarks(line: string): FenceMarks | undefined {
  const [, marks, tag = '', meta = ''] = fenceLine.exec(line) ?? []
  return marks ? {marks, tag, meta} : undefined
}

/** Whether `line`, which has no margin, closes a fence that opened with `marks`. */
export function closesFence(line: string, marks: string): boolean {
  const own = readFenceMarks(line)
  return own !== undefined && own.marks.startsWith(marks) && !own.tag
}

/** Finds them in code too, which only a parser can tell from the rest. */
export function findCommentMarks(text: string): CommentMarks[] {
  return Array.from(
    text.matchAll(commentStart),
    ({0: whole, 1: opener = '', 2: slash, index}) => ({
      start: index,
      end: index + whole.length,
      opener,
      closer: opener === '<!--' ? '-->' : '*/}',
      isClosing: slash === '/'
    })
  )
}
