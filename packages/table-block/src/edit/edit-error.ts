import type {Range} from '../problems/problem.js'

/** Why a change was refused. */
export type EditCode =
  /** The block, or the record that the change concerns, cannot be read. */
  | 'broken'
  /** The cell or column is made from other values, and has no text of its own. */
  | 'computed'
  | 'duplicate-column'
  /** An option names the column. */
  | 'in-use'
  /** A pipe table cannot hold this, and a block can. */
  | 'needs-block'
  | 'no-column'
  | 'no-row'
  /** The change would cut through a span, or set a place that one covers. */
  | 'span'
  /** No edit to this block's text would give that table. */
  | 'unsupported'

export class EditError extends Error {
  override readonly name = 'EditError'

  constructor(
    readonly code: EditCode,
    message: string,
    /** Where the cause is typed, if that is not where the change is. A negative range is on the fence line. */
    readonly range?: Range
  ) {
    super(message)
  }
}
