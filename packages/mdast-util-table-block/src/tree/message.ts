import type {Position, Problem, RuleId} from 'table-block/internal'
import {VFileMessage} from 'vfile-message'

const fatality = {error: true, warning: false, info: undefined}

/** `remedy` names the option with which a table that is left would be converted. */
export function createMessage(
  severity: keyof typeof fatality,
  ruleId: RuleId,
  reason: string,
  place: Position | undefined,
  remedy?: 'lossy' | 'mdx' | false
): VFileMessage {
  const message = new VFileMessage(reason, {
    place,
    ruleId,
    source: 'remark-table-block'
  })
  message.fatal = fatality[severity]
  return remedy ? Object.assign(message, {remedy}) : message
}

export function toMessage(problem: Problem): VFileMessage {
  const {fatal, fix, place, reason, ruleId} = problem
  const severity = fatal ? 'error' : 'warning'
  const message = createMessage(severity, ruleId, reason, place)
  return fix ? Object.assign(message, {fix}) : message
}
