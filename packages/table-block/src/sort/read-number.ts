// Numbers as people write them. One is read from the start of a text, and whatever follows it is a remark.
//
//   -$1,200.50   1 1/2 cups   9.3E-05   $5-10 million   1.2M tokens   1h 30m   1:04   0x3A
import {createUnitReader, type Unit} from './units.js'

/** A sign and a currency, in either order. */
const opening =
  /^(\((?=.*\)$)|[+-]?) ?(?:[A-Z]{0,3}\p{Sc} ?|[A-Z]{3} )?([+-]?)/u
const digits = String.raw`[.,]?\d+(?:[.,'’]\d+| \d{3}(?!\d))*`
/** `1h 30m` has two of these. The unit of a range or of `6/9/34B` stands at its end, but `/1M` is a rate. */
const term = new RegExp(
  `(?<number>${digits})` +
    String.raw`(?:(?: (?<above>\d+))?/(?<below>\d\d?|100)(?![\d.,/\p{L}]))?` +
    String.raw`(?:[Ee](?<exponent>[+-]?\d+))?` +
    String.raw`(?:(?: ?[~-] ?| to |/(?!10*\p{L}))\p{Sc}?(?<end>${digits}))*` +
    String.raw`(?:[ -]?(?:business |working )?(?<word>\p{L}[\p{L}\p{M}]*)\.?)?,? ?(?:and )?`,
  'guy'
)
const clock = /^\d+(?::[0-5]\d){1,2}(?:\.\d+)?(?!\d)/
/** `2023-06-02`, `2 June 2023` and `3f9a` only start as a number does. */
const noNumber =
  /^\d+(?:([/-])(?:\d\d?|\p{L}+)\1\d+\b|\S* \p{L}+\.?,? \d{4}\b|([a-f]+\d+){2})/u

interface Term {
  value: number
  /** Its scale or unit, as typed. */
  word?: string | undefined
}

/**
 * Gives a function that reads the numbers of one column, with this decimal `mark`. Kilograms and pounds do
 * not compare, so a text gets nothing unless it has the unit that most of `samples` have, or none.
 */
export function createNumberReader(
  samples: string[],
  mark: string,
  translate: (word: string) => string
): (text: string) => number | undefined {
  const known = new Map(samples.map((text) => [text, readTerms(text, mark)]))
  const all = new Set(
    [...known.values()].flat().flatMap(({word}) => word ?? [])
  )
  const readUnit = createUnitReader(
    // No column has this many units.
    [...all].toSorted().slice(0, 50).map(translate),
    samples.join('\n')
  )
  const units = new Map<string, Unit>()
  const counts = new Map<string, number>()

  for (const text of samples) {
    const {name} = unitOf(known.get(text)?.[0]?.word)
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1)
  }

  const most = Math.max(...counts.values())
  const base = [...counts.keys()]
    .toSorted()
    .find((name) => counts.get(name) === most)

  return (text) => {
    const [first, ...others] = known.get(text) ?? readTerms(text, mark)
    let unit = unitOf(first?.word)
    if (!first || (unit.name && unit.name !== (base ?? unit.name))) return
    let total = first.value * unit.factor

    // Each further term has a smaller unit. In `1h30`, that goes without saying.
    for (const {value, word} of others) {
      const next =
        word || unit.name !== 's'
          ? unitOf(word)
          : {name: 's', factor: unit.factor / 60}
      if (next.name !== unit.name || next.factor >= unit.factor) break
      total += value * next.factor
      unit = next
    }

    return Number.isNaN(total) ? undefined : total
  }

  function unitOf(given = ''): Unit {
    if (!given) return {name: '', factor: 1}
    const unit = units.get(given) ?? readUnit(translate(given))
    units.set(given, unit)
    return unit
  }
}

function readTerms(text: string, mark: string): Term[] {
  const [before = '', outer, inner] = opening.exec(text) ?? []
  const sign = /[(-]/.test(`${outer}${inner}`) ? -1 : 1
  const rest = text.slice(before.length)
  if (/^0x[\da-f]+\b/i.test(rest))
    return [{value: sign * Number.parseInt(rest)}]
  const parts = clock.exec(rest)?.[0].split(':').map(Number)
  if (parts)
    return [
      {value: sign * parts.reduce((sum, part) => sum * 60 + part), word: 's'}
    ]
  if (noNumber.test(rest)) return []

  return Array.from(rest.matchAll(term), ({groups = {}}) => {
    const {above, below, end, exponent = '0', word} = groups
    let value = readDigits(groups.number ?? '', mark, exponent)
    if (above) value += Number(above) / Number(below)
    // `16/8` is two numbers.
    else if (value <= Number(below)) value /= Number(below)
    // `500-1k` starts at 500.
    const hasUnit = !end || readDigits(end, mark) >= value
    return {value: sign * value, word: hasUnit ? word : undefined}
  })
}

/** `NaN`, unless the separators are where `mark` says they may be. */
function readDigits(text: string, mark: string, exponent = '0'): number {
  const [whole = '', fraction = '', more] = text.split(mark)
  const isGrouped = /^(?:\d*|[1-9]\d{0,2}(?:\D\d{2,3})*\D\d{3})$/.test(whole)
  return isGrouped && !more
    ? Number(`${whole.replaceAll(/\D/g, '')}.${fraction}e${exponent}`)
    : Number.NaN
}
