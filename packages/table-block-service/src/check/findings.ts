// What can be known of checking without loading a parser.
import type {Options} from 'remark-table-block/lint'
import {
  createFencePattern,
  createTags,
  isObject
} from 'table-block/internal/basics'
import type {VFileMessage} from 'vfile-message'

/** `false` if checking `text` is sure to find nothing. */
export function mayHaveFindings(text: string, options: Options): boolean {
  return (
    createFencePattern(createTags(options)).test(text) ||
    (Boolean(options.maxPipeWidth) && /-[\t :]*\||\|[\t :]*-|:-|-:/.test(text))
  )
}

/** The lint rule keeps these aside, since remark-lint overwrites them. */
export function originalOf(
  message: VFileMessage
): Pick<VFileMessage, 'fatal' | 'ruleId'> {
  const kept: unknown = Reflect.get(message, 'tableBlock')
  return isObject(kept)
    ? {fatal: kept.fatal === true, ruleId: String(kept.ruleId)}
    : message
}
