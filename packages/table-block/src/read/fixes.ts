// Remedies that an editor can apply.
import type {Fix} from '../problems/problem.js'
import {isNear} from '../problems/suggest.js'
import type {Text} from './data.js'

/** Corrects a key, if just one of the `known` ones is like it, and needs no quotes. */
export function respellKey(
  {lineOffsets, start, value}: Text,
  known: readonly string[]
): Fix | undefined {
  const [expected, other] = known
    .slice(0, 200)
    .filter((key) => isNear(value, key))
  if (
    other !== undefined ||
    !expected ||
    !/^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u.test(expected)
  )
    return
  return {start: lineOffsets?.[0] ?? start, actual: value, expected}
}

/** Puts one line of YAML in quotes. */
export function quoteYaml(actual: string, start: number): Fix {
  const expected = /["\\]/.test(actual)
    ? `'${actual.replaceAll("'", "''")}'`
    : `"${actual}"`
  return {start, actual, expected}
}
