// What the quoting of all languages shares.
import type {Data} from '../read/data.js'

/** YAML trims or forbids these, or takes them for a line break. */
export const invisible = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u

/** The quote that `data` was typed with in `source`. */
export function markOf(
  data: Data | undefined,
  source: string
): string | undefined {
  const isQuoted =
    data?.type === 'text' &&
    data.kind !== 'typed' &&
    data.end - data.start > data.value.length
  return isQuoted ? /^["'`]/.exec(source.charAt(data.start))?.[0] : undefined
}

/** The first quote that opens a value in `source`. */
export function findUsualMark(source: string): string | undefined {
  return /(?:: |[,[] ?)(["'])/.exec(source)?.[1]
}

/** In double quotes, as JSON, JS and YAML all read them. */
export function quoteDouble(text: string): string {
  return JSON.stringify(text).replaceAll(
    new RegExp(invisible, 'gu'),
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
