// MDX runs a line that starts with `import` or `export`, unless it is in code.
import type {Root} from 'mdast'
import type {CellParser} from 'mdast-util-table-block/internal/convert'
import {encodeText, type Range} from 'table-block/internal'
import {visit} from 'unist-util-visit'

const firstLetter = /^(?:e(?=xport\s)|i(?=mport\s))/gm

/** Gives a text of the same length, in which those lines are prose. */
export function maskEsm(markdown: string): string {
  return markdown.replaceAll(firstLetter, 'x')
}

/** Writes the first letter of each such line as a reference. Code would show that, and stays as it is. */
export function defuseEsm(markdown: string, parser: CellParser): string {
  const masked = maskEsm(markdown)
  if (masked === markdown) return markdown
  const ranges = findCode(masked, parser).toReversed()

  return markdown.replaceAll(firstLetter, (letter, index: number) => {
    while ((ranges.at(-1)?.end ?? Infinity) <= index) ranges.pop()
    const isCode = index >= (ranges.at(-1)?.start ?? Infinity)
    return isCode ? letter : encodeText(letter, /./g)
  })
}

function findCode(markdown: string, parser: CellParser): Range[] {
  const ranges: Range[] = []
  let tree: Root

  try {
    // The line ending keeps a leading `---` from passing for front matter.
    tree = parser.parse('\n' + markdown)
  } catch {
    return ranges
  }

  visit(tree, ['code', 'inlineCode'], ({position}) => {
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
    ranges.push({start: start - 1, end: end - 1})
  })
  return ranges
}
