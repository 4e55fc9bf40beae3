/** A block's data, ready for any language. `null` is an empty cell. */
export type Draft =
  string | number | boolean | null | DraftLiteral | Draft[] | DraftMapping

export type DraftMapping = Map<string, Draft>

/** A number or a flag with its spelling. An empty one is no value at all. */
interface DraftLiteral {
  literal: string
}

/** Block Markdown ends in a line break, which marks it as such in every language. */
export function isDocument(draft: Draft): draft is `${string}\n` {
  return typeof draft === 'string' && draft.endsWith('\n')
}

/** A mapping of those `fields` that say something. */
export function draftMapping(
  fields: Record<string, Draft | undefined>
): DraftMapping {
  const mapping: DraftMapping = new Map()

  for (const [key, value] of Object.entries(fields)) {
    const isEmpty =
      value === undefined || (value instanceof Map && value.size === 0)
    if (!isEmpty) mapping.set(key, value)
  }

  return mapping
}

/** The two parts of a block that has headers and no other option. Both are absent in any other. */
export function splitHeaders(whole: Draft): {
  headers?: Draft
  contents?: Draft
} {
  const {headers, contents} =
    whole instanceof Map && whole.size === 2 ? Object.fromEntries(whole) : {}
  return headers && Array.isArray(contents) ? {headers, contents} : {}
}
