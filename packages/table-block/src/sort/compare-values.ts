import {createDateReader} from './read-date.js'
import {
  findUnit,
  readDuration,
  readQuantity,
  toBytes,
  toCount
} from './read-number.js'
import type {Quantity} from './read-number.js'

// What kind of values a column has, and their order.

/** `direction` is 1 for up, and -1 for down. */
type Compare = (a: string, b: string, direction?: number) => number

/** Gives a text's place in the order of one kind, if it is of that kind. */
type Read = (text: string) => number | undefined

/** Its prerelease needs a dot or a `v` before it, or `3rd` and `1-2` would be versions. */
const version =
  /^v?(\d+(?:\.\d+)*)(?:(?<=[.v].*)(?:-|[._]?(?=alpha|beta|dev|pre|rc|[ab]\d))([\w.-]+))?(?:\+[\w.-]+)?$/i
/** These say nothing of a column's kind. */
const placeholder = /^(?:n\/?a|tb[ad]|\?+|none|null|unknown)$/i

/**
 * Compares the `texts` of one column. `kind` is `auto`, or what the author named. Texts of another kind
 * come last, both ways. Only the `samples` decide the kind.
 */
export function createCompare(
  texts: string[],
  kind: string | undefined,
  lang: string | undefined,
  samples = texts
): Compare {
  const {compare: byText} = new Intl.Collator(lang, {numeric: kind !== 'text'})
  const distinct = [...new Set(texts)]
  const read = kind === 'text' ? undefined : chooseKind()
  const values = new Map(read && distinct.map((text) => [text, read(text)]))

  return (one, other, direction = 1) => {
    if (one === other) return 0
    const a = values.get(one)
    const b = values.get(other)
    if (a === undefined)
      return b === undefined ? direction * byText(one, other) : 1
    return b === undefined ? -1 : direction * (Number(a > b) - Number(a < b))
  }

  function chooseKind(): Read | undefined {
    if (kind === 'version') return rankVersions(distinct, byText)
    const known = samples.filter((text) => !placeholder.test(text))
    // A longer text is prose, and trying each kind on it would only take time.
    const short = known.filter((text) => text.length < 50)
    const own = new Intl.NumberFormat(lang, {numberingSystem: 'latn'})
      .format(0.5)
      .charAt(1)
    let best: {read: Read; count: number} | undefined

    for (const candidate of listKinds(short, own)) {
      const count = short.reduce(
        (sum, text) => sum + Number(candidate(text) !== undefined),
        0
      )
      if (count > (best?.count ?? 0)) best = {read: candidate, count}
      if (count === short.length) break
    }

    const {count = 0, read: found} = best ?? {}
    // Where it is half and half, `9 pears` and `10 apples` are both text.
    const isMost =
      count * 2 > known.length ||
      (count * 2 === known.length &&
        known.every((text) => found?.(text) !== undefined || !/^\d/.test(text)))
    if (kind === 'number')
      return (text) =>
        (isMost ? found?.(text) : undefined) ??
        readQuantity(
          /-?\d[\d.,]*/.exec(text)?.[0].replace(/\D$/, '') ?? '',
          own
        )?.value
    return isMost ? found : undefined
  }

  /** Of two that fit as many cells, the first wins. */
  function* listKinds(known: string[], own: string): Generator<Read> {
    // Data often has a decimal point, whatever the language of its page.
    for (const mark of new Set([own, '.'])) {
      const quantities = new Map(
        distinct.map((text) => [
          text,
          /\d/.test(text) && text.length < 50
            ? readQuantity(text, mark)
            : undefined
        ])
      )
      const unit = findUnit(known.map((text) => quantities.get(text)))
      const scaled =
        (scale: (quantity: Quantity) => number | undefined) =>
        (text: string) => {
          const quantity = quantities.get(text)
          return quantity && scale(quantity)
        }
      yield scaled((quantity) => toCount(quantity, unit))
      yield scaled(toBytes)
      yield (text) => readDuration(text, mark)
    }

    if (kind === 'number') return
    yield createDateReader(known, lang)
    yield rankVersions(distinct, byText)
  }
}

function rankVersions(texts: string[], naturally: Compare): Read {
  const versions = texts.flatMap((text) => {
    const [, core, prerelease] = version.exec(text) ?? []
    return core ? {text, core, prerelease} : []
  })
  // A prerelease comes before its release.
  const compare = (a: (typeof versions)[number], b: typeof a) =>
    naturally(a.core, b.core) ||
    (a.prerelease && b.prerelease
      ? naturally(a.prerelease, b.prerelease)
      : Number(!a.prerelease) - Number(!b.prerelease))
  const ranks = new Map<string, number>()
  let rank = 0

  for (const [index, one] of versions.sort(compare).entries()) {
    if (compare(versions[index - 1] ?? one, one) !== 0) rank++
    ranks.set(one.text, rank)
  }

  return (text) => ranks.get(text)
}
