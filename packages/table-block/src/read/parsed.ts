import {jsonLiteral, type Parsed} from './data.js'

/** For the `value` that a parser gave for what was `typed`. It gives an integer as a `bigint`. */
export function toParsed(value: unknown, typed: string): Parsed | undefined {
  const type = typeof value
  if (type !== 'bigint' && type !== 'boolean' && type !== 'number') return
  return {
    type: type === 'bigint' ? 'integer' : type,
    // A float has fewer digits than a file may.
    text: jsonLiteral.test(typed) ? typed : String(value)
  }
}
