// A cell is a value with a remark around it, which does not count: `~18.2 (LTS)`, `$19 / month`, `3–5 days`.

const remarks =
  /^[<=>^~≈≤≥]+ ?|(?<=.) ?[([].*|[*+†‡]+$| ?(?:±|\+\/?-) ?[\d.,]+|(?: \/ ?| per |\/ ).*|\/\p{L}+$|(?<=^\D*[\d.,]+ ?\D{0,3})(?:(?: ?[–—~] ?| - | to )\p{Sc}?[\d.,]+|-[\d.,]+(?= ?\p{L}+$))/gu

/** The value alone, in ASCII digits. */
export function findValue(text: string): string {
  if (!/\D/.test(text)) return text
  return (
    text
      .replaceAll(/(?!\d)\p{Nd}/gu, (digit) => {
        // Each script has its digits in a row, from 0 to 9.
        let value = 0
        while (
          /\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))
        )
          value++
        return String(value % 10)
      })
      .replaceAll(/[\s٬]/g, ' ')
      .replace('٫', '.')
      .replace('（', '(')
      // `$20,000` has no three decimals, even where the comma is the decimal mark.
      .replaceAll(/(?<=^\$[1-9].*),(?=\d{3})/g, '')
      .replaceAll(remarks, '')
  )
}

/** Gives a function that puts English for a language's units, and an exponent for its `Mio.` or `万`. */
export function createTranslator(lang: string): (text: string) => string {
  const names = new Map<string, string>()

  const learn = (
    options: Intl.NumberFormatOptions,
    power: number,
    name: string
  ) => {
    const format = new Intl.NumberFormat(lang, options)
    // A word can change with its number.
    for (const count of [1, 2, 5]) {
      const parts = format.formatToParts(count * 10 ** power)
      const word = parts
        .findLast(({type}) => type === 'unit' || type === 'compact')
        ?.value.toLowerCase()
        .replace(/\.$/, '')
      if (word && !names.has(word)) names.set(word, name)
    }
  }

  for (const display of ['long', 'short'] as const) {
    for (const unit of Intl.supportedValuesOf('unit'))
      learn({style: 'unit', unit, unitDisplay: display}, 0, ' ' + unit)
    for (let power = 3; power < 13; power++)
      learn({notation: 'compact', compactDisplay: display}, power, `e${power}`)
  }

  return (text) =>
    text.replaceAll(
      /(?<=\d) ?(\p{L}[\p{L}\p{M}]*)\.?/gu,
      (all, word: string) => {
        // Chinese leaves no space between such a suffix and a unit.
        const suffix = word > '\u2E80' && names.get(word.charAt(0))
        return (
          names.get(word.toLowerCase()) ??
          (suffix ? suffix + word.slice(1) : all)
        )
      }
    )
}
