// What kind of values a column has, and their order.

/** `direction` is 1 for up, and -1 for down. */
type Compare = (a: string, b: string, direction?: number) => number

const date = /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d[\d:.Z+-]*)?)?$/
const version = /^v?(\d+(?:\.\d+)*)(-[\w.-]+)?(?:\+[\w.-]+)?$/i
/** A sign and a currency in either order, the digits, and a unit. */
const quantity =
  /^([(+−–-]?) ?([A-Z]{0,3}\p{Sc}|[A-Z]{3} |) ?([+−–-]?)([.,]?\d(?:[\d.,'’ ]*\d)?)(e[+-]?\d+)? ?([^\d\s)]{0,8})\)?$/u
const size = /^([kKMGTP]?)(i?)B$/

/** Compares the `texts` of one column. `kind` is `auto`, or what the author named. */
export function createCompare(
  texts: string[],
  kind: string | undefined,
  lang: string | undefined
): Compare {
  const {compare: naturally} = new Intl.Collator(lang, {numeric: true})
  if (kind === 'text') return directed(new Intl.Collator(lang).compare)
  if (kind === 'version') return directed(byVersion)

  const own = new Intl.NumberFormat(lang, {numberingSystem: 'latn'})
    .format(0.5)
    .charAt(1)
  // Data often has a decimal point, whatever the language of its page.
  const mark = [own, '.'].find((one) => areNumbers(texts, one))
  if (mark) return byValue((text) => readNumber(text, mark)?.value)
  if (kind === 'number')
    return byValue(
      (text) =>
        (
          readNumber(text, own) ??
          readNumber(
            /-?\d[\d.,]*/.exec(text)?.[0].replace(/\D$/, '') ?? '',
            own
          )
        )?.value
    )
  if (texts.every((text) => date.test(text))) return byValue(readDate)
  return directed(
    texts.every((text) => version.test(text)) ? byVersion : naturally
  )

  /** What has no value comes last, in both directions. */
  function byValue(read: (text: string) => number | undefined): Compare {
    const values = new Map(texts.map((text) => [text, read(text)]))

    return (one, other, direction = 1) => {
      const a = values.get(one) ?? read(one)
      const b = values.get(other) ?? read(other)
      return a === undefined || b === undefined
        ? Number(a === undefined) - Number(b === undefined)
        : direction * (a - b)
    }
  }

  function byVersion(a: string, b: string): number {
    const [, coreA = a, preA] = version.exec(a) ?? []
    const [, coreB = b, preB] = version.exec(b) ?? []
    // A prerelease comes before its release.
    return (
      naturally(coreA, coreB) ||
      (preA && preB ? naturally(preA, preB) : Number(!preA) - Number(!preB))
    )
  }
}

function directed(compare: (a: string, b: string) => number): Compare {
  return (a, b, direction = 1) => direction * compare(a, b)
}

/** Kilograms and pounds do not compare, so all must have one unit, or none. */
function areNumbers(texts: string[], mark: string): boolean {
  const numbers = texts.map((text) => readNumber(text, mark))
  return (
    numbers.every(Boolean) &&
    new Set(numbers.flatMap((one) => one?.unit || [])).size < 2
  )
}

function readNumber(
  text: string,
  mark: string
): {value: number; unit: string} | undefined {
  const [, sign, , innerSign, digits = '', exponent = '', unit = ''] =
    quantity.exec(text) ?? []
  const [whole = '', fraction = '', more] = digits.split(mark)
  const isGrouped = /^(?:\d*|\d{1,3}(?:\D\d{2,3})*\D\d{3})$/.test(whole)
  if (!digits || more || !isGrouped || /\D/.test(fraction)) return
  const [isSize, prefix = '', binary] = size.exec(unit) ?? []
  const factor =
    (binary ? 1024 : 1000) **
    (prefix ? 'KMGTP'.indexOf(prefix.toUpperCase()) + 1 : 0)
  const value =
    Number(`${whole.replaceAll(/\D/g, '')}.${fraction}${exponent}`) * factor
  return {
    value: /[(−–-]/.test(`${sign}${innerSign}`) ? -value : value,
    unit: isSize ? 'B' : unit.replace(/\p{Sc}/u, '')
  }
}

/** With no zone, a time counts as UTC, as a date does. */
function readDate(text: string): number | undefined {
  const time = Date.parse(text.replace(' ', 'T').replace(/T[\d:.]+$/, '$&Z'))
  return Number.isNaN(time) ? undefined : time
}
