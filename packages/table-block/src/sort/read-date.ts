// Dates, from a year or a month's name alone to an instant. A range is read as its start.

const iso = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d:?\d\d\b)?/
/** With dots, a short year would be a version. */
const numeric =
  /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{4}|(?<!\. ?)\d\d?|(?<=^\d{4}.*)\d\d?)(?!\.?\d)/
const clock =
  /(?:^|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d))?|(?= ?[ap]\.?m\b)) ?([ap]\.?m\b)?/i
/** A year, with its month or quarter before or after it, or with neither. */
const period =
  /^(?:(?<before>Q[1-4]|\d\d?)[ ./-])?(?<year>(?:1[5-9]|2[01])\d\d)(?:(?:[./-]| ?(?=Q))(?<after>Q[1-4]|0?\d|1[0-2])(?![\d.])|$|(?= ?-))/
/** Words that may stand in a date besides the month and the weekday. */
const filler = /^(?:de|del|of|to|г|st|nd|rd|th|er|xx|tb[ad])$/

/** Gives a function that reads the dates of one column. Its `texts` settle whether the day or the month comes first, or else `lang` does. */
export function createDateReader(
  texts: string[],
  lang: string | undefined
): (text: string) => number | undefined {
  let votes = 0

  for (const text of texts) {
    const [, first = '', , middle] = numeric.exec(text) ?? []
    if (first.length < 3)
      votes += Number(Number(first) > 12) - Number(Number(middle) > 12)
  }

  let names: Array<[name: string, index: number]> | undefined
  let isDayFirst = votes === 0 ? undefined : votes > 0

  return (text) => {
    const [instant, zone] = iso.exec(text) ?? []
    // With no zone, a time counts as UTC, as a date does.
    if (instant)
      return (
        Date.parse(instant.replace(' ', 'T') + (zone ? '' : 'Z')) || undefined
      )

    const time = clock.exec(text)
    const [found = '', hours = 0, minutes = 0, seconds = 0, half] = time ?? []
    const [year = 0, month = 0, date = 1] =
      (time?.index === 0 ? [0, 1] : readDay(text.replace(found, ' ').trim())) ??
      []
    const hour = half
      ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0)
      : Number(hours)
    if (month > 0 && month < 13 && date < 32)
      return Date.UTC(
        year,
        month - 1,
        date,
        hour,
        Number(minutes),
        Number(seconds)
      )
  }

  function readDay(given: string): number[] | undefined {
    // Chinese, Japanese and Korean name the year, month and day.
    const text = given
      .replaceAll(/(?<=\d)[年月년월] ?(?=\d)/g, '-')
      .replace(/(?<=\d{4})[年년]$/, '')
    const [, first, , middle, last] = numeric.exec(text) ?? []

    if (first) {
      const [a = 0, b = 0, c = 0] = [first, middle, last].map(Number)
      if (first.length > 2) return first.length > 3 ? [a, b, c] : undefined
      isDayFirst ??= /22\D+11/.test(
        new Date(2000, 10, 22).toLocaleDateString(lang, {
          numberingSystem: 'latn'
        })
      )
      return isDayFirst ? [toYear(c), b, a] : [toYear(c), a, b]
    }

    const {after, before = after ?? '1', year} = period.exec(text)?.groups ?? {}
    if (!year) return readWords(text)
    return [Number(year), Number(before) || Number(before[1]) * 3 - 2]
  }

  /** `Sat, 3rd June 2023`, `Dec 3-5, 2022`, `02-Jun-23`, `March` or `Monday`. */
  function readWords(text: string): number[] | undefined {
    const numbers: number[] = []
    let month: number | undefined
    let weekday: number | undefined

    for (const [word] of text.toLowerCase().matchAll(/\d+|[\p{L}\p{M}]+/gu)) {
      if (/\d/.test(word)) numbers.push(Number(word))
      else if (!filler.test(word)) {
        names ??= ['en', lang].flatMap(listNames)
        const [, index] =
          names.find(([name]) =>
            word.length > 2 ? name.startsWith(word) : name === word
          ) ?? []
        // Other words are a remark after a date, but `May be empty` is none.
        if (index === undefined && numbers.length === 0) return
        if (index === undefined) break
        if (index < 12) month ??= index + 1
        else weekday ??= index - 11
      }
    }

    // `Fri 5` is a day of some month, but the Portuguese `30 seg` is half a minute.
    if (!month)
      return weekday && !/^\d/.test(text)
        ? [0, 1, numbers[0] ?? weekday]
        : undefined
    // In `02-Jun-23`, the last number is the year.
    const isShort = /^\d+[ /-]\p{L}+[ /-]\d\d\b/u.test(text)
    const year =
      numbers.find((number) => number > 31) ?? (isShort ? numbers[1] : 0)
    const [date = 1] = /^\d{4}/.test(text) ? numbers.slice(1) : numbers
    return [toYear(year ?? 0), month, date > 31 ? 1 : date]
  }
}

/** `Date.UTC` takes the other short years for those of the last century. */
function toYear(number: number): number {
  return number < 50 ? 2000 + number : number
}

/** A language's months, numbered from 0, and its weekdays, from 12. */
function listNames(lang: string | undefined): Array<[string, number]> {
  // A month's name may have another form beside a day.
  const styles: Intl.DateTimeFormatOptions[] = [
    {month: 'long'},
    {month: 'long', day: 'numeric'},
    {weekday: 'long'},
    {weekday: 'short'}
  ]

  return styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(lang, {
      ...style,
      calendar: 'gregory'
    })
    return Array.from({length: style.month ? 12 : 7}, (_, index) => {
      const date = style.month
        ? new Date(2024, index)
        : new Date(2024, 0, index + 1)
      const {value = ''} =
        format
          .formatToParts(date)
          .find(({type}) => type === 'month' || type === 'weekday') ?? {}
      return [
        value.toLowerCase().replace('.', ''),
        style.month ? index : index + 12
      ]
    })
  })
}
