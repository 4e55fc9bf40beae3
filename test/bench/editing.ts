// What an editor waits for, on a block of real cells. Each job is held against a bare script that does it with `yaml`.
import assert from 'node:assert/strict'
import process from 'node:process'
import {editBlock} from 'table-block'
import {parse, parseDocument} from 'yaml'
import {createFolder, root, succeed} from '../support/install.ts'
import {startServer} from '../support/lsp.ts'
import {write} from './documents.ts'
import {median} from './measure.ts'
import {bin} from './processes.ts'
import {readCells, realRecords} from './real-cells.ts'

const uri = 'untitled:page.md'
const codeAction = {
  codeActionLiteralSupport: {codeActionKind: {valueSet: []}},
  resolveSupport: {properties: ['edit']}
}

/** `folder` has the pages whose cells fill the blocks. */
export async function editing(folder = `${root}docs`) {
  const cells = readCells(folder)
  console.log('\nEditing: time (÷ the bare script)\n')
  console.log(
    '| Rows | `editBlock` | First diagnostics | Completion | Code actions |'
  )
  console.log('| -: | -: | -: | -: | -: |')

  for (const [length, rounds] of [
    [20, 9],
    [2000, 3],
    [20_000, 1]
  ]) {
    const all = []
    for (let seed = 1; seed <= rounds; seed++)
      all.push(await timeJobs(realRecords(cells, length, seed)))
    const figures = all[0].map((_, job) => {
      const [ours, bare] = [0, 1].map((side) =>
        median(all.map((round) => round[job][side]))
      )
      return `${ours.toFixed(ours < 10 ? 1 : 0)} ms (${(ours / bare).toFixed(2)})`
    })
    console.log(`| ${length.toLocaleString('en')} | ${figures.join(' | ')} |`)
  }
}

/** For each job, our time and that of the script. */
async function timeJobs(records) {
  const page = write.yaml(records)
  const value = page.split('\n').slice(1, -2).join('\n')
  const row = records.length >> 1
  const line = page.split('\n').indexOf(`- name: ${records[row].name}`)

  const edit = await time(() => {
    const change = {type: 'setCell', row, column: 'name', text: 'new'}
    assert.match(
      editBlock({language: 'yaml', value}, change).value,
      /name: new/
    )
  })
  const bareEdit = await time(() => {
    const document = parseDocument(value)
    document.setIn([row, 'name'], 'new')
    assert.match(document.toString({lineWidth: 0}), /name: new/)
  })
  const bareRead = await time(() =>
    assert.equal(parse(value).length, records.length)
  )
  const file = `${createFolder({'block.yaml': value})}/block.yaml`
  const script = `require('yaml').parse(fs.readFileSync('${file}', 'utf8'))`
  const bareStart = await time(() => succeed(process.execPath, ['-e', script]))

  let client
  const start = await time(async () => {
    const capabilities = {textDocument: {codeAction}}
    client = await startServer([process.execPath, bin, 'lsp'], {capabilities})
    client.open(uri, page.replace('  size: ', '  szie: '))
    const diagnostics = await client.nextDiagnostics(uri)
    assert.ok(diagnostics.some(({code}) => code === 'misspelled-key'))
  })
  // Each request comes right after a key, so that nothing is known of the new text.
  const askAfter = (text, end, method, wanted) =>
    time(async () => {
      const at = {line, character: 0}
      client.apply({
        changes: {
          [uri]: [
            {range: {start: at, end: {line, character: end}}, newText: text}
          ]
        }
      })
      const answer = await client.ask(method, uri, line, 2)
      assert.ok(answer.some(({label, title}) => (label ?? title) === wanted))
    })
  const checked = client.nextDiagnostics(uri)
  const completion = await askAfter('- \n', 0, 'completion', 'New record')
  await checked
  const actions = await askAfter('- name: x', 2, 'codeAction', 'Delete row')
  await client.stop()

  return [
    [edit, bareEdit],
    [start, bareStart],
    [completion, bareRead],
    [actions, bareRead]
  ]
}

async function time(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}
