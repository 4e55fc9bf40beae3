// `npm run bench allTables <folder> [checkout]`: whole pages, with and without `allTables` and all four defaults.
// A built checkout of another release adds a row for its Sätteri plugin.
import assert from 'node:assert/strict'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {hosts} from './hosts.ts'
import {printTable, race} from './measure.ts'
import {readPages} from './real-cells.ts'

const served = {
  allTables: true,
  defaults: {filter: true, sortable: true, stack: true, sticky: true}
}

export async function allTables(folder, checkout) {
  const pages = readPages(folder).map(([, text]) => text)
  const creators = Object.fromEntries(
    ['markdown-it', 'Sätteri'].map((name) => [name, hosts[name]])
  )

  if (checkout) {
    const entry = path.resolve(
      checkout,
      'packages/astro-table-block/dist/satteri.js'
    )
    const {default: plugin} = await import(pathToFileURL(entry).href)
    creators['Sätteri, that release'] = (options) =>
      hosts.Sätteri(options, plugin)
  }

  printTable(
    `A page, of ${pages.length}`,
    ['', 'Without', 'With', 'Added', 'Ratio'],
    Object.entries(creators),
    ([host, create]) => {
      const renderers = {plain: create({}), served: create(served)}
      const times = race(
        Object.keys(renderers),
        21,
        (name) => () => pages.map((text) => renderers[name](text)),
        (output, name) =>
          assert.equal(
            output.some((html) => html.includes('table-block-sort')),
            name === 'served'
          )
      )
      return [
        host,
        ...[times.plain, times.served, times.served - times.plain].map(
          (time) => `${(time / pages.length).toFixed(1)} ms`
        ),
        (times.served / times.plain).toFixed(2)
      ]
    }
  )
}
