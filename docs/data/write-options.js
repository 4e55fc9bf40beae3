// Writes the options of a block as a data file, from which the docs' tables are synced.
import {writeFileSync} from 'node:fs'
import {blockOptions} from 'table-block/internal'

const places = {also: 'Also', only: 'Only'}

const tables = Object.entries(blockOptions).map(([owner, options]) => [
  owner,
  Object.entries(options).map(([name, {help, onFence, type}]) => ({
    name,
    help: Array.isArray(type)
      ? `${help} One of ${type.map((word) => `\`${word}\``).join(', ')}.`
      : help,
    fence: places[onFence]
  }))
])

writeFileSync(
  new URL('options.json', import.meta.url),
  JSON.stringify(Object.fromEntries(tables), undefined, 2) + '\n'
)
