import type {Options} from 'remark-table-block/lint'
import type {Position, Problem} from 'table-block/internal'
import {VFile} from 'vfile'
import {checkText} from '../check/check-text.js'
import {mayHaveFindings, originalOf} from '../check/findings.js'

export interface Finding extends Pick<Problem, 'reason'> {
  fix: Problem['fix']
  isError: boolean
  place: Position
  ruleId: string
}

export function findProblems(
  text: string,
  options: Options,
  kind: {isMdx: boolean}
): Finding[] {
  if (!mayHaveFindings(text, options)) return []
  const file = new VFile(text)

  try {
    checkText(file, options, kind)
  } catch {
    // MDX that is being typed often does not parse. That is for other tools to report.
    return []
  }

  return file.messages.flatMap((message) => {
    const {place, reason} = message
    const {fatal, ruleId = ''} = originalOf(message)
    const {fix} = message as Pick<Problem, 'fix'>
    // In a block that is nested in a string, a place can be rougher than the fix needs.
    const isExact =
      fix &&
      text.slice(fix.place.start.offset, fix.place.end.offset) === fix.actual
    return place && 'start' in place
      ? {
          fix: isExact ? fix : undefined,
          isError: fatal === true,
          place,
          reason,
          ruleId
        }
      : []
  })
}
