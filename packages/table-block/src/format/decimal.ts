// Numbers by their digits, since a float would make 1.005 less than it is, and cut a long id short.

/** `digits` times ten to the power of minus `scale`. */
export interface Decimal {
  digits: bigint
  scale: number
}

const number =
  /^([+-]?)(\d{0,200}|[1-9]\d{0,2}(?:,\d{3}){1,60})(?:\.(\d{1,200}))?(?:e([+-]?\d{1,2}))?$/i

export function readDecimal(text: string): Decimal | undefined {
  const [, sign, whole = '', fraction = '', exponent = 0] =
    number.exec(text.trim()) ?? []
  if (!whole && !fraction) return
  const digits = BigInt(sign + whole.replaceAll(',', '') + fraction)
  return shift({digits, scale: fraction.length}, Number(exponent))
}

/** Multiplies by ten to this `power`. */
export function shift({digits, scale}: Decimal, power: number): Decimal {
  return scale >= power
    ? {digits, scale: scale - power}
    : {digits: digits * 10n ** BigInt(power - scale), scale: 0}
}

/** Gives it `scale` decimals. Halves go away from zero. */
export function round(value: Decimal, scale: number): Decimal {
  const {digits} = value
  const unit = 10n ** BigInt(Math.abs(value.scale - scale))
  if (value.scale <= scale) return {digits: digits * unit, scale}
  return {digits: (digits + (digits < 0n ? -unit : unit) / 2n) / unit, scale}
}

export function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale)
  return {digits: round(a, scale).digits + round(b, scale).digits, scale}
}

export function isLess(a: Decimal, b: Decimal): boolean {
  return add(a, {...b, digits: -b.digits}).digits < 0n
}

/** Takes zeros off the end, down to `least` decimals. */
export function trim({digits, scale}: Decimal, least = 0): Decimal {
  return scale > least && digits % 10n === 0n
    ? trim({digits: digits / 10n, scale: scale - 1}, least)
    : {digits, scale}
}

export function writeDecimal(
  {digits, scale}: Decimal,
  mark = '.',
  group: (whole: bigint) => string = String
): string {
  const size = digits < 0n ? -digits : digits
  const unit = 10n ** BigInt(scale)
  const fraction =
    scale > 0 ? mark + String(size % unit).padStart(scale, '0') : ''
  return (digits < 0n ? '-' : '') + group(size / unit) + fraction
}
