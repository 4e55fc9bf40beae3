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
