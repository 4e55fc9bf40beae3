/** A line of YAML that is not blank. */
export interface Line {
  /** Without indentation, and without white space at its end. */
  text: string
  /** Where `text` stands in the block. */
  start: number
  indent: number
  isAfterBlank: boolean
}

export function splitLines(source: string): Line[] {
  const lines: Line[] = []
  let offset = 0
  let isAfterBlank = false

  for (const whole of source.split('\n')) {
    let end = whole.length
    // Only what YAML takes for white space is trimmed.
    while (end > 0 && ' \t\r'.includes(whole.charAt(end - 1))) end--
    let indent = 0
    while (whole[indent] === ' ') indent++
    const text = whole.slice(indent, end)
    if (text) lines.push({text, start: offset + indent, indent, isAfterBlank})
    isAfterBlank = !text
    offset += whole.length + 1
  }

  return lines
}

/** What remains of a line after its first `length` characters, and the spaces after those. */
export function skip(line: Line, length: number): Line {
  const text = line.text.slice(length).replace(/^[\t ]+/, '')
  const skipped = line.text.length - text.length
  const {start, indent} = line
  return {
    text,
    start: start + skipped,
    indent: indent + skipped,
    isAfterBlank: false
  }
}

export function endOf({start, text}: Line): number {
  return start + text.length
}

export function isComment({text}: Line): boolean {
  return /^[\t ]*#/.test(text)
}

export function isItem({text}: Line): boolean {
  return /^-(?: |$)/.test(text)
}
