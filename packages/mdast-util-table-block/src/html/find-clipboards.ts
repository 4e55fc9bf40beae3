import type {RootContent} from 'mdast'

// A table that was pasted with its wrappers is no HTML block to Markdown, but a paragraph, or several nodes.

const wrapper =
  /^<(?:!doctype html|html\b|meta\b|google-sheets-html-origin|b [^<>]*docs-internal-guid|!--\s*StartFragment)/i

/** Gives the siblings that make up each such paste, by the first of them, with their text. */
export function findClipboards(
  siblings: RootContent[],
  source: string | undefined
): Map<RootContent, {nodes: RootContent[]; html: string}> {
  const found = new Map<RootContent, {nodes: RootContent[]; html: string}>()
  const count = (text: string, pattern: RegExp) =>
    text.match(pattern)?.length ?? 0

  for (
    let index = 0, first = siblings[0];
    first && source;
    first = siblings[++index]
  ) {
    const start = first.position?.start.offset ?? 0
    if (
      !/^(?:html|paragraph)$/.test(first.type) ||
      !wrapper.test(source.slice(start, start + 200))
    )
      continue
    const isQuoted = />[\t ]*$/.test(
      source.slice(Math.max(start - 4, 0), start).replace(/^[^]*\n/, '')
    )

    // A paste has few blank lines, and a stray tag must not make this search the whole page again and again.
    for (const [step, last] of siblings.slice(index, index + 200).entries()) {
      const typed = source.slice(start, last.position?.end.offset)
      const isOpen = ['html', 'style', 'table'].some(
        (name) =>
          count(typed, new RegExp(`<${name}\\b`, 'gi')) >
          count(typed, new RegExp(`</${name}>`, 'gi'))
      )
      if (isOpen) continue
      if (/<table\b/i.test(typed)) {
        found.set(first, {
          nodes: siblings.slice(index, index + step + 1),
          html: isQuoted ? typed.replaceAll(/^[\t >]+/gm, '') : typed
        })
        index += step
      }
      break
    }
  }

  return found
}
