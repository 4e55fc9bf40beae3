import assert from 'node:assert/strict'
import {Buffer} from 'node:buffer'
import {
  chmodSync,
  chownSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync
} from 'node:fs'
import process from 'node:process'
import {test} from 'uvu'
import {writeWhole} from '../../packages/table-block-cli/dist/files/write-whole.js'
import {command} from '../support/command.ts'
import {createFolder, execute, root} from '../support/install.ts'

const table = '| A |\n| - |\n| b |\n'
const names =
  'top.md docs/a.md docs/keep.md docs/sub/b.md docs/old/c.md app/(site)/d.md built/e.md'
const tree = createFolder({
  '.git/HEAD': '',
  '.gitignore': 'built/\n',
  ...Object.fromEntries(names.split(' ').map((name) => [name, table]))
})
const outside = createFolder({'f.md': table})
symlinkSync(outside, `${tree}/docs/linked`)
symlinkSync(`${outside}/f.md`, `${tree}/docs/link.md`)
symlinkSync('docs/keep.md', `${tree}/alias.md`)

const taken = {
  'docs/*.md !docs/keep.md': 'docs/a.md',
  '!./docs/keep.md docs/*.md': 'docs/a.md',
  'docs !docs/old !**/keep.md': 'docs/a.md docs/sub/b.md',
  'docs top.md !**/{old,sub}/ !top.md': 'docs/a.md docs/keep.md',
  'top.md built/e.md !built/*': 'top.md',
  'top.md alias.md !docs/keep.md': 'top.md',
  'docs/{a,sub/b}.md': 'docs/a.md docs/sub/b.md',
  '{top,docs/a}.md': 'docs/a.md top.md',
  'docs/!(keep).md': 'docs/a.md',
  'app/(site)/*.md': 'app/(site)/d.md',
  docs: 'docs/a.md docs/keep.md docs/old/c.md docs/sub/b.md',
  'docs/linked': 'docs/linked/f.md',
  'docs/link.md docs/linked/f.md': 'docs/linked/f.md'
}

for (const [words, expected] of Object.entries(taken)) {
  test(`${words} takes ${expected}`, async () => {
    const {stderr} = await command(`convert --to block --check ${words}`, {
      cwd: tree
    })
    assert.deepEqual(
      stderr.split('\n').slice(0, -2),
      expected.split(' ').map((name) => `${name}: 1 table`)
    )
  })
}

for (const [words, status, says] of [
  ['!docs/keep.md', 2, /only leaves files out/],
  ['docs/!keep.md', 2, /Cannot find|No Markdown file/],
  ['top.md !docs/kepe.md', 0, /`!docs\/kepe.md` matches no Markdown file/]
]) {
  test(`${words} gets a message`, async () => {
    const result = await command(`check ${words}`, {cwd: tree})
    assert.equal(result.status, status)
    assert.match(result.stderr, says)
  })
}

for (const [kind, link] of Object.entries({
  hard: linkSync,
  symbolic: symlinkSync
})) {
  test(`a write keeps a ${kind} link, and one that is cut short leaves the file whole`, async () => {
    const text = table + '\n' + 'Some text.\n'.repeat(1000)
    const cwd = createFolder({'a.md': text})
    chmodSync(`${cwd}/a.md`, 0o666)
    link(`${cwd}/a.md`, `${cwd}/b.md`)
    const {status, stderr} = execute(
      'sh',
      [
        '-c',
        `trap '' XFSZ; ulimit -f 4; node "$0" convert b.md --to block --write`,
        `${root}/packages/table-block-cli/bin/table-block.js`
      ],
      {cwd}
    )

    assert.equal(status, 1)
    assert.match(
      stderr,
      /b\.md: error: The file is left as it is: file too large/
    )
    assert.equal(readFileSync(`${cwd}/a.md`, 'utf8'), text)
    assert.deepEqual(readdirSync(cwd), ['a.md', 'b.md'])

    await command('convert b.md --to block --write', {cwd})
    assert.equal(
      readFileSync(`${cwd}/a.md`, 'utf8'),
      text.replace(table, '```yaml:table\n- A: b\n```\n')
    )
    assert.equal(statSync(`${cwd}/a.md`).mode & 0o777, 0o666)
  })
}

const bin = `${root}packages/table-block-cli/bin/table-block.js`
const shell = (script, cwd) => execute('sh', ['-c', script, bin], {cwd})

for (const [words, status, says] of [
  [
    'built',
    0,
    /warning: `built` gives no file, since `.gitignore`.*built\/e\.md[^]*1 warning/
  ],
  ['built --frail', 1, /\.gitignore/],
  ['built/*.md', 2, /since `.gitignore`/]
]) {
  test(`${words} names what is ignored`, async () => {
    const result = await command(`check ${words}`, {cwd: tree})
    assert.equal(result.status, status)
    assert.match(result.stderr, says)
  })
}

test('output that falls short fails the run', () => {
  const cwd = createFolder({'a.md': table + '\nSome text.\n'.repeat(1000)})

  for (const script of [
    'ulimit -f 4; node "$0" render a.md > a.html',
    'node "$0" convert --to block a.md > /dev/full'
  ]) {
    const {status, stderr} = shell(script, cwd)
    assert.equal(status, 1, script)
    assert.match(stderr, /Cannot write the output/)
  }
})

test('a reader that goes away stops no work', () => {
  const page = '<!-- table-block src=d.csv -->\n<!-- /table-block -->\n'
  const pages = Array.from({length: 30}, (_, index) => [`${index}.md`, page])
  const cwd = createFolder({'d.csv': 'a\n1', ...Object.fromEntries(pages)})
  shell('(node "$0" sync *.md 2>&1; echo $? > status) | head -1', cwd)
  assert.equal(readFileSync(`${cwd}/status`, 'utf8'), '0\n')
  for (const [name] of pages)
    assert.match(readFileSync(`${cwd}/${name}`, 'utf8'), /\| 1 +\|/)
})

test('a read-only page is refused by name', async () => {
  const cwd = createFolder({'a.md': table})
  chmodSync(`${cwd}/a.md`, 0o444)
  const {status, stderr} = await command('convert a.md --to block --write', {
    cwd
  })
  assert.match(stderr, /^a\.md: error: .*read-only/)
  assert.deepEqual([status, readFileSync(`${cwd}/a.md`, 'utf8')], [1, table])
})

test('a writable page in a folder that is not writable is written', async () => {
  const cwd = createFolder({'a.md': 'old text'})
  chmodSync(`${cwd}/a.md`, 0o666)
  chmodSync(cwd, 0o555)
  // Root may write to any folder, so the write is left to another user.
  const script = `
    const {writeWhole} = await import('${root}packages/table-block-cli/dist/files/write-whole.js')
    if (process.getuid() === 0) process.setuid(65534)
    writeWhole('${cwd}/a.md', Buffer.from('new'), Buffer.from('old text'))`
  const {stderr} = execute('node', ['--input-type=module', '-e', script])
  chmodSync(cwd, 0o755)
  assert.equal(readFileSync(`${cwd}/a.md`, 'utf8'), 'new', stderr)
})

test('a page keeps its mode and its owner', async () => {
  const cwd = createFolder({'a.md': table})
  chmodSync(`${cwd}/a.md`, 0o640)
  // Only root may give a file away.
  if (process.getuid() === 0) chownSync(`${cwd}/a.md`, 1234, 5678)
  const before = statSync(`${cwd}/a.md`)
  await command('convert a.md --to block --write', {cwd})
  const {mode, uid, gid, size} = statSync(`${cwd}/a.md`)
  assert.deepEqual([mode, uid, gid], [before.mode, before.uid, before.gid])
  assert.notEqual(size, before.size)
})

test('a page that was saved during the run is not overwritten', () => {
  const file = `${createFolder({'a.md': 'newer'})}/a.md`
  assert.throws(
    () => writeWhole(file, Buffer.from('ours'), Buffer.from('older')),
    /changed in the meantime/
  )
  assert.equal(readFileSync(file, 'utf8'), 'newer')
})

test.run()
