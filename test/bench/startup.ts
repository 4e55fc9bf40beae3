import assert from 'node:assert/strict'
import process from 'node:process'
import {createFolder, root, succeed} from '../support/install.ts'
import {prose} from './documents.ts'
import {printTable, race} from './measure.ts'

export function startup() {
  const bin = `${root}packages/table-block-cli/bin/table-block.js`
  const cwd = createFolder(
    Object.fromEntries(
      Array.from({length: 300}, (_, index) => [
        `part${index % 10}/${index}.md`,
        prose(40, index)
      ])
    )
  )
  // Extra certificates slow every start of Node, which would flatter the ratios.
  const env = {NODE_EXTRA_CA_CERTS: undefined}
  const calls = {
    'node -e 0': [['-e', '0'], /^$/],
    'table-block --version': [[bin, '--version'], /^\d/],
    'table-block check, on 300 files with no block': [
      [bin, 'check', '.'],
      /^Checked 300 files/
    ]
  }
  const times = race(
    Object.keys(calls),
    21,
    (name) => () =>
      succeed(process.execPath, calls[name][0], {cwd, env}).output,
    (output, name) => assert.match(output, calls[name][1])
  )

  printTable(
    'The command: time (÷ a bare start)',
    ['', 'Time'],
    Object.entries(times).map(([name, time]) => [
      name,
      `${time.toFixed(0)} ms (${(time / times['node -e 0']).toFixed(1)})`
    ])
  )
}
