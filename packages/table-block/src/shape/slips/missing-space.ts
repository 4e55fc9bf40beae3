// Without the space, YAML sees no key:
//
//   - {Name:Saw, Price:24}
import {BlockError, quote} from '../../problems/problem.js'
import type {Mapping, Reading} from '../../read/data.js'

export function checkKeyless({keyless}: Mapping, reading: Reading): void {
  if (!keyless) return
  const {value} = keyless

  if (value.includes(':')) {
    const reason = `Unexpected ${quote(value)}, expected a space after the colon: ${quote(value.replace(':', ': '))}.`
    throw new BlockError('syntax', reason, keyless)
  }

  reading.warn(
    'syntax',
    `${quote(value)} has no \`key: \` before it, so it is read as a heading. Write \`{Name: saw}\` for a record, or \`[saw, 2]\` for a row.`,
    keyless
  )
}
