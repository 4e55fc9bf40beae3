// `released/version-1.md` was written by version 1 of the format, in each language.
// `released/version-1.html` is how that version rendered it.
import assert from 'node:assert/strict'
import {cpSync} from 'node:fs'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {tablesOf} from '../support/compare.ts'
import {readText} from '../support/docs.ts'
import {createFolder, root, writeFiles} from '../support/install.ts'
import {render} from '../support/render.ts'

test('blocks that version 1 wrote read as they did', () => {
  const {html, messages} = render(readText('test/released/version-1.md'))
  assert.deepEqual(messages, [])
  assert.deepEqual(
    tablesOf(html),
    tablesOf(readText('test/released/version-1.html'))
  )
})

// `released/version-2` and its like have pages as that version synced them, beside their data.
function copyVersion(version) {
  const cwd = createFolder({'.git/HEAD': ''})
  cpSync(`${root}test/released/version-${version}`, cwd, {recursive: true})
  return cwd
}

test('pages that version 2 synced are up to date', async () => {
  const {status, stderr} = await command('sync . --check', {
    cwd: copyVersion(2)
  })
  assert.match(stderr, /Would update 0 of 9 tables/)
  assert.equal(status, 0)
})

test('and follow their data', async () => {
  const cwd = copyVersion(2)

  for (const name of ['plain.csv', 'steps.json', 'styled.yaml', 'tools.csv']) {
    const text = readText(`test/released/version-2/${name}`)
    writeFiles(cwd, {[name]: text.replace(/Saw|users|dry/, 'new')})
  }

  const {status, stderr} = await command('sync .', {cwd})
  assert.match(stderr, /Updated 9 of 9 tables/)
  assert.equal(status, 0)
})

test('pages that version 3 synced are up to date, but for one that took a link of the page', async () => {
  const {stderr} = await command('sync . --check', {cwd: copyVersion(3)})
  assert.deepEqual(stderr.match(/^\S+(?=: stale)/gm), ['wrong.md:3'])
  assert.match(stderr, /Would update 1 of 13 tables/)
})

test('a table that version 2 padded by megabytes is up to date, and one that ran a template is not', async () => {
  const long = 'x'.repeat(3000)
  const row = (text) => `| ${text.padEnd(long.length)} |\n`
  const pair = (words, rows) =>
    `<!-- table-block ${words} -->\n\n${rows}\n<!-- /table-block -->\n\n`
  const cwd = createFolder({
    'long.csv': `a\n${long}\n${'y\n'.repeat(400)}`,
    'vue.csv': 'a\n{{ b }}',
    'p.md':
      pair(
        'src=vue.csv markdown=false',
        '| a       |\n| ------- |\n| {{ b }} |\n'
      ) +
      pair(
        'src=long.csv',
        row('a') + row('-'.repeat(3000)) + row(long) + row('y').repeat(400)
      )
  })
  assert.match(
    (await command('sync p.md --check', {cwd})).stderr,
    /^p\.md:1: stale[^]*\nWould update 1 of 2/
  )
})

test.run()
