import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import process from 'node:process'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

test('the runner stops a file that hangs, and fails', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'runner-'))
  writeFileSync(
    path.join(folder, 'loop.test.ts'),
    "process.on('SIGTERM', () => {}); for (;;);"
  )
  const {status, stdout} = spawnSync(
    process.execPath,
    ['test/run.js', folder],
    {encoding: 'utf8', env: {...process.env, MINUTES: '0.03'}, timeout: 120_000}
  )
  rmSync(folder, {recursive: true})

  assert.is(status, 1)
  assert.match(stdout, /not ok .*loop\.test\.ts\s+Stopped after 0\.03 minutes/)
  assert.match(stdout, '0 passed, 1 failed')
})

test.run()
