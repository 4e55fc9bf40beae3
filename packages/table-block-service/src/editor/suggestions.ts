import {blockOptions, type Owner} from 'table-block/internal'

/** Characters of the cursor's line. */
export interface Span {
  start: number
  end: number
}

export interface Suggestion extends Span {
  kind: 'block' | 'column' | 'option' | 'record' | 'value'
  label: string
  /** What is matched against the typed text. Default: the label. */
  filter?: string
  description: string
  /** What replaces the span, in the editor's snippet syntax. */
  snippet: string
}

export function suggestOption(
  owner: Owner,
  name: string,
  text: string,
  span: Span
): Suggestion {
  return {
    kind: 'option',
    label: name,
    description: blockOptions[owner][name]?.help ?? '',
    snippet: escapeSnippet(text),
    ...span
  }
}

export function suggestValues(
  owner: Owner,
  name: string,
  columns: string[],
  span: Span,
  spell: (word: string) => string
): Suggestion[] {
  const {help: description = '', type = []} = blockOptions[owner][name] ?? {}
  const values =
    typeof type !== 'string'
      ? type
      : type === 'flag'
        ? ['true', 'false']
        : type.startsWith('key')
          ? columns
          : []
  return values.map((label) => ({
    kind: 'value',
    label,
    description,
    snippet: escapeSnippet(spell(label)),
    ...span
  }))
}

export function escapeSnippet(text: string): string {
  return text.replaceAll(/[$\\}]/g, '\\$&')
}

/** What a snippet gives with nothing filled in, for an editor that has none. */
export function flattenSnippet(snippet: string): string {
  const defaults = new Map<string, string>()
  return snippet.replaceAll(
    /\\([$\\}])|\$(\d+)|\$\{(\d+)[:|]([^,|}]*)[^}]*\}/g,
    (_, escaped?: string, plain = '', named?: string, text = '') => {
      if (named) defaults.set(named, String(text))
      return escaped ?? defaults.get(named ?? String(plain)) ?? ''
    }
  )
}
