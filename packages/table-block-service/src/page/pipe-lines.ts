// What a line says of a pipe table, without a parser.

/** The rule below the headings, with the margin before it. `- | -` would be a list. */
export const ruleLine = /^([\t >]*)(?![\t >]|-\s)(?=.*\|)[\t :|]*-[\t :|-]*$/

/** Right below a pipe table, a line that starts in any other way is one more row. */
export const endsTable =
  /^(?:#{1,6}(?:\s|$)|>|```|~~~|(?:[*+-]|\d{1,9}[).])(?:\s|$)|(?:[*_-][\t ]*){3,}(?:[\n\r]|$)|\[\^[^\s\]]+\]:|<!--|<\/?(?:blockquote|center|details|div|h[1-6r]|[dou]l|pre|p|script|style|summary|table)(?:[\s/>]|$))/i

/** The trimmed texts between a row's pipes, with no backslash before a pipe in them. This is quicker than `readPipeTable`, which finds their places too. */
export function splitCells(row: string): string[] {
  return row
    .split(/\|(?<=(?<!\\)(?:\\\\)*\|)/)
    .map((cell) => cell.trim().replaceAll('\\|', '|'))
}
