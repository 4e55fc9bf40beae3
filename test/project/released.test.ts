// `released/version-1.md` was written by version 1 of the format, in each language.
// `released/version-1.html` is how that version rendered it.
import assert from 'node:assert/strict'
import {cpSync, readFileSync} from 'node:fs'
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

/** Takes the upgrade step for data that is page source. */
function trustAll(cwd) {
  for (const name of ['page.md', 'page.mdx']) {
    const text = readFileSync(`${cwd}/${name}`, 'utf8')
    writeFiles(cwd, {
      [name]: text.replaceAll(/(?<=table(?:-block)? )src=/g, 'trusted src=')
    })
  }
}

// Version 2 left the braces of plain text bare, which a site may run.
for (const [version, stale] of [
  [2, ['page.md:3', 'page.md:12']],
  [3, []],
  [4, []]
]) {
  test(`with \`trusted\`, pages that version ${version} synced are up to date`, async () => {
    const cwd = copyVersion(version)
    trustAll(cwd)
    const {stderr} = await command('sync page.md page.mdx --check', {cwd})
    assert.deepEqual(stderr.match(/^\S+(?=: stale)/gm) ?? [], stale)
    assert.match(stderr, /Would update \d of \d+ tables in 2 files\./)
  })
}

for (const version of [2, 3, 4]) {
  test(`pages that version ${version} synced take the tables of today, and keep all else`, async () => {
    const cwd = copyVersion(version)
    const around = () =>
      readFileSync(`${cwd}/page.md`, 'utf8').replaceAll(
        /(table-block src=[^]*?-->)[^]*?(?=<!-- \/table-block)/g,
        '$1'
      )
    const before = around()
    const {status, stderr} = await command('sync .', {cwd})
    assert.equal(status, 0, stderr)
    assert.equal(around(), before)
    assert.match(
      (await command('sync . --check', {cwd})).stderr,
      /Would update 0 of/
    )
  })
}

test('pages that version 2 synced follow their data', async () => {
  const cwd = copyVersion(2)

  for (const name of ['plain.csv', 'steps.json', 'styled.yaml', 'tools.csv']) {
    const text = readText(`test/released/version-2/${name}`)
    writeFiles(cwd, {[name]: text.replace(/Saw|users|dry/, 'new')})
  }

  const {status, stderr} = await command('sync .', {cwd})
  assert.match(stderr, /Updated 9 of 9 tables/)
  assert.equal(status, 0)
})

test('a copy of version 3 that took a link of the page is stale', async () => {
  const {stderr} = await command('sync wrong.md --check', {cwd: copyVersion(3)})
  assert.match(stderr, /^wrong\.md:3: stale/m)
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
