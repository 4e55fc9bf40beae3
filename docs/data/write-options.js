// Writes the options of a block as a data file, from which the docs' tables are synced.
import {writeFileSync} from 'node:fs'
import {blockOptions, fitsFenceLine} from 'table-block/internal'

const placeOf = (option) =>
  option.isFenceOnly ? 'Only' : fitsFenceLine(option) ? 'Also' : undefined

const tables = Object.entries(blockOptions).map(([owner, options]) => [
  owner,
  Object.entries(options).map(([name, option]) => ({
    name,
    help: Array.isArray(option.type)
      ? `${option.help} One of ${option.type.map((word) => `\`${word}\``).join(', ')}.`
      : option.help,
    fence: owner === 'table' ? placeOf(option) : undefined
  }))
])

writeFileSync(
  new URL('options.json', import.meta.url),
  JSON.stringify(Object.fromEntries(tables), undefined, 2) + '\n'
)
