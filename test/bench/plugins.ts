// `npm run bench plugins <folder> [host]`: each plugin on one table of that folder's cells, short and long.
import assert from 'node:assert/strict'
import {write} from './documents.ts'
import {hosts} from './hosts.ts'
import {median, printTable, race} from './measure.ts'
import {readCells, realRecords} from './real-cells.ts'

/** Ten times the rows may take so many times as long. */
const mostGrowth = 12

export function plugins(folder, only = '') {
  const cells = readCells(folder)

  printTable(
    'A block of real cells: time (÷ that of its pipe table)',
    ['', '20 rows', '2,000 rows', '20,000 rows', 'Growth from 2,000'],
    Object.keys(hosts).filter((host) => host.includes(only)),
    (host) => measure(host, host === 'MDX' ? cells.filter(isMdx) : cells)
  )
}

function measure(host, cells) {
  const renderers = {
    pipes: hosts[host](),
    yaml: hosts[host]({report: 'message'})
  }

  const prepare = (form, length, seed) => {
    const records = realRecords(cells, length, seed)
    if (form === 'pipes')
      for (const record of records)
        record.note = record.note.replaceAll('|', '\\|')
    return renderers[form].bind(undefined, write[form](records))
  }

  const check = (output, length) =>
    assert.ok(
      output.includes(`tool-${length - 1}`) &&
        !output.includes('table-block-error'),
      host
    )
  const [few, some] = [
    [20, 101],
    [2000, 3]
  ].map(([length, rounds]) =>
    race(
      ['pipes', 'yaml'],
      rounds,
      (form, seed) => prepare(form, length, seed),
      (output) => check(output, length)
    )
  )
  // The shorter tables have warmed the host up. remark-gfm would take minutes on this one.
  const many = median(
    [1, 2, 3].map((seed) => {
      const run = prepare('yaml', 20_000, seed)
      const start = performance.now()
      const output = run()
      const time = performance.now() - start
      check(output, 20_000)
      return time
    })
  )
  const growth = many / some.yaml

  return [
    host,
    ...[few, some].map(
      ({pipes, yaml}) => `${yaml.toFixed(1)} ms (${(yaml / pipes).toFixed(2)})`
    ),
    `${many.toFixed(0)} ms`,
    `× ${growth.toFixed(1)}${growth > mostGrowth ? `, over ${mostGrowth}` : ''}`
  ]
}

/** MDX refuses a whole page for one cell of a pipe table. */
function isMdx(cell) {
  if (!/[<{]/.test(cell)) return true

  try {
    hosts.MDX()(`| a |\n| - |\n| ${cell.replaceAll('|', '\\|')} |`)
    return true
  } catch {
    return false
  }
}
