// What an editor waits for on a long block, against one plain reading of that block.
import assert from 'node:assert/strict'
import {readBlock} from 'table-block'
import {Checker, EditorPage} from 'table-block-service/internal'
import {build} from '../support/render.ts'
import {optionRecords, write} from './documents.ts'
import {printTable, race} from './measure.ts'

export function editing() {
  const jobs = {
    'Reading the page into nodes': (text) => () =>
      build(text).tree.children[0].children[1].children.length === 1000,
    '`readBlock` alone'(text) {
      const [block] = new EditorPage(text).listBlocks()
      return () => readBlock(block.text).rows.length === 1000
    },
    'The answer to a change': (text) => () =>
      new Checker().check(new EditorPage(text.replace('Since', 'Sinse')))
        .length === 1,
    'A rename': (text) => () =>
      new EditorPage(text).renameColumn({line: 2, character: 3}, 'Kind')
        .length === 1000
  }
  const times = race(
    Object.keys(jobs),
    21,
    (name, seed) => jobs[name](write.yaml(optionRecords(1000, seed))),
    (isRight, name) => assert.ok(isRight, name)
  )
  const [plain, core] = Object.values(times)

  printTable(
    'Editing 1,000 rows',
    ['', 'Time', '÷ reading into nodes', '÷ `readBlock`'],
    Object.entries(times).map(([name, time]) => [
      name,
      `${time.toFixed(0)} ms`,
      (time / plain).toFixed(2),
      (time / core).toFixed(1)
    ])
  )
}
