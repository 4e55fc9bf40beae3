import type {Position, Range, TextEdit} from 'table-block/internal'
import type {PageProblem} from '../page/page-problem.js'
import type {BlockPage} from './block-page.js'

export interface Mend {
  title: string
  edits: TextEdit[]
}

/** A problem that has a place. */
export interface Finding extends PageProblem {
  place: Position
  ruleId: string
  mend?: Mend
  /** Its fix is offered down to this line, counted from 1. Default: the last of `place`. */
  lastLine?: number
}

export function warnAt(
  page: BlockPage,
  range: Range,
  ruleId: string,
  reason: string
): Finding {
  const toPoint = (offset: number) => {
    const {line, character} = page.caretAt(offset)
    return {line: line + 1, column: character + 1, offset}
  }

  const place = {start: toPoint(range.start), end: toPoint(range.end)}
  const {line, column} = place.start
  return {severity: 'warning', ruleId, reason, line, column, place}
}
