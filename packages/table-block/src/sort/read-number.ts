// Numbers as people write them: with signs, currencies, separators, units and an error.

/** A sign and a currency in either order, the digits, and a unit. */
const quantity =
  /^([(+−–-]?) ?([A-Z]{0,3}\p{Sc}|[A-Z]{3} |) ?([+−–-]?)([.,]?\d(?:[\d.,'’ ]*\d)?)([Ee][+-]?\d+)? ?([^\d\s)]{0,12})\)?$/u
const vague = /^[<>~≈≤≥] ?|\+$| ?(?:±|\+\/?-) ?[\d.,]+/g
const size = /^([kKMGTP]?)(i?)B$/
const magnitudes = new Map([
  ['k', 1e3],
  ['K', 1e3],
  ['M', 1e6],
  ['B', 1e9],
  ['bn', 1e9]
])

export interface Quantity {
  value: number
  unit: string
}

/** `mark` is the decimal one. */
export function readQuantity(text: string, mark: string): Quantity | undefined {
  const [, sign, , innerSign, digits = '', exponent = '', unit = ''] =
    quantity.exec(text.replaceAll(vague, '')) ?? []
  const [whole = '', fraction = '', more] = digits.split(mark)
  const isGrouped = /^(?:\d*|\d{1,3}(?:\D\d{2,3})*\D\d{3})$/.test(whole)
  if (!digits || more || !isGrouped || /\D/.test(fraction)) return
  const value = Number(`${whole.replaceAll(/\D/g, '')}.${fraction}${exponent}`)
  return {
    value: /[(−–-]/.test(`${sign}${innerSign}`) ? -value : value,
    unit: unit.replace(/\p{Sc}/u, '')
  }
}

/** Kilograms and pounds do not compare, so only `common` may stand beside no unit, or `k`, `M` and `B`. */
export function toCount(
  {unit, value}: Quantity,
  common: string | undefined
): number | undefined {
  const factor = magnitudes.get(unit)
  return factor
    ? value * factor
    : !unit || singular(unit) === common
      ? value
      : undefined
}

export function toBytes({unit, value}: Quantity): number | undefined {
  const [isSize, prefix = '', binary] = size.exec(unit || 'B') ?? []
  return isSize
    ? value *
        (binary ? 1024 : 1000) **
          (prefix ? 'KMGTP'.indexOf(prefix.toUpperCase()) + 1 : 0)
    : undefined
}

/** The unit that most of `quantities` have. */
export function findUnit(
  quantities: Array<Quantity | undefined>
): string | undefined {
  const counts = new Map<string, number>()
  for (const {unit} of quantities.filter((one) => one !== undefined))
    if (unit && !magnitudes.has(unit))
      counts.set(singular(unit), (counts.get(singular(unit)) ?? 0) + 1)
  return [...counts].toSorted(
    ([a, m], [b, n]) => n - m || (a < b ? -1 : 1)
  )[0]?.[0]
}

function singular(unit: string): string {
  return unit.replace(/(?<=..)s$/, '')
}

const seconds: Array<[RegExp, number]> = [
  [/^n(?:s|anos.*)$/, 1e-9],
  [/^(?:[uµμ]s|micros.*)$/, 1e-6],
  [/^m(?:s|sec|illis.*)$/, 1e-3],
  [/^s(?:ec(?:ond)?s?)?$/, 1],
  [/^m(?:in(?:ute)?s?)?$/, 60],
  [/^h(?:(?:ou)?rs?)?$/, 3600],
  [/^d(?:ays?)?$/, 86_400],
  [/^w(?:(?:ee)?ks?)?$/, 604_800],
  [/^mo(?:nth)?s?$/, 2_629_800],
  [/^y(?:(?:ea)?rs?)?$/, 31_557_600]
]

/** `1m 04s`, `-3 days` or `1:04`, in seconds. */
export function readDuration(text: string, mark: string): number | undefined {
  const [, sign, rest = ''] =
    /^([−–-]?)\+?(.*)/.exec(text.replaceAll(vague, '')) ?? []
  let total = 0

  if (/^\d+(?::[0-5]\d){1,2}(?:\.\d+)?$|^0$/.test(rest)) {
    for (const part of rest.split(':')) total = total * 60 + Number(part)
  } else {
    const part = /([\d.,]+) ?(\p{L}+)\.?(?:,? (?:and )?)?/guy
    let length = 0
    for (const [whole, digits = '', unit = ''] of rest.matchAll(part)) {
      total +=
        (readQuantity(digits, mark)?.value ?? Number.NaN) *
        (seconds.find(([name]) => name.test(unit))?.[1] ?? Number.NaN)
      length += whole.length
    }
    if (!rest || length < rest.length || Number.isNaN(total)) return
  }

  return sign ? -total : total
}
