// Numbers as people write them: with signs, currencies, separators and units.

/** A sign and a currency in either order, the digits, and a unit, which `4 PM` has not. */
const quantity =
  /^([(+−–-]?) ?([A-Z]{0,3}\p{Sc}|[A-Z]{3} |) ?([+−–-]?)([.,]?\d(?:[\d.,'’ ]*\d)?)([Ee][+-]?\d+)? ?(?! ?[AaPp]\.?[Mm]\b)([^\d\s)]{0,12})\)?(?: \D*)?$/u
/** Each is a thousand times the one before it. */
const prefixes = 'pnµm_kMGTP'
const longPrefix = /^(?:nano|micro|milli|centi|kilo|mega|giga|tera)/i

export interface Quantity {
  value: number
  unit: string
}

/** `mark` is the decimal one. */
export function readQuantity(text: string, mark: string): Quantity | undefined {
  const [, sign, , innerSign, digits = '', exponent = '', unit = ''] =
    quantity.exec(text) ?? []
  const [whole = '', fraction = '', more] = digits.split(mark)
  const isGrouped = /^(?:\d*|\d{1,3}(?:\D\d{2,3})*\D\d{3})$/.test(whole)
  if (!digits || more || !isGrouped || /\D/.test(fraction)) return
  const value = Number(`${whole.replaceAll(/\D/g, '')}.${fraction}${exponent}`)
  return {
    value: /[(−–-]/.test(`${sign}${innerSign}`) ? -value : value,
    unit: unit.replaceAll(/[\p{Sc},.]/gu, '')
  }
}

/**
 * Gives a function that brings quantities to the unit that most of `samples` have, whatever its
 * prefix. Kilograms and pounds do not compare, so one with another unit gets nothing.
 */
export function createScale(
  samples: Quantity[]
): (quantity: Quantity) => number | undefined {
  const counts = new Map<string, number>()
  for (const {unit} of samples) counts.set(unit, (counts.get(unit) ?? 0) + 1)
  const units = [...counts.keys()].toSorted().slice(0, 50)
  const hasThousands = counts.has('k') || counts.has('K')
  let base = ''
  let most = 0

  // Where two fit as many, the shorter wins, so `3M` beside `2B` is no size.
  for (const one of units
    .map((unit) => shorten(unit).toLowerCase())
    .flatMap((unit) => ['', unit.replace(/^.i?/, ''), unit])
    .toSorted((a, b) => a.length - b.length)) {
    let count = 0
    for (const unit of units)
      if (factorOf(unit, one)) count += counts.get(unit) ?? 0
    if (count > most) [base, most] = [one, count]
  }

  return ({unit, value}) => {
    const factor = unit ? factorOf(unit, base) : 1
    return factor && value * factor
  }

  function factorOf(given: string, wanted: string): number | undefined {
    const unit = shorten(given)
    const hasBase = wanted !== '' && unit.toLowerCase().endsWith(wanted)
    const prefix = hasBase ? unit.slice(0, -wanted.length) : unit
    if (!prefix) return 1
    if (!hasBase) {
      // With no unit after it, a prefix is a count's, as in `950k`, `2B` or `64Mi`.
      if (/^bn?$/i.test(prefix)) return 1e9
      if (!/^[KkMGTP]i?$/.test(prefix) && !(prefix === 'm' && hasThousands))
        return
    }

    if (prefix === 'c') return 0.01
    const [, letter = '', binary] = /^(.)(i?)$/i.exec(prefix) ?? []
    // There are no millibytes, so `mb` is as `MB`.
    const isLarge = !hasBase || /^(?:b|hz)/.test(wanted) || /[gt]/.test(letter)
    const index = prefixes.indexOf(
      (isLarge ? letter.toUpperCase() : letter)
        .replace('K', 'k')
        .replace(/[uμ]/, 'µ')
    )
    return letter && index !== -1
      ? (binary ? 1024 : 1000) ** (index - 4)
      : undefined
  }
}

/** `kilobytes` is `kb`, and `items` is `item`. */
function shorten(unit: string): string {
  return unit
    .replace(longPrefix, (name) =>
      /cro/.test(name)
        ? 'µ'
        : /ega/.test(name)
          ? 'M'
          : name.charAt(0).toLowerCase()
    )
    .replace(/(?<=..)s$/i, '')
    .replace(/(b)yte$|(g)ram$|(m)et[er]+$/i, '$1$2$3')
}

const timeUnit =
  /^(?:(ns|nanos.*)|([uµμ]s|micros.*)|(ms|msec|millis.*)|(s|secs?|seconds?)|(m|mins?|minutes?)|(h|hrs?|hours?)|(d|days?)|(w|wks?|weeks?)|(mos?|months?)|(y|yrs?|years?))$/
/** By group of that pattern. */
const seconds = [
  1e-9, 1e-6, 1e-3, 1, 60, 3600, 86_400, 604_800, 2_629_800, 31_557_600
]

/** `1m 04s`, `-3 days` or `1:04`, in seconds. */
export function readDuration(text: string, mark: string): number | undefined {
  const [, sign, rest = ''] = /^([−–-]?)\+?(.*)/.exec(text.toLowerCase()) ?? []
  let total = 0

  if (/^\d+(?::[0-5]\d){1,2}(?:\.\d+)?$|^0$/.test(rest)) {
    for (const part of rest.split(':')) total = total * 60 + Number(part)
  } else {
    const part = /([\d.,]+) ?(\p{L}+)\.?(?:,? (?:and )?)?/guy
    let length = 0
    for (const [whole, digits = '', unit = ''] of rest.matchAll(part)) {
      total +=
        (readQuantity(digits, mark)?.value ?? Number.NaN) *
        (seconds[timeUnit.exec(unit)?.slice(1).indexOf(unit) ?? -1] ??
          Number.NaN)
      length += whole.length
    }
    if (!length || /\d/.test(rest.slice(length)) || Number.isNaN(total)) return
  }

  return sign ? -total : total
}
