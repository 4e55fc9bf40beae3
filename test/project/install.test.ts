import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import {createFolder, install, pack} from '../support/install.ts'
import {assertUsable, entries, program} from '../support/use-packages.ts'

const tarballs = pack()

test('from the tarballs, the plugins import with their types, and the command works', () => {
  assertUsable(
    [...Object.values(tarballs), 'markdown-it@15'],
    Object.keys(entries),
    program(
      'rehype-table-block',
      'mdast-util-table-block',
      'markdown-it-table-block'
    )
  )
})

test('the markdown-it plugin brings at most 12 packages', () => {
  const cwd = createFolder({'package.json': '{}'})
  install(cwd, [tarballs['table-block'], tarballs['markdown-it-table-block']])
  const {packages} = JSON.parse(
    readFileSync(`${cwd}/node_modules/.package-lock.json`, 'utf8')
  )
  assert.ok(Object.keys(packages).length <= 12, Object.keys(packages).join())
})

test.run()
