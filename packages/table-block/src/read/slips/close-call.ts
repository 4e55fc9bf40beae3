// Two separators fit about equally well:
//
//   Tool;Price, net
//   Saw;24,50
import type {Reading} from '../data.js'
import {nameSeparator} from '../detect-separator.js'
import type {Sheet} from './sheet.js'

export function warnOfCloseCall(
  {rival, rows: [first], separator}: Sheet,
  reading: Reading
): void {
  if (!rival || !first) return
  reading.warn(
    'separator',
    `The lines are divided at ${nameSeparator(separator)}, but ${nameSeparator(rival)} would fit about as well. Add a first line that names the right one, such as \`sep=${separator}\`.`,
    first
  )
}
