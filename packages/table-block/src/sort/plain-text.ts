// Sorting goes by what a reader sees of a cell. The core has no Markdown parser, so this takes off the usual marks.

const references: Record<string, string | undefined> = {
  amp: '&',
  apos: "'",
  gt: '>',
  lt: '<',
  minus: '−',
  mdash: '—',
  nbsp: ' ',
  ndash: '–',
  plusmn: '±',
  quot: '"'
}

/** An escape, a code span or an autolink, whose text is taken as it is. */
const literal =
  /\\([!-/:-@[-`{-~])|(?<!`)(`+)(?!`)([^]*?)(?<!`)\2(?!`)|<((?:https?|mailto):[^\s<>]*)>/g
/** Stands for such a text while the marks around it are taken off. */
const held = /\uE000(\d+)\uE001/g

const marks: Array<[pattern: RegExp, replacement: string]> = [
  // Footnotes, comments, tags, and then links and images.
  [/\[\^[^\]]*\]|<!--[^]*?-->/g, ''],
  [/<img\s[^<>]*?alt="([^"]*)"[^<>]*>/gi, '$1'],
  [/<\/?(?:br|div|li|p)\b[^<>]*>/gi, ' '],
  [/<\/?[a-z][\w-]*(?:\s[^<>]*)?\/?>/gi, ''],
  [/!\[([^[\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\])/g, '$1'],
  [/\[([^[\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\])/g, '$1'],
  // Emphasis twice, since it can be nested.
  [/(\*{1,3}|~~?)(?=\S)([^]*?\S)\1/g, '$2'],
  [/(\*{1,3}|~~?)(?=\S)([^]*?\S)\1/g, '$2'],
  [/(?<![\p{L}\p{N}])(_{1,3})(?=\S)([^]*?\S)\1(?![\p{L}\p{N}])/gu, '$2']
]
const blockMarks = /^[\t ]*(?:(?:[*+>-]|#{1,6}|\d+[.)])[\t ]+)+|\\$/gm

export function toPlainText(markdown: string): string {
  // Only its start decides where a long text sorts.
  const start = markdown.slice(0, 2000)
  if (!/[\n&*<[\\_`~]/.test(start)) return start.trim()
  const literals: string[] = []
  let text = start.replaceAll(
    literal,
    (_, escaped?: string, _ticks?: string, code?: string, url?: string) =>
      `\uE000${literals.push(escaped ?? code ?? url ?? '') - 1}\uE001`
  )
  if (text.includes('\n')) text = text.replaceAll(blockMarks, '')
  for (const [pattern, replacement] of marks)
    text = text.replaceAll(pattern, replacement)

  return text
    .replaceAll(/&(?:#(\d{1,5})|(\w+));/g, (whole, code?: string, name = '') =>
      code
        ? String.fromCodePoint(Number(code))
        : Object.hasOwn(references, String(name))
          ? (references[String(name)] ?? whole)
          : whole
    )
    .replaceAll(held, (_, index: string) => literals[Number(index)] ?? '')
    .replaceAll(/\s+/g, ' ')
    .trim()
}
