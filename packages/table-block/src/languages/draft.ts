/** A block's data, ready for any language. `null` is an empty cell. */
export type Draft =
  | string
  | number
  | boolean
  | null
  | DraftDocument
  | DraftLiteral
  | Draft[]
  | DraftMapping

export type DraftMapping = Map<string, Draft>

/** Block Markdown. It ends in a line break, which marks it as such in every language. */
export interface DraftDocument {
  document: string
}

/** A number or a flag with its spelling. An empty one is no value at all. */
export interface DraftLiteral {
  literal: string
}

export interface DraftBlock {
  /** Absent in the basic shape. */
  headers: DraftMapping | undefined
  records: DraftMapping[]
  options: DraftMapping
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

/** The one value that holds a whole block. */
export function toOneValue({headers, records, options}: DraftBlock): Draft {
  if (!headers && options.size === 0) return records
  const footer = options.get('footer')
  const settings = [...options].filter(([key]) => key !== 'footer')
  return new Map([
    ...settings,
    ...draftMapping({headers, contents: records, footer})
  ])
}
