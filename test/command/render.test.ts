import assert from 'node:assert/strict'
import {Buffer} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {select} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {command, encodings} from '../support/command.ts'
import {createFolder} from '../support/install.ts'
import {fence, parseHtml, textRows} from '../support/render.ts'

const document =
  '---\ntitle: A <b> & c\nlang: de\n---\n\n' +
  fence('yaml:table', '- Größe: ~~語~~ 😀')
const cwd = createFolder({'page.md': document, 'page.mdx': document})

test('it renders a file or standard input, with GFM and front matter', async () => {
  const {status, stdout, stderr} = await command('render page.md', {cwd})
  assert.deepEqual([status, stderr], [0, ''])
  assert.match(stdout, /^<table .*<td><del>語<\/del> 😀<\/td>.*<\/table>\n$/s)
  assert.equal((await command('render', {input: document})).stdout, stdout)
})

test('--standalone --output writes a whole page', async () => {
  const {status, stdout} = await command(
    'render page.md --standalone -o page.html',
    {cwd}
  )
  const tree = parseHtml(readFileSync(`${cwd}/page.html`, 'utf8'))

  assert.deepEqual([status, stdout], [0, ''])
  assert.equal(toString(select('html[lang=de] title', tree)), 'A <b> & c')
  assert.match(toString(select('style', tree)), /\.table-block-wrapper/)
  assert.ok(select('main > .table-block-wrapper > table', tree))
})

test('an error shows its line, the rest renders, and the exit code is 1', async () => {
  const {status, stdout, stderr} = await command('render', {
    input: fence('json:table', '[{語: run()}]') + '\nAfter'
  })
  assert.equal(status, 1)
  assert.match(stdout, /<p>After<\/p>/)
  assert.match(
    stderr,
    /^<stdin>:2:6: error: .* \(expression\)\n {2}2 \| \[\{語: run\(\)\}\]\n {4}\| {7}\^\n$/
  )
})

test('a document cannot send escape codes to the terminal', async () => {
  const {stderr} = await command('render', {
    input: fence('yaml:table', 'a: A\n---\n- b\u001B[2J: 1')
  })
  assert.ok(stderr.includes('unknown-column') && !stderr.includes('\u001B'))
})

for (const [name, encode] of Object.entries(encodings)) {
  test(`it reads ${name}, with LF or CRLF`, async () => {
    for (const text of [document, document.replaceAll('\n', '\r\n')]) {
      const {stdout} = await command('render', {input: encode(text)})
      assert.deepEqual(textRows(parseHtml(stdout)), [['Größe'], ['語 😀']])
    }
  })
}

const unreadable = {
  '7:1: error: The file is not valid UTF-8': Buffer.from(
    document,
    'latin1'
  ).filter(Boolean),
  'UTF-16 with no byte-order mark': Buffer.from(document, 'utf16le'),
  'encoded as UTF-32': Buffer.from('fffe000061000000', 'hex'),
  'marked as UTF-16, but is cut off': Buffer.from('fffe610062', 'hex')
}

for (const [cause, input] of Object.entries(unreadable)) {
  test(`it refuses a file: ${cause}`, async () => {
    const {status, stdout, stderr} = await command('render', {input})
    assert.deepEqual([status, stdout], [1, ''])
    assert.ok(stderr.includes(cause), stderr)
  })
}

const wrongCalls = {
  '': /Missing command/,
  rendr: /did you mean `render`/,
  'render --standalon': /did you mean `--standalone`/,
  'render --output': /argument missing/,
  'render gone.md': /Cannot find `gone.md`/,
  'render .': /takes one file/,
  'render page.mdx': /takes Markdown/,
  'render page.md -o page.md': /is the file that is read/,
  'render page.md -o gone/page.html': /Cannot write .*no such file/,
  'check *.txt': /No Markdown file matches/,
  'check page.md --format xml': /expected one of: text, json/,
  'check page.md --max-pipe-width wide': /whole number/,
  'convert page.md': /Missing `--to`/,
  'convert page.md --to table --lines 9-1': /`--lines`/,
  'convert . --to table --lines 1': /takes one file/,
  'convert page.md --to table --write --check': /not both/,
  'convert --to table --write': /needs a file/
}

for (const [line, expected] of Object.entries(wrongCalls)) {
  test(`a wrong call exits with 2: ${line}`, async () => {
    const {status, stdout, stderr} = await command(line, {cwd})
    assert.deepEqual([status, stdout], [2, ''])
    assert.match(stderr, expected)
  })
}

test('--help and --version', async () => {
  assert.match((await command('check --help')).stdout, /table-block convert </)
  assert.match((await command('--version')).stdout, /^\d+\.\d+\.\d+\n$/)
})

test('a page has the direction of its front matter, or of its language', async () => {
  const expected = {
    'lang: ar': 'lang="ar" dir="rtl"',
    'lang: he_IL': 'lang="he_IL" dir="rtl"',
    'lang: az-Arab': 'lang="az-Arab" dir="rtl"',
    'lang: ar\ndir: LTR': 'lang="ar" dir="ltr"',
    'lang: "?"\ndir: up': 'lang="?"'
  }

  for (const [matter, attributes] of Object.entries(expected)) {
    const {stdout} = await command('render --standalone', {
      input: `---\n${matter}\n---\n`
    })
    assert.ok(stdout.includes(`<html ${attributes}>`), matter)
  }
})

test('a page has the script only if a table needs it', async () => {
  for (const [words, count] of [
    ['', 0],
    ['sortable', 1],
    ['filter', 1]
  ]) {
    const {stdout} = await command('render --standalone', {
      input: `~~~csv:table ${words}\na\n~~~\n\n\`<th data-table-block-sort=\``
    })
    assert.equal(stdout.split('<script').length - 1, count)
  }
})

test.run()
