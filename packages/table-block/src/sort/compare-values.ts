// What kind of values a column has, and their order.
import {findValue} from './find-value.js'
import {createDateReader} from './read-date.js'
import {createNumberReader} from './read-number.js'
import {looksLikeVersions, rankVersions} from './read-version.js'
import {createTranslator} from './units.js'

/** `direction` is 1 for up, and -1 for down. Against a bound, only the value counts, and no remark. */
type Compare = (
  a: string,
  b: string,
  direction?: number,
  isBound?: boolean
) => number

/** Gives a text's place in the order of one kind, if it is of that kind. */
type Read = (text: string) => number | undefined

/** These come last in every kind of column. */
const placeholder = /^(?:n[./]a\.?|tb[a-d]|[.?…]+|unknown)$/i
/** These say nothing of a column's kind, though in text they may be values. */
const vague = /^(?:na|none|null)$/i
/** Among numbers, these are 0 and the most. They say nothing of a column's kind either. */
const free = /^free\b/i
const unlimited = /^(?:∞|unlimited)/i
/** A remark in brackets, a second number, or a long word, as in `7, 13`, `2-7` and `3D printer`. */
const remark = /.\(|\d.*\D \D*\d|\d-\d|\d.*\p{L}{4}/u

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
  const starts = new Map(
    [...new Set(texts)].map((text) => [text, findValue(text)])
  )
  const read = kind === 'text' ? undefined : chooseKind()
  const values = new Map<string, number | undefined>()

  if (read)
    for (const [text, start] of starts)
      values.set(text, read(start) ?? read(skipWords(start)))

  return (one, other, direction = 1, isBound = false) => {
    if (one === other) return 0
    const a = values.get(one)
    const b = values.get(other)
    if (a !== undefined && b !== undefined)
      return (
        direction *
        (Number(a > b) - Number(a < b) ||
          (isBound ? 0 : byText(remarked(one), remarked(other))))
      )
    if (a !== b) return a === undefined ? 1 : -1
    const isLast = placeholder.test(one)
    return (
      Number(isLast) - Number(placeholder.test(other)) ||
      (isLast ? 1 : direction) * byText(one, other)
    )
  }

  /** Between equal values, a remark decides. */
  function remarked(text: string): string {
    return remark.test(text.slice(0, 80)) ? text.replace(/^\D+/, '') : ''
  }

  /** The kind that most samples have. Of two that fit as many, the first wins. */
  function chooseKind(): Read | undefined {
    const known = samples
      .filter(
        (text) =>
          ![placeholder, vague, free, unlimited].some((one) => one.test(text))
      )
      .map((text) => starts.get(text) ?? '')
    // Where most have a name, as `Ubuntu 22.04` does, that comes before the version.
    const areBare =
      known.filter((text) => /^v?\d/i.test(text)).length * 2 >= known.length
    const rank = () =>
      rankVersions(
        [...starts.values()].flatMap((start) =>
          areBare ? [start, skipWords(start)] : start
        ),
        byText
      )
    if (kind === 'version') return rank()
    let found: Read | undefined
    let most = 0

    for (const candidate of listKinds(known, rank)) {
      const count = known.filter((text) => candidate(text) !== undefined).length
      if (count > most) [found, most] = [candidate, count]
      if (count === known.length) break
    }

    // Where it is half and half, `1 kg` and `2 lb` are both text.
    const isMost =
      most * 2 > known.length ||
      (most * 2 === known.length &&
        known.every((text) => found?.(text) !== undefined || !/^\d/.test(text)))
    if (kind !== 'number') return isMost ? found : undefined
    const readBare = createNumberReader([], markOf(lang), String)
    return (text) =>
      (isMost ? found?.(text) : undefined) ??
      readBare(/-?\d[\d.,]*/.exec(text)?.[0] ?? '')
  }

  function* listKinds(known: string[], rank: () => Read): Generator<Read> {
    if (kind !== 'number') {
      // With digits and colons alone, `1:04` is a span of time.
      if (known.some((text) => /[^\d:]/.test(text)))
        yield createDateReader(known, lang)
      if (looksLikeVersions(known)) yield rank()
    }

    // Looking for numbers in a column of text would only take time.
    if (
      known.filter((text) => /^.{0,7}\d/.test(text)).length * 2 <
      known.length
    )
      return
    const translate =
      lang &&
      !/^en\b/.test(lang) &&
      known.some((text) => /\d ?\p{L}/u.test(text))
        ? createTranslator(lang)
        : String

    // A column's own spelling may settle its decimal mark against the page's language.
    for (const mark of new Set([markOf(lang), '.', ','])) {
      const readNumber = createNumberReader(known, mark, translate)
      yield (text) =>
        free.test(text) ? 0 : unlimited.test(text) ? Infinity : readNumber(text)
    }
  }
}

function markOf(lang: string | undefined): string {
  return (0.5).toLocaleString(lang, {numberingSystem: 'latn'}).charAt(1)
}

/** Once a column's kind is known, any words before a value are a remark too, as in `Node 18.2`. */
function skipWords(text: string): string {
  return text.replace(/^\D+[ ：]/, '')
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
