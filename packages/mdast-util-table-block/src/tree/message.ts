import type {Position, Problem, RuleId} from 'table-block/internal'
import {VFileMessage} from 'vfile-message'

const fatality = {error: true, warning: false, info: undefined}

export function createMessage(
  severity: keyof typeof fatality,
  ruleId: RuleId,
  reason: string,
  place: Position | undefined
): VFileMessage {
  const message = new VFileMessage(reason, {
    place,
    ruleId,
    source: 'remark-table-block'
  })
  message.fatal = fatality[severity]
  return message
}

export function toMessage({
  fatal,
  fix,
  ruleId,
  reason,
  place
}: Problem): VFileMessage {
  const message = createMessage(
    fatal ? 'error' : 'warning',
    ruleId,
    reason,
    place
  )
  return fix ? Object.assign(message, {fix}) : message
}
