import {createDateReader} from './read-date.js'
import {createTranslator, findValue} from './find-value.js'
import {createScale, readDuration, readQuantity} from './read-number.js'

// What kind of values a column has, and their order.

/** `direction` is 1 for up, and -1 for down. */
type Compare = (a: string, b: string, direction?: number) => number

/** Gives a text's place in the order of one kind, if it is of that kind. */
type Read = (text: string) => number | undefined

/** Its prerelease needs a dot or a `v` before it, or `3rd` and `1-2` would be versions. */
const version =
  /^v?(\d+(?:\.\d+)*)(?:\.[*x])*(?:(?<=[.v].*)(?:-|[._]?(?=alpha|beta|dev|pre|rc|[ab]\d))([\w.-]+))?(?:\+[\w.-]+|(?<=[.v].*) \D*)?$/i
/** These come last in every kind of column. */
const placeholder = /^(?:n[./]a\.?|tb[a-d]|[.?…]+|unknown)$/i
/** These say nothing of a column's kind, though in text they may be values. */
const vague = /^(?:na|none|null)$/i
/** Where a first value may end, as in `7, 13`, `2-7` or `1 GB for 90 days`. A space after a digit may group thousands. */
const valueEnd = /,? (?<=\d.*\D )|(?<=\d)-\d/g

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
  const readings = new Map(
    [...new Set(texts)].map((text) => [text, listReadings(text)])
  )
  const read = kind === 'text' ? undefined : (chooseKind(0) ?? chooseKind(-1))
  const values = new Map<string, number | undefined>()

  for (const [text, cores] of readings)
    for (const core of cores)
      values.set(text, values.get(text) ?? read?.(core, text))

  return (one, other, direction = 1) => {
    if (one === other) return 0
    const a = values.get(one)
    const b = values.get(other)
    if (a !== undefined && b !== undefined)
      return (
        direction *
        (Number(a > b) - Number(a < b) ||
          byText(remarked(one), remarked(other)))
      )
    if (a !== b) return a === undefined ? 1 : -1
    const isLast = placeholder.test(one)
    return (
      Number(isLast) - Number(placeholder.test(other)) ||
      (isLast ? 1 : direction) * byText(one, other)
    )
  }

  /** Between equal values, a remark in brackets decides, and so does what may have been cut off. */
  function remarked(text: string): string {
    return text.includes('(', 1) || text.match(valueEnd) ? text : ''
  }

  /** Goes by each text's reading at `place`. */
  function chooseKind(
    place: number
  ): ((core: string, text: string) => number | undefined) | undefined {
    const all = [...new Set([...readings.values()].flat())]
    if (kind === 'version') return rankVersions(all, byText)
    const known = samples.filter(
      (text) => !placeholder.test(text) && !vague.test(text)
    )
    const short = known.flatMap((text) => readings.get(text)?.at(place) || [])
    const own = (0.5).toLocaleString(lang, {numberingSystem: 'latn'}).charAt(1)
    let found: Read | undefined
    let most = 0

    if (short.length * 2 >= known.length)
      for (const candidate of listKinds(short, all, own)) {
        let count = 0
        for (const core of short) count += Number(candidate(core) !== undefined)
        if (count > most) [found, most] = [candidate, count]
        if (count === short.length) break
      }

    // Where it is half and half, `9 pears` and `10 apples` are both text.
    const isMost =
      most * 2 > known.length ||
      (most * 2 === known.length &&
        short.every((core) => found?.(core) !== undefined || !/^\d/.test(core)))
    if (kind === 'number')
      return (core, text) =>
        (isMost ? found?.(core) : undefined) ??
        readQuantity(
          /-?\d[\d.,]*/.exec(text)?.[0].replace(/\D$/, '') ?? '',
          own
        )?.value
    return isMost ? found : undefined
  }

  /** Of two that fit as many cells, the first wins. */
  function* listKinds(
    known: string[],
    all: string[],
    own: string
  ): Generator<Read> {
    const spellings: Array<(core: string) => string> = [String]
    if (
      lang &&
      !/^en\b/.test(lang) &&
      known.some((core) => /\p{L}/u.test(core))
    )
      spellings.unshift(createTranslator(lang))

    // Data often has a decimal point and English units, whatever the language of its page.
    for (const spell of spellings)
      for (const mark of new Set([own, '.'])) {
        const quantities = new Map(
          all.map((core) => [core, readQuantity(spell(core), mark)])
        )
        const scale = createScale(
          known.flatMap((core) => quantities.get(core) ?? [])
        )
        yield (core) => {
          const quantity = quantities.get(core)
          return quantity && scale(quantity)
        }
        yield (core) => readDuration(spell(core), mark)
      }

    if (kind === 'number') return
    yield createDateReader(known, lang)
    yield rankVersions(all, byText)
  }
}

/** What may be a text's value, the likeliest first. The last is its shortest start, or else the whole again. */
function listReadings(text: string): string[] {
  // A longer text is prose, and trying each kind on it would only take time.
  if (text.length > 79 || !/\p{Nd}/u.test(text)) return ['']
  const core = findValue(text)
  const starts = [...core.matchAll(valueEnd)].map(({index}) =>
    findValue(core.slice(0, index))
  )
  // Words and signs before a value are a remark too, as in `up to 5 GB` and `🏆 3 ms`.
  return [
    core,
    core.replace(/^[\p{L}\p{M}\p{So} .:]+ /u, ''),
    core,
    ...starts.toReversed()
  ]
}

function rankVersions(texts: string[], naturally: Compare): Read {
  const keys = new Map<string, string>()

  for (const text of texts) {
    const [, core, prerelease] = version.exec(text) ?? []
    // A space sorts before a dot, so a prerelease comes before its release, and that before a patch.
    if (core) keys.set(text, `${core} ${prerelease ? ' ' + prerelease : 0}`)
  }

  const ranks = new Map<string, number | undefined>()
  let last = ''

  // `1.01` and `1.1` share a rank, or the order of the rows would decide between them.
  for (const key of [...keys.values()].sort(naturally)) {
    ranks.set(key, naturally(last, key) ? ranks.size : ranks.get(last))
    last = key
  }

  return (text) => ranks.get(keys.get(text) ?? '')
}

/** What a row has in the column that it is sorted by. */
export interface SortText {
  text: string
  /** A remark across several columns says nothing of this one's kind. */
  isRemark?: boolean | undefined
}

export interface Sorting {
  /** `'auto'`, or the kind that the author named. */
  kind: string | undefined
  lang: string | undefined
  /** 1 for up, and -1 for down. */
  direction: number
}

/** Dashes stand for no value, as an empty cell does. */
const noValue = /^[–—-]*$/

/** Gives the function that orders `items`, for readers and for authors alike. Those with no value come last, both ways. */
export function createOrder<Item>(
  items: Item[],
  textOf: (item: Item) => SortText,
  {kind, lang, direction}: Sorting
): (a: Item, b: Item) => number {
  const texts = new Map<Item, string>()
  const samples: string[] = []

  for (const item of items) {
    const {text, isRemark} = textOf(item)
    if (noValue.test(text)) continue
    texts.set(item, text)
    if (!isRemark) samples.push(text)
  }

  const compare = createCompare([...texts.values()], kind, lang, samples)

  return (one, other) => {
    const a = texts.get(one)
    const b = texts.get(other)
    return a && b ? compare(a, b, direction) : Number(!a) - Number(!b)
  }
}

/** Whether a text stands for no value, as `N/A` and a dash do. */
export function isPlaceholder(text: string): boolean {
  return noValue.test(text) || placeholder.test(text) || vague.test(text)
}
