import type {Range} from '../../../problems/problem.js'
import type {Reading} from '../../../read/data.js'
import type {Detected} from '../detect-separator.js'
import type {SheetRow} from '../split-sheet.js'

export interface Sheet extends Detected {
  rows: SheetRow[]
  source: string
  /** How many cells the headings have. A title may stand above them. */
  width: number
}

export function isQuoted({start}: Range, source: string): boolean {
  return source[start] === '"'
}

/** The warning for lines that stand above the row of headings. */
export function adviseSkip(
  headings: Pick<Range, 'start'>,
  {lineOf}: Reading
): string {
  const line = lineOf(headings.start)
  const count = line - lineOf(0)
  return `This looks like a title above the headings on line ${line}, but is read as the heading row. Leave ${count === 1 ? 'it' : `the first ${count} lines`} out with \`skip=${count}\`, or give every column a heading.`
}
