// `where`: which records show.
import {readDecimal, trim, writeDecimal} from '../format/decimal.js'
import {quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {isLiteral, textsIn} from '../read/data.js'
import type {Data, Entry, Mapping, Reading, Text} from '../read/data.js'
import {createCompare} from '../sort/compare-values.js'
import {toSortText} from '../sort/plain-text.js'
import {nameKind} from '../sort/read-version.js'
import {createStep, findMatch, lookUp, warnOfUnknownPath} from './look-up.js'
import type {Column} from './model.js'
import {findKind, kindOf, spellNumber} from './sort-numbers.js'

/** Whether a record with these values shows. It may have none, or a list. */
type Test = (values: Text[]) => boolean

const conditions = ['has', 'max', 'min', 'not']

export function filterRows(
  records: Mapping[],
  where: Mapping,
  columns: Column[],
  reading: Reading
): Mapping[] {
  const step = createStep(reading)
  let shown = records

  for (const [path, {key, value}] of where.entries) {
    warnOfUnknownPath(
      path,
      key,
      '`where` finds no value in any',
      records,
      reading
    )
    const valuesOf = (record: Mapping) => textsIn(lookUp(record, path, step))
    const tests =
      value.type === 'mapping'
        ? [...value.entries.values()].map((entry) =>
            readCondition(entry, path, records.flatMap(valuesOf))
          )
        : [readValues(value, path)]
    shown = shown.filter((record) =>
      tests.every((test) => test(valuesOf(record)))
    )
  }

  return shown

  function readValues(data: Data, path: string): Test {
    const allowed = data.type === 'list' ? data.items : [data]
    if (allowed.some(({type}) => type !== 'text'))
      matchNone(
        `${quote(path)} has a nested value, which no record matches. Give a value, or a list of values.`,
        data
      )
    const known = new Map(
      allowed.flatMap((one) => (one.type === 'text' ? [[one.value, true]] : []))
    )
    // To a data file's parser, `1.0` is `1`. A value in quotes asks for that spelling.
    const numbers = new Set(
      textsIn(data)
        .filter(isLiteral)
        .map(({value}) => identify(value))
    )
    return (values) =>
      values.length === 0
        ? known.has('')
        : values.some(
            ({parsed, value}) =>
              findMatch(known, value) ??
              (parsed && numbers.has(identify(parsed.text)))
          )
  }

  function readCondition(
    {key, value: data}: Entry,
    path: string,
    all: Text[]
  ): Test {
    const name = key.value
    if (!conditions.includes(name))
      return matchNone(
        `${quote(name)} is no condition, so no record matches: ${suggest(name, conditions)} For an inner key, write \`${path}.${name}\`.`,
        key
      )

    if (name === 'not') {
      const matches = readValues(data, path)
      return (values) => !matches(values)
    }

    if (data.type !== 'text' || data.kind === 'null')
      return matchNone(
        `\`${name}\` takes one value, so no record matches.`,
        data
      )
    const bound = data.value
    if (name === 'has')
      return (values) =>
        values.some(({value}) =>
          value.toLowerCase().includes(bound.toLowerCase())
        )

    const column = columns.find((one) => one.key === path)
    const kind = findKind(
      all,
      column ? kindOf(column) : nameKind(undefined, path)
    )
    const spell = (text: Text) =>
      spellNumber(text, kind) ?? toSortText(text.value)
    const compare = createCompare([bound, ...all.map(spell)], kind, 'en')
    const direction = name === 'min' ? 1 : -1
    // A value of another kind, such as `N/A`, comes last both ways, and is within no bound.
    return (values) =>
      values
        .map(spell)
        .some(
          (value) =>
            compare(value, bound, direction, true) >= 0 &&
            compare(value, bound, -direction, true) <= 0
        )
  }

  function matchNone(reason: string, data: Data): Test {
    reading.warn('invalid-option', `In \`where\`, ${reason}`, data)
    return () => false
  }
}

/** Equal for two spellings of one number. */
function identify(text: string): string {
  const number = readDecimal(text)
  return number ? writeDecimal(trim(number)) : text
}
