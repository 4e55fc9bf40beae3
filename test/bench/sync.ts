// The command on a large data file, against the script that it is to replace.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {createFolder, root, writeFiles} from '../support/install.ts'
import {shortRows} from './documents.ts'
import {printTable, race} from './measure.ts'

import {bin, runNode} from './processes.ts'

const comments = (options = '') =>
  `<!-- table-block src=data.csv${options} -->\n<!-- /table-block -->\n`
const templates = `
sortBy: [Kind, -Stock]
headers:
  Name: {template: '[{Name}](https://example.com/item/{Stock})'}
  Kind: {template: '\`{Kind}\`'}
  Stock: {align: right}
  Listed: {map: {yes: ✓, no: ''}}
  Note: Note
`

export function sync() {
  const [few, many] = [5000, 50_000].map(measure)

  printTable(
    'The command on 50,000 rows: time (÷ the script)',
    ['', 'Time', 'Growth from 5,000', 'Peak memory'],
    Object.entries(many.times).map(([name, time]) => [
      name,
      `${time.toFixed(0)} ms (${(time / many.times.script).toFixed(1)})`,
      `× ${(time / few.times[name]).toFixed(1)}`,
      `${many.peaks[name].toFixed(0)} MB`
    ])
  )
}

/** We write a table as large as this one without padding. */
function unpad(table) {
  return table.length > 2e6
    ? table.replaceAll(/ {2,}/g, ' ').replaceAll(/-{2,}/g, '-')
    : table
}

function measure(length) {
  const cwd = createFolder()
  const peaks = {}
  const read = (name) => readFileSync(`${cwd}/${name}`, 'utf8')
  const run = (words) => runNode(words, cwd)
  const script = [`${root}test/bench/script.js`]
  // By name: the page before the run, and the words of the run. `table` is what the script makes of the data.
  const calls = {
    script: () => ['', script],
    sync: ({table}) => [
      comments().replace('\n', `\n\n${table.replace('yes', 'old')}\n\n`),
      [bin, 'sync', 'page.md']
    ],
    'sync --check': ({table}) => [
      comments().replace('\n', `\n\n${table}\n\n`),
      [bin, 'sync', '--check', 'page.md']
    ],
    'sync, with templates and sortBy': () => [
      comments(templates),
      [bin, 'sync', 'page.md']
    ],
    'convert --to table': ({csv}) => [
      '```csv:table\n' + csv + '```\n',
      [bin, 'convert', '--to', 'table', '--write', 'page.md']
    ]
  }
  let data

  const times = race(
    Object.keys(calls),
    5,
    (name, seed) => {
      if (data?.seed !== seed) {
        const csv = shortRows(length, seed)
        writeFiles(cwd, {'data.csv': csv})
        run(script)
        data = {csv, seed, table: unpad(read('script.md'))}
      }

      const [page, words] = calls[name](data)
      writeFiles(cwd, {'page.md': page})
      return () => run(words)
    },
    ({peak}, name) => {
      peaks[name] = Math.max(peaks[name] ?? 0, peak)
      if (name.includes('templates'))
        assert.equal(read('page.md').split('\n| [').length, length + 1)
      else if (name !== 'script')
        assert.ok(read('page.md').includes(data.table), name)
    }
  )
  return {peaks, times}
}
