import stringWidth from 'string-width'

/** Latin, Greek and Cyrillic letters take one column each, and so do dashes, quotes and arrows. */
const mayBeOtherWidth =
  /[^ -~\u00A0-\u00AC\u00AE-\u02FF\u0370-\u0482\u2010-\u2027\u2190-\u21FF]/

/** Gives a function that counts the columns of a text in an editor. Finding the width of other text is slow, and a column often repeats its values. */
export function createWidthOf(): (text: string) => number {
  const widths = new Map<string, number>()

  return (text) => {
    if (!mayBeOtherWidth.test(text)) return text.length
    if (!widths.has(text)) widths.set(text, stringWidth(text))
    return widths.get(text) ?? 0
  }
}

/** Puts `room` spaces around a text that is to stand at that `side`. */
export function pad(text: string, room: number, side?: string | null): string {
  if (room <= 0) return text
  const lead = side === 'right' ? room : side === 'center' ? room >> 1 : 0
  return ' '.repeat(lead) + text + ' '.repeat(room - lead)
}
