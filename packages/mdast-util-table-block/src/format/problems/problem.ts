import type {Node} from 'mdast'
import {VFileMessage} from 'vfile-message'

/** Every kind of message; `docs/messages.md` explains each. */
export type RuleId =
  | 'cell-syntax'
  | 'duplicate-key'
  | 'empty-scalar'
  | 'excess-cells'
  | 'expression'
  | 'group-by'
  | 'hash-comment'
  | 'indentation'
  | 'invalid-option'
  | 'invalid-style'
  | 'limit-cells'
  | 'limit-depth'
  | 'limit-size'
  | 'long-row'
  | 'lossy'
  | 'lost-backslash'
  | 'mdx-only'
  | 'misspelled-key'
  | 'nonstandard-yaml'
  | 'shape'
  | 'span'
  | 'syntax'
  | 'template'
  | 'title-line'
  | 'unconvertible'
  | 'unknown-column'
  | 'unknown-option'
  | 'wide-table'

/** Offsets in a fence's text. Negative ones are on the fence line. */
export interface Range {
  start: number
  end: number
}

export type Position = NonNullable<Node['position']>
export type Point = Position['start']

/** Ends the reading of a block. It never leaves this package. */
export class BlockError extends Error {
  constructor(
    readonly ruleId: RuleId,
    reason: string,
    readonly range: Range
  ) {
    super(reason)
  }
}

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

/** Orders points or messages as they stand in the file. */
export function byPlace(
  a: Pick<VFileMessage, 'line' | 'column'>,
  b: typeof a
): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

/** Quotes an author's text in a message: on one line, and short. */
export function quote(text: string): string {
  const line = text.slice(0, 200).replaceAll(/[\s\p{Cc}]+/gu, ' ')
  const short = line.replace(/(?<=^.{40}).+/u, '…')
  return short.includes('`') ? `“${short}”` : '`' + short + '`'
}

export function listWords(words: readonly string[], last = 'or'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}`
}
