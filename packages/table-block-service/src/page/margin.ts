// The lines of a block in a list or a quote all start with a margin.

/** The marks of the lists and quotes that `line` starts with, and its indentation. */
export function prefixOf(line: string): string {
  return /^(?:[\t >]|[*+-] |\d+[.)] )*/.exec(line)?.[0] ?? ''
}

/** What starts the further lines of a block whose first line starts with `prefix`. */
export function toMargin(prefix: string): string {
  return prefix
    .replaceAll(/\[\^[^\]]+\]:[\t ]*/g, '    ')
    .replaceAll(/>(?![\t ])/g, '> ')
    .replaceAll(/[^\t>]/g, ' ')
}

/** What stands before `offset` on its line. */
export function prefixAt(source: string, offset: number): string {
  let start = offset
  while (start > 0 && !'\n\r'.includes(source.charAt(start - 1))) start--
  return source.slice(start, offset)
}

/** The page's line ending, as it is at or after `offset`. */
export function lineEndingAt(source: string, offset: number): string {
  const pattern = /\r\n?|\n/g
  pattern.lastIndex = offset
  return (pattern.exec(source) ?? /\r\n?|\n/.exec(source))?.[0] ?? '\n'
}

/** Gives each line but the first the margin. An empty line gets no spaces at its end, unless it is the last and `goesOn`. */
export function joinLines(
  lines: string[],
  margin: string,
  lineEnding: string,
  goesOn = false
): string {
  const blank = margin.trimEnd()
  const last = goesOn ? lines.length - 1 : -1
  return lines
    .map((line, index) =>
      index === 0 ? line : line || index === last ? margin + line : blank
    )
    .join(lineEnding)
}

/** Blank lines, and those that were typed without care, have only a part of the margin. */
export function dropMargin(line: string, margin: string): string {
  let length = 0
  while (length < margin.length && line[length] === margin[length]) length++
  return line.slice(length)
}

/** Drops whatever margin a line has. */
export function trimMargin(line: string): string {
  return line.replace(/^[\t >]+/, '')
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}
