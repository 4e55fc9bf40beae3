// `fields` and `columns` hide all other keys, so a typo in them gives an empty column:
//
//   {"fields": ["prise"], "items": [{"price": 2}]}
import {quote} from '../../problems/problem.js'
import {isNear, suggest} from '../../problems/suggest.js'
import type {Reading, Text} from '../../read/data.js'
import {lookOf} from './invisible-in-key.js'
import {respellKey} from './misspelled-key.js'

/** `keys` are those that the records have. */
export function warnOfMisspelledColumns(
  picked: Text[],
  keys: ReadonlySet<string>,
  option: 'columns' | 'fields',
  reading: Reading
): void {
  const looks = new Set([...keys].map(lookOf))
  const shown = new Set(picked.map(({value}) => value))
  const hidden = [...keys].filter((key) => !shown.has(key)).slice(0, 200)

  for (const name of picked
    .filter(({value}) => !looks.has(lookOf(value)))
    .slice(0, 200)) {
    const meant = hidden.find((key) => isNear(name.value, key))
    // GitLab's reports list their fields whether or not an item has them.
    if (meant === undefined && (option === 'fields' || keys.size === 0))
      continue
    const advice = suggest(
      name.value,
      meant === undefined ? [...keys] : [meant]
    )
    reading.warn(
      'unknown-column',
      `No record has the key ${quote(name.value)}, so its column is empty: ${advice}`,
      name,
      respellKey(name, hidden)
    )
  }
}
