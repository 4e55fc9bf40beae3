import stringWidth from 'string-width'

/** Gives a function that counts the columns of a text in an editor. Finding the width of text beyond ASCII is slow, and a column often repeats its values. */
export function createWidthOf(): (text: string) => number {
  const widths = new Map<string, number>()

  return (text) => {
    if (!/[^ -~]/.test(text)) return text.length
    if (!widths.has(text)) widths.set(text, stringWidth(text))
    return widths.get(text) ?? 0
  }
}
