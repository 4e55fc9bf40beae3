// What the one line of a pipe table's cell can hold.
import {createScanner} from '../../markup.js'

const scan = createScanner({})
const hardBreak = /(?:(?<=(?<!\\)(?:\\\\)*)\\|(?<! ) {2,})\n */

/** At the start of a line, these open a block or a site's own syntax, and no paragraph. */
export const opensBlock =
  /^(?:[#<>{]|[*+-](?:\s|$)|\d+[.)](?:\s|$)|```|~~~|:::|\$\$|\[[^\]]*\]:)/

/** Gives the text that a cell has once it is set to `text`, or nothing if no cell can hold that. */
export function fitCell(text: string): string | undefined {
  const lines = text.replace(/\n$/, '').split(hardBreak)
  const isBlock = (line: string) =>
    line.includes('\n') || (line[0] !== '<' && opensBlock.test(line))
  if (text.includes('\n') && lines.some(isBlock)) return
  const cell = lines.join('<br />').replaceAll(/^[\t ]+|(?<![\t ])[\t ]+$/g, '')
  if (!cell.includes('\\|')) return cell

  // Every pipe gets a backslash when it is written, so one that has its own must lose that.
  let fitted = ''

  for (const {source, type} of scan(cell)) {
    const isEscape = type === 'escape'
    // In code, the backslash would show, and no spelling gives it.
    if (!isEscape && /(?<!\\)(?:\\\\)*\\\|/.test(source)) return
    fitted += source === '\\|' ? '|' : source
  }

  return fitted
}

/** A line of nothing but dashes would be the rule of a table whose headings are the text above it. */
export function fitHeadings(headings: string[]): string[] {
  return headings.every((heading) => /^:?-+:?$/.test(heading))
    ? headings.with(0, `\\${headings[0]}`)
    : headings
}
