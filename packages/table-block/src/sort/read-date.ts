const iso = /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d[\d:.Z+-]*)?)?$/
/** With dots, a short year would be a version. */
const numeric =
  /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{4}|(?<!\. ?)\d\d?|(?<=^\d{4}.*)\d\d?)\.?$/
const clock =
  /(?:^|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d))?|(?= ?[ap]\.?m)) ?([ap]\.?m\.?)?(?: [A-Z]{3,4})?$/i
/** A month or a quarter, and its year, in either order. */
const period = /^(?=.*\b(\d{4})\b)(?:\d{4}[ ./-])?(Q?)(\d\d?)(?:[ ./-]\d{4})?$/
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
    if (!text) return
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
      (found === text
        ? [0, 1]
        : readDay(text.slice(0, text.length - found.length))) ?? []
    const hour = half
      ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0)
      : Number(hours)
    return month > 0 && month < 13 && day < 32
      ? Date.UTC(year, month - 1, day, hour, Number(minutes), Number(second))
      : undefined
  }

  function readDay(given: string): number[] | undefined {
    // Chinese, Japanese and Korean name the year, month and day. Words after a full date are a remark.
    const text = given
      .replaceAll(/[年月년월] ?(?=\d)/g, '-')
      .replace(/[月日월일]$|(?<=^[\d./-]{8,}) \D+$/, '')
    const [, whole, quarter, part] = period.exec(text) ?? []
    if (whole)
      return [Number(whole), quarter ? Number(part) * 3 - 2 : Number(part)]
    const [, first, , middle, last] = numeric.exec(text) ?? []

    if (first) {
      const [a = 0, b = 0, c = 0] = [first, middle, last].map(Number)
      if (first.length > 2) return [a, b, c]
      isDayFirst ??= /22\D+11/.test(
        new Date(2000, 10, 22).toLocaleDateString(lang, {
          numberingSystem: 'latn'
        })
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
    // In `02-Jun-23`, the last number is the year.
    const year = numbers.find((one) => one > 31) ?? numbers[1] ?? 0
    return [
      year < 70 && numbers.length > 1 ? 2000 + year : year,
      ((indexes[at] ?? 0) % 12) + 1,
      numbers.find((one) => one < 32) ?? 1
    ]
  }
}
