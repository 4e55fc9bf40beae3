// How `sortBy` and the bounds of `where` take the numbers of a data file, and what is no number among them.
import {readDecimal} from '../format/decimal.js'
import {quote} from '../problems/problem.js'
import type {Reading, Text} from '../read/data.js'
import {createOrder, isPlaceholder} from '../sort/compare-values.js'
import {toSortText} from '../sort/plain-text.js'
import {nameKind} from '../sort/read-version.js'
import type {Column} from './model.js'

type Kind = Column['sort']

/** What a column's `sort`, or else its heading, says of its values. */
export function kindOf({name, sort}: Column): Kind {
  return nameKind(sort, toSortText(name.value))
}

/** A value's number as the order reads it. Among versions, `1.10` stays as typed. */
export function spellNumber(
  text: Text | undefined,
  kind: Kind
): string | undefined {
  if (kind === 'text' || kind === 'version') return
  return text?.parsed?.text.replace('Infinity', '1e999')
}

/** Where a parser has said that they are numbers, `0.90` and `0.875` are no versions. */
export function findKind(texts: Text[], given: Kind): Kind {
  const areNumbers =
    texts.some(({parsed}) => parsed && parsed.type !== 'boolean') &&
    texts.every(({parsed, value}) => parsed ?? !/\d/.test(value))
  return given ?? (areNumbers ? 'number' : undefined)
}

/** In a ranking, a text where most records have a number ends up last, wherever it belongs. */
export function warnOfText(
  texts: Text[],
  column: Column,
  reading: Reading
): void {
  const sort = kindOf(column)
  const values = texts.filter(({value}) => !isPlaceholder(value.trim()))
  const isNumber = (text: Text) => readDecimal(text.parsed?.text ?? text.value)
  const others = values.filter((text) => !text.parsed && !isNumber(text))
  const number = values.find(isNumber)
  if (!number || !others[0] || others.length * 2 >= values.length) return
  if (sort === 'text' || sort === 'version') return
  const kind = findKind(values, sort)
  const orders = [1, -1].map((direction) =>
    createOrder(
      values,
      (text) => ({text: spellNumber(text, kind) ?? toSortText(text.value)}),
      {kind, lang: 'en', direction}
    )
  )

  // `about 7` and `5k` have their place among the numbers. Only what has none is last both ways.
  for (const text of others)
    if (orders.every((order) => order(text, number) > 0))
      reading.warn(
        'column-rule',
        `${quote(text.value)} is no number, unlike most values of ${quote(column.key)}, so \`sortBy\` puts its row last. Give it a number, or leave it empty.`,
        text
      )
}
