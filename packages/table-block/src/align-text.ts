const escape = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]+\}|[^])/iy

/**
 * For each character of `value`, and for its end, an offset in `typed`. That is the value as it
 * stands in a block, with its quotes, escapes and folded lines. The offsets never go back.
 */
export function alignText(value: string, typed: string): number[] {
  const mark = /^["'`]/.exec(typed)?.[0]
  const last = typed.length - (mark ? 1 : 0)
  const offsets: number[] = []
  let at = mark ? 1 : (/^[>|].*\n/.exec(typed)?.[0].length ?? 0)

  for (let index = 0; index < value.length; index++) {
    const character = value.charAt(index)
    // The format itself escapes a tag in a data file.
    if (typed[at] === '<' && value.startsWith('&lt;', index)) {
      offsets.push(at, at, at, at++)
      index += 3
      continue
    }

    const isSpace = /\s/.test(character)
    // Folding drops indentation, and a doubled quote is one.
    while (
      !isSpace &&
      at < last &&
      typed[at] !== character &&
      typed[at] !== '\\'
    )
      at++
    offsets.push(at)
    at = Math.min(last, at + lengthAt(index, isSpace))
  }

  offsets.push(at)
  return offsets

  function lengthAt(index: number, isSpace: boolean): number {
    if (typed[at] !== '\\')
      return isSpace && /\S/.test(typed.charAt(at)) ? 0 : 1
    // CSV and single quotes have no escapes.
    const isLiteral =
      value[index] === '\\' && (typed[at + 1] !== '\\' || mark === undefined)
    escape.lastIndex = at
    return isLiteral ? 1 : (escape.exec(typed)?.[0].length ?? 1)
  }
}
