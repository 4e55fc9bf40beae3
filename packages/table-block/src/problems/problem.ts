/** Every kind of message; `docs/messages.md` explains each. */
export type RuleId =
  | 'cell-syntax'
  | 'column-rule'
  | 'duplicate-id'
  | 'duplicate-key'
  | 'empty-scalar'
  | 'excess-cells'
  | 'expression'
  | 'group-by'
  | 'hash-comment'
  | 'hidden-tag'
  | 'hidden-use'
  | 'indentation'
  | 'inner-fence'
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
  | 'open-fence'
  | 'script'
  | 'separator'
  | 'shape'
  | 'span'
  | 'stale'
  | 'stray-quote'
  | 'sync'
  | 'syntax'
  | 'tag'
  | 'template'
  | 'title-line'
  | 'unconvertible'
  | 'undefined-name'
  | 'undefined-reference'
  | 'unknown-column'
  | 'unknown-option'
  | 'unsafe'
  | 'wide-table'

/** Offsets in a fence's text. Negative ones are on the fence line. */
export interface Range {
  start: number
  end: number
}

/** Its end counts too. */
export function contains({start, end}: Range, offset: number): boolean {
  return start <= offset && offset <= end
}

export interface Point {
  line: number
  column: number
  offset?: number | undefined
}

/** A range in the Markdown file. */
export interface Position {
  start: Point
  end: Point
}

/** An error or a warning, as plain data. */
export interface Problem {
  ruleId: RuleId
  reason: string
  /** `true` for an error: the block stays code. */
  fatal: boolean
  /** Where `place` starts. */
  line: number | undefined
  column: number | undefined
  place: Position | undefined
  /** Where the remedy is certain: the text at `place` that is `actual`, and what it should be. */
  fix?: {place: Position; actual: string; expected: string}
}

/** A remedy in a fence's text. */
export interface Fix {
  start: number
  actual: string
  expected: string
}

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

/** Gives what `read` does, or nothing if that meets an error in a block. */
export function unlessBroken<Result>(
  read: () => Result,
  onError?: (error: BlockError) => void
): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    onError?.(error)
    return undefined
  }
}

/** The host's parser refused a cell, as that of MDX can. */
export class CellError extends Error {
  constructor(
    reason: string,
    readonly place: Position | undefined
  ) {
    super(reason)
  }
}

export function createProblem(
  severity: 'error' | 'warning',
  ruleId: RuleId,
  reason: string,
  place: Position | undefined
): Problem {
  const {line, column} = place?.start ?? {}
  return {ruleId, reason, fatal: severity === 'error', line, column, place}
}

/** Orders points or problems as they stand in the file. */
export function byPlace(
  a: Partial<Pick<Problem, 'line' | 'column'>>,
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
