// How a language separates the digits of a number.

export interface Separators {
  /** The decimal mark. */
  mark: string
  /** Writes a whole number in groups. */
  group: (whole: bigint) => string
}

/**
 * The versions of Node disagree on these locales, so a synced page would be stale on the next machine.
 * Each takes the separators of a language on which they agree.
 */
const standIns: Array<[locales: RegExp, standIn: string]> = [
  [/^(?:eo|rm|fr-CH|en-(?:FR|GE))$/, 'fr'],
  [/^en-(?:CZ|EE|HU|LT|LV|NO|PT|SK|UA|ZA)$/, 'cs'],
  [/^en-(?:ES|IT|PL|RO)$/, 'de'],
  [/^kok$/, 'hi']
]

export function findSeparators(locale = 'en'): Separators {
  const {language, region} = new Intl.Locale(locale)
  const [, standIn = locale] =
    standIns.find(
      ([locales]) =>
        locales.test(language) || locales.test(`${language}-${region}`)
    ) ?? []
  // Without the second, a locale that is not known would be the machine's.
  const numbers = new Intl.NumberFormat([standIn, 'en'], {
    numberingSystem: 'latn',
    useGrouping: true
  })
  return {
    mark: numbers.format(0.5).charAt(1),
    // Switzerland's apostrophe is straight in some versions, and curly in others.
    group: (whole) => numbers.format(whole).replaceAll("'", '’')
  }
}

export function isLocale(name: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name).length > 0
  } catch {
    return false
  }
}
