// What can be known of a page without loading a parser.
import {
  createFencePattern,
  createTags,
  type TagOptions
} from 'table-block/internal/basics'

export function mayHaveBlock(text: string, options: TagOptions): boolean {
  return createFencePattern(createTags(options)).test(text)
}

/** By the rule under its heading row. */
export function mayHavePipeTable(text: string): boolean {
  return /-[\t :]*\||\|[\t :]*-|:-|-:/.test(text)
}
