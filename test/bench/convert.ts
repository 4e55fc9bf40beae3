// The command on a long pipe table, against a program that only parses it.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {createFolder, root, writeFiles} from '../support/install.ts'
import {optionRecords, write} from './documents.ts'
import {printTable, race} from './measure.ts'
import {bin, runNode} from './processes.ts'

const length = 10_000
const calls = {
  'remark-gfm’s parse': [`${root}test/bench/parse.js`],
  'convert --to block': [bin, 'convert', '--to', 'block', '--write', 'page.md']
}

export function convert() {
  const cwd = createFolder()
  const peaks = {}
  const times = race(
    Object.keys(calls),
    3,
    (name, seed) => {
      writeFiles(cwd, {
        'page.md': write.pipes(optionRecords(length, seed)) + '\n'
      })
      return () => runNode(calls[name], cwd)
    },
    ({peak, stdout}, name) => {
      peaks[name] = Math.max(peaks[name] ?? 0, peak)
      const rows = name.startsWith('convert')
        ? readFileSync(`${cwd}/page.md`, 'utf8').split('\n- Option:').length
        : Number.parseInt(stdout)
      assert.equal(rows, length + 1, name)
    }
  )
  const [parse] = Object.values(times)

  printTable(
    'A pipe table of 10,000 rows: time (÷ the parse)',
    ['', 'Time', 'Peak memory'],
    Object.entries(times).map(([name, time]) => [
      name,
      `${time.toFixed(0)} ms (${(time / parse).toFixed(2)})`,
      `${peaks[name].toFixed(0)} MB`
    ])
  )
}
