const iso = /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d[\d:.Z+-]*)?)?$/
/** With dots, a short year would be a version. */
const numeric =
  /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{4}|(?<!\. ?)\d\d?|(?<=^\d{4}.*)\d\d?)\.?$/
const clock = /,? (?:at )?(\d\d?):(\d\d)(?::(\d\d))? ?([ap]m)?$/i
/** Words that may stand in a date besides the month. */
const filler =
  /^(?:de|del|of|г|st|nd|rd|th|er|(?:mon|tue|wed|thu|fri|sat|sun)\p{L}*)$/u

/** Gives a function that reads the dates of one column. Its `texts` settle whether the day or the month comes first, or else `lang` does. */
export function createDateReader(
  texts: string[],
  lang: string | undefined
): (text: string) => number | undefined {
  let votes = 0

  for (const text of texts) {
    const [, first = '', , middle] = numeric.exec(text.replace(clock, '')) ?? []
    if (first.length < 3)
      votes += Number(Number(first) > 12) - Number(Number(middle) > 12)
  }

  let months: string[] | undefined
  let isDayFirst = votes === 0 ? undefined : votes > 0

  return (text) => {
    if (iso.test(text)) {
      // With no zone, a time counts as UTC, as a date does.
      const time = Date.parse(
        text.replace(' ', 'T').replace(/T[\d:.]+$/, '$&Z')
      )
      return Number.isNaN(time) ? undefined : time
    }

    const [found = '', hours = 0, minutes = 0, second = 0, half] =
      clock.exec(text) ?? []
    const [year = 0, month = 0, day = 1] =
      readDay(text.slice(0, text.length - found.length)) ?? []
    const hour = half
      ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0)
      : Number(hours)
    return month > 0 && month < 13 && day < 32
      ? Date.UTC(year, month - 1, day, hour, Number(minutes), Number(second))
      : undefined
  }

  function readDay(text: string): number[] | undefined {
    const [, first, , middle, last] = numeric.exec(text) ?? []

    if (first) {
      const [a = 0, b = 0, c = 0] = [first, middle, last].map(Number)
      if (first.length > 2) return [a, b, c]
      isDayFirst ??= /22\D+11/.test(
        new Intl.DateTimeFormat(lang, {numberingSystem: 'latn'}).format(
          new Date(2000, 10, 22)
        )
      )
      const year = c < 70 ? 2000 + c : c
      return isDayFirst ? [year, b, a] : [year, a, b]
    }

    const words = text.toLowerCase().match(/\p{L}+/gu) ?? []
    const numbers = (text.match(/\d+/g) ?? []).map(Number)
    if (words.length === 0 || words.length > 4 || numbers.length > 2) return
    months ??= ['en', lang].flatMap((locale) => {
      const format = new Intl.DateTimeFormat(locale, {
        calendar: 'gregory',
        day: 'numeric',
        month: 'long'
      })
      return Array.from(
        {length: 12},
        (_, month) =>
          format
            .formatToParts(new Date(2000, month))
            .find(({type}) => type === 'month')
            ?.value.toLowerCase() ?? ''
      )
    })
    const indexes = words.map(
      (word) =>
        months?.findIndex((name) => word.length > 2 && name.startsWith(word)) ??
        -1
    )
    const at = indexes.findIndex((index) => index !== -1)
    if (
      at === -1 ||
      words.some((word, index) => index !== at && !filler.test(word))
    )
      return
    return [
      numbers.find((one) => one > 31) ?? 0,
      ((indexes[at] ?? 0) % 12) + 1,
      numbers.find((one) => one < 32) ?? 1
    ]
  }
}
