import {createNull, type Reading, type Text} from '../../read/data.js'

/** For a value with no quotes. `null` and `~` are no value, but a cell of a block still shows them. */
export function readNull(plain: Text, {isDataFile}: Reading): Text {
  const {value} = plain
  if (isDataFile && /^(?:Null|NULL)$/.test(value)) return createNull(plain)
  if (value !== '' && value !== 'null' && value !== '~') return plain
  return isDataFile || !value ? createNull(plain) : {...plain, kind: 'null'}
}
