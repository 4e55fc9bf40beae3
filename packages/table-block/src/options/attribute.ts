/** The attribute that carries an option from a block to the style sheet and the browser's script, and back. */
export interface Attribute {
  /** As a property of hast. */
  name: string
  toAttribute(value: unknown): string | undefined
  fromAttribute(attribute: string): string | true | undefined
}

/** It is `word` where the option is on. `others` are the words by which another option shares it. */
export function flagAttribute(
  name: string,
  word = 'true',
  others: readonly string[] = []
): Attribute {
  return {
    name,
    toAttribute: (value) => (value ? word : undefined),
    fromAttribute: (attribute) =>
      (attribute && !others.includes(attribute)) || undefined
  }
}

/** It has the option's own value: one of `words`, or else any. */
export function wordAttribute(
  name: string,
  words?: readonly string[]
): Attribute {
  const keep = (value: unknown) =>
    typeof value === 'string' && (words?.includes(value) ?? true)
      ? value
      : undefined
  return {name, toAttribute: keep, fromAttribute: keep}
}
