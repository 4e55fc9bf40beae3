// What the word after a number means.

export interface Unit {
  /** Two numbers compare if their units have one name. A scale, such as `million`, has the empty one. */
  name: string
  factor: number
}

/** By name, words and their factors. A plural's `s` is left off. */
const words: Record<string, Record<string, number>> = {
  '': {
    thousand: 1e3,
    'mn mio million': 1e6,
    'b bn billion': 1e9,
    'tn trillion': 1e12
  },
  s: {
    s: 1,
    'min minute': 60,
    'h hr hour': 3600,
    'd day': 86_400,
    'w wk week': 604_800,
    'mo month': 2_629_800,
    'y yr year': 31_557_600
  }
}
const units = new Map(
  Object.entries(words).flatMap(([name, factors]) =>
    Object.entries(factors).flatMap(([spellings, factor]) =>
      spellings.split(' ').map((word) => [word, {name, factor}] as const)
    )
  )
)
/** The symbols for parts of a word, so that `kilobytes` is `kb`. */
const symbols: Record<string, string> = {
  nano: 'n',
  micro: 'u',
  µ: 'u',
  μ: 'u',
  milli: 'm',
  centi: 'c',
  kilo: 'k',
  mega: 'M',
  giga: 'G',
  tera: 'T',
  byte: 'b',
  gram: 'g',
  meter: 'm',
  metre: 'm',
  second: 's',
  sec: 's'
}
const part = new RegExp(`(?:${Object.keys(symbols).join('|')})(?!on)`, 'gi')
/** Each is a thousand times the one before it. */
const prefixes = 'pnum_kMGTP'
const prefixed = /^([cgkmnptu])(i?)(.*)/i

/**
 * Gives a function that reads a unit as one column means it. `m` is a minute beside `2h`, a metre
 * beside `5 km`, and else a million. `all` has the column's words, and `column` its whole text.
 */
export function createUnitReader(
  all: string[],
  column: string
): (word: string) => Unit {
  const short = [...new Set(all.map((word) => shorten(word).toLowerCase()))]
  const bases = new Set(short.map((word) => prefixed.exec(word)?.[3]))
  const isTimed = short.some((word) => word !== 'w' && units.get(word)?.name)
  const isMoney = /\p{Sc}/u.test(column)
  // `ls -h` writes `512B`, `4.0K` and `3G`.
  const hasBytes =
    !isMoney && /\dG\b|^(?=[^]*\dK\b)[^]*\b(?:0|\d{3})B\b/.test(column)

  return (given) => {
    const word = shorten(given)
    const lower = word.toLowerCase()
    if (word.startsWith('1e')) return {name: '', factor: Number(word)}
    if (isMoney && lower === 'mm') return {name: '', factor: 1e6}
    if (isTimed ? lower === 'm' : word === 'm' && short.includes('w'))
      return {name: 's', factor: 60}
    if (!isMoney && word.length === 1 && bases.has(lower))
      return {name: lower, factor: 1}
    if (hasBytes && lower === 'b') return {name: '', factor: 1}
    // Other words, such as `users` and `seats`, count things.
    const other = {name: word.length > 3 ? 'thing' : lower, factor: 1}
    return (
      units.get(lower) ??
      readPrefixed(word) ??
      (bases.has(lower) ? {name: lower, factor: 1} : other)
    )
  }

  /** A word has a prefix if the rest is a common unit, or if the column has that rest in another word too. */
  function readPrefixed(word: string): Unit | undefined {
    const [, letter, binary, rest = ''] = prefixed.exec(word) ?? []
    const name = rest.toLowerCase()
    const kin = short.filter(
      (one) => one === name || prefixed.exec(one)?.[3] === name
    )
    if (!letter || (kin.length < 2 && !/^[bgms]?$/.test(name))) return
    if (letter === 'c') return name ? {name, factor: 0.01} : undefined
    // There are no millibytes, so `mb` is as `MB`.
    const isLarge = /^(?:b|hz|$)/.test(name) || /[gt]/.test(letter)
    const index = prefixes.indexOf(
      (isLarge ? letter.toUpperCase() : letter).replace('K', 'k')
    )
    if (index !== -1)
      return {name, factor: (binary ? 1024 : 1000) ** (index - 4)}
  }
}

function shorten(word: string): string {
  return word
    .replace(/(?<=..)s$/i, '')
    .replaceAll(part, (long) => symbols[long.toLowerCase()] ?? long)
}

/** Gives a function that puts English for a language's units, and a power of ten for its `Mio` or `万`. */
export function createTranslator(lang: string): (word: string) => string {
  const names = new Map<string, string>()

  const learn = (
    options: Intl.NumberFormatOptions,
    power: number,
    name: string
  ) => {
    const format = new Intl.NumberFormat(lang, options)
    // A word can change with its number.
    for (const count of [1, 2, 5]) {
      const word = format
        .formatToParts(count * 10 ** power)
        .findLast(({type}) => type === 'unit' || type === 'compact')
        ?.value.toLowerCase()
        .replace(/\.$/, '')
      // Data often has `5M` or `7B`, whatever the language of its page.
      if (word && !names.has(word) && !/^[bgkmt]$/.test(word))
        names.set(word, name)
    }
  }

  for (const display of ['long', 'short'] as const) {
    for (const unit of Intl.supportedValuesOf('unit'))
      learn({style: 'unit', unit, unitDisplay: display}, 0, unit)
    for (let power = 3; power < 13; power++)
      learn({notation: 'compact', compactDisplay: display}, power, `1e${power}`)
  }

  // Chinese and Japanese leave no space between a scale and its unit.
  return (word) =>
    names.get(word.toLowerCase()) ??
    (word > '\u2E80' ? names.get(word.charAt(0)) : undefined) ??
    word
}
