import {createTags, type TagOptions} from 'table-block/internal/basics'
import type {FormatOptions} from 'table-block/internal'

export interface PageOptions extends FormatOptions {
  /** Read the page as MDX. Default: `false`. */
  mdx?: boolean | null | undefined
}

/** Those of the options that the plugins take too. */
export function formatOf({
  defaultLanguage,
  languageMappings,
  limits
}: FormatOptions): FormatOptions {
  return {defaultLanguage, languageMappings, limits}
}

/** Tells without a parser, which takes long to load. */
export function mayHaveBlock(text: string, options: TagOptions): boolean {
  return createTags(options).mayBeIn(text)
}

/** By the rule under its heading row. */
export function mayHavePipeTable(text: string): boolean {
  return /-[\t :]*\||\|[\t :]*-|:-|-:/.test(text)
}

export function mayHaveProblem(
  text: string,
  options: TagOptions & {maxPipeWidth?: number | null | undefined}
): boolean {
  return (
    mayHaveBlock(text, options) ||
    (Boolean(options.maxPipeWidth) && mayHavePipeTable(text))
  )
}

export function mayHaveCopy(text: string): boolean {
  return /table-block|src=/i.test(text)
}
