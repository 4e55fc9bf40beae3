// The named ways to spell a value, as in `{size|bytes}`.
import {slug} from 'github-slugger'
import {
  readDecimal,
  round,
  shift,
  trim,
  writeDecimal,
  type Decimal
} from './decimal.js'
import {findSeparators, type Separators} from './locale.js'

/** Zeros stand for digits: `0,0` has groups, `0.00` two decimals, `0.##` up to two, and `0%` is times 100. */
const pattern = /^0(,0)?(?:\.(?=[#0])(0{0,20})(#{0,20}))?(%?)$/
/** By format, the suffix of each power of 1,000. */
const suffixes = new Map([
  ['bytes', [' B', ' kB', ' MB', ' GB', ' TB', ' PB', ' EB']],
  ['compact', ['', 'K', 'M', 'B', 'T']]
])
const textFormats = new Map<string, (text: string) => string>([
  ['lower', (text) => text.toLowerCase()],
  ['slug', (text) => slug(text.trim())],
  ['upper', (text) => text.toUpperCase()],
  ['url', encodeAll]
])

/** This one needs more than a value's text, so the formatter's caller writes it. */
export const dataFormat = 'json'

export function isFormat(name: string): boolean {
  return (
    pattern.test(name) ||
    suffixes.has(name) ||
    textFormats.has(name) ||
    name === dataFormat
  )
}

/**
 * `locale` gives the separators. A value that is no number is left as it is by a number's format.
 * `number` is for a text that a data file spells in its own way.
 */
export function createFormatter(
  locale = 'en'
): (text: string, format: string | undefined, number?: string) => string {
  let separators: Separators | undefined

  return (text, format, number = text) => {
    if (format === undefined) return text
    const change = textFormats.get(format)
    const value = change ? undefined : readDecimal(number)
    if (!value) return change?.(text) ?? text

    const steps = suffixes.get(format)
    if (steps) return abbreviate(value, steps)
    const [isPattern, groups, decimals = '', optional = '', percent = ''] =
      pattern.exec(format) ?? []
    if (!isPattern) return write(value, false)
    const rounded = round(
      shift(value, percent ? 2 : 0),
      decimals.length + optional.length
    )
    return write(trim(rounded, decimals.length), Boolean(groups)) + percent
  }

  function abbreviate(value: Decimal, steps: string[], step = 0): string {
    const short = round(shift(value, -3 * step), 1)
    const isLong = short.digits >= 10_000n || short.digits <= -10_000n
    return isLong && step < steps.length - 1
      ? abbreviate(value, steps, step + 1)
      : write(trim(short), false) + steps[step]
  }

  function write(value: Decimal, hasGroups: boolean): string {
    const {group, mark} = (separators ??= findSeparators(locale))
    return writeDecimal(value, mark, hasGroups ? group : String)
  }
}

function encodeAll(text: string): string {
  return encodeURIComponent(text.replaceAll(/\p{Cs}/gu, '\uFFFD')).replaceAll(
    /[!'()*]/g,
    (mark) => '%' + mark.charCodeAt(0).toString(16).toUpperCase()
  )
}
