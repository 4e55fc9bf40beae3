// `path`: the part of a file that has the records.
import {BlockError} from 'table-block/internal'
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  childOf,
  createStep,
  describe,
  isNear,
  lookUp
} from 'table-block/internal/records'
import {keysOf, listKeys} from './check-keys.js'

/** What `path` leads to. The error lists the keys at which it ends. */
export function pickPart(
  whole: Data,
  path: Text,
  file: string,
  reading: Reading
): Data {
  const steps = path.value.split('.')
  const follow = (count: number) =>
    count > 0
      ? lookUp(whole, steps.slice(0, count).join('.'), createStep(reading))
      : whole
  const [found, parent] = [follow(steps.length), follow(steps.length - 1)]
  if (found && parent?.type === 'mapping') warnOfTwins(found, parent, reading)
  if (found) return found

  const count = steps.findLastIndex((_, index) => follow(index))
  const reached = follow(count) ?? whole
  const above = count > 0 ? `${quote(steps.slice(0, count).join('.'))} in ` : ''
  const rest = quote(steps.slice(count).join('.'))
  const keys = keysOf([reached])
  const what =
    keys.length > 0
      ? `has no key ${rest}, only ${listKeys(keys)}`
      : `is ${describe(reached)}, with no key ${rest}`
  const reason = `The \`path\` leads nowhere: ${above}\`${file}\` ${what}.`
  throw new BlockError('shape', reason, path)
}

/** In TOML, one record under `[[Items]]` makes a list of its own beside `[[items]]`. */
function warnOfTwins(list: Data, parent: Mapping, reading: Reading): void {
  const entries = [...parent.entries.values()]
  const name = entries.find(({value}) => value === list)?.key.value ?? ''
  const keys = new Set(keysOf([childOf(list, '0')]))

  for (const {key, value} of entries) {
    const isAlike = keysOf([childOf(value, '0')]).some((one) => keys.has(one))
    if (value === list || !isAlike || !isNear(key.value, name)) continue
    const reason = `The records under ${quote(key.value)} are not in the table. Did you mean ${quote(name)}?`
    reading.warn('shape', reason, key)
  }
}
