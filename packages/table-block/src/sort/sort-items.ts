import {createCompare} from './compare-values.js'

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

/** A dash stands for no value, as an empty cell does. */
const noValue = /^[–—-]?$/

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
