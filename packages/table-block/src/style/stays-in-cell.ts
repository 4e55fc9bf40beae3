// The styles that an author whom the site does not trust may set.

/** The mark that `extendSanitizeSchema` has the sanitizer add to each table. */
export const sanitizedMark = 'dataTableBlockSanitized'

const properties = [
  /^(?:color|background|background-color|opacity)$/,
  /^font-/,
  /^(?:text-align|text-transform|text-wrap|vertical-align|caption-side|direction)$/,
  /^(?:hyphens|overflow-wrap|white-space|word-break|word-wrap)$/,
  /^text-decoration-(?:color|line|style)$/,
  /^padding(?:-|$)/,
  // A border's image can be drawn far outside it.
  /^border(?:$|-(?!image))/,
  /^(?:(?:max-|min-)?width|(?:min-)?height|table-layout)$/
]

/** Lines that are lower than their letters, and a thick underline, reach over the page. */
const values = new Map([
  ['font', /^[^(/]*$/],
  ['line-height', /^(?:normal|[1-9][\d.]*)$/],
  ['text-decoration', /^[ a-z-]*$/]
])

export function staysInCell(property: string, value: string): boolean {
  return (
    values.get(property)?.test(value) ??
    properties.some((pattern) => pattern.test(property))
  )
}
