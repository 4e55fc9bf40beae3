// Runs the uvu suites in some folders, and closes the gaps through which uvu passes in silence.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import {stripVTControlCharacters} from 'node:util'

/** These need other programs, so each runs only when it is named. */
const namedOnly = new Set(['browser', 'hosts', 'programs', 'vscode'])
/** How long one file may take. A site's install and build on a busy machine must fit. */
const minutes = Number(process.env.MINUTES ?? 30 * (process.env.RUNS ?? 1))

const [folder = 'test', only = ''] = process.argv.slice(2)
const folders =
  folder === 'test'
    ? readdirSync(folder, {withFileTypes: true})
        .filter((entry) => entry.isDirectory() && !namedOnly.has(entry.name))
        .map(({name}) => path.join(folder, name))
    : [folder]
const files = folders.flatMap((one) =>
  readdirSync(one)
    .filter((name) => name.endsWith('.test.ts') && name.includes(only))
    .map((name) => path.join(one, name))
)
const waiting = [...files]
let passed = 0
let failed = 0

if (files.length === 0) fail(`No test file in ${folder} matches "${only}"`)
// uvu stops at the first suite that fails, so each file gets a process.
await Promise.all([work(), work()])
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0

async function work() {
  for (let file = waiting.shift(); file; file = waiting.shift())
    await runFile(file)
}

async function runFile(file) {
  if (/\btest\.only\(/.test(readFileSync(file, 'utf8')))
    fail(`${file} has a test.only()`)
  const child = spawn(process.execPath, ['--import', 'tsx', file], {
    stdio: ['ignore', 'pipe', 'pipe']
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk))
  const timer = setTimeout(() => {
    output += `\nStopped after ${minutes} minutes. MINUTES sets that limit.`
    // A loop that never yields hears no other signal, and a program that the file started can hold the pipes open.
    child.kill('SIGKILL')
    child.stdout.destroy()
    child.stderr.destroy()
  }, minutes * 60_000)
  const [code] = await once(child, 'close')
  clearTimeout(timer)

  const figure = (label) =>
    Number(
      new RegExp(`${label}: +(\\d+)`).exec(
        stripVTControlCharacters(output)
      )?.[1] ?? 0
    )
  const [total, good] = [figure('Total'), figure('Passed')]
  passed += good
  failed += total - good

  if (code === 0 && total > 0 && total === good) {
    console.log(`ok ${file} (${total})`)
  } else {
    console.log(`not ok ${file}\n${output}`)
    if (total === good)
      fail(`${file} crashed, hung, or does not call test.run()`)
  }
}

function fail(reason) {
  console.log(reason)
  failed++
}
