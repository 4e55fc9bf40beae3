// `npm run bench commands <folder> [job]`: each command, against the script that it replaces.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {stringify} from 'yaml'
import {createFolder, root, writeFiles} from '../support/install.ts'
import {write} from './documents.ts'
import {printTable, race} from './measure.ts'
import {bin, runNode} from './processes.ts'
import {readCells, realRecords} from './real-cells.ts'

const headers = 'headers: {name: Name, url: URL, size: Size, note: Note}'
const shaped = `sortBy: -size
headers:
  name: {name: Name, template: '[{name}]({url})'}
  size: {name: Size, format: bytes}
  note: Note`
const comments = (words, options) =>
  `<!-- table-block ${words}\n${options}\n-->\n<!-- /table-block -->\n`
const pipes = (records) =>
  write.pipes(
    records.map((record) => ({
      ...record,
      note: record.note.replaceAll('|', '\\|')
    }))
  )

/** By name: the file that the script reads, the command's words, and its page. */
export const jobs = {
  '`sync`, JSON': [
    'data.json',
    'sync',
    () => comments('src=data.json', headers)
  ],
  '`sync`, YAML': ['data.yml', 'sync', () => comments('src=data.yml', headers)],
  '`sync`, shaped': [
    'data.json',
    'sync',
    () => comments('src=data.json', shaped)
  ],
  '`sync`, `to=html`': [
    'data.json',
    'sync',
    () => comments('src=data.json to=html', headers)
  ],
  '`sync --check`': [
    'data.json',
    'sync --check',
    () => comments('src=data.json', headers)
  ],
  '`convert --to table`': [
    'data.yml',
    'convert --to table --lossy --write',
    write.yaml
  ],
  '`convert --to block`': [
    'data.yml',
    'convert --to block --lossy --write',
    pipes
  ],
  '`check`': ['data.yml', 'check', write.yaml],
  '`render`': ['data.yml', 'render -o page.html', write.yaml],
  '`get`': ['data.json', 'get --row name=tool-7', pipes],
  '`set`': ['data.json', 'set --row name=tool-7 size=1', pipes],
  '`init`': ['data.json', 'init data.json --into', () => '# Tools\n']
}

export function commands(folder, only = '') {
  const cells = readCells(folder)
  const names = Object.keys(jobs).filter((name) => name.includes(only))

  printTable(
    'The command: time ÷ that of the script',
    ['', '20 rows', '20,000 rows', 'Time', 'Growth from 2,000', 'Peak memory'],
    names,
    (name) => {
      const [small, some, many] = [20, 2000, 20_000].map((length) =>
        measure(name, cells, length)
      )
      return [
        name,
        ...[small, many].map(({ours, script}) => (ours / script).toFixed(1)),
        `${many.ours.toFixed(0)} ms`,
        `× ${(many.ours / some.ours).toFixed(1)}`,
        `${many.peak.toFixed(0)} MB`
      ]
    }
  )
}

/** Writes a job's files into `cwd`, and gives the words for Node that run it. */
export function prepare(name, records, cwd) {
  const [file, call, toPage] = jobs[name]
  const data = file.endsWith('.json')
    ? JSON.stringify(records, undefined, 2)
    : stringify(records, {lineWidth: 0})
  writeFiles(cwd, {[file]: data, 'page.md': toPage(records)})
  if (call.includes('--check')) runNode([bin, 'sync', 'page.md'], cwd)
  const [command, ...words] = call.split(' ')
  return {
    ours:
      command === 'init'
        ? [bin, command, ...words, 'page.md']
        : [bin, command, 'page.md', ...words],
    script: [`${root}test/bench/script.js`, file]
  }
}

function measure(name, cells, length) {
  const cwd = createFolder()
  let peak = 0

  const times = race(
    ['ours', 'script'],
    length > 20 ? 3 : 7,
    (who, seed) => {
      const words = prepare(name, realRecords(cells, length, seed), cwd)[who]
      return () => runNode(words, cwd)
    },
    (result, who) => {
      if (who === 'script') return
      peak = Math.max(peak, result.peak)
      const page = readFileSync(
        `${cwd}/page.${name === '`render`' ? 'html' : 'md'}`,
        'utf8'
      )
      assert.ok(page.includes(`tool-${length - 1}`), name)
      if (name.includes('convert'))
        assert.equal(page.startsWith('```'), name.includes('block'))
    }
  )
  return {...times, peak}
}
