import assert from 'node:assert/strict'
import {
  chmodSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync
} from 'node:fs'
import {test} from 'uvu'
import {command} from './support/command.ts'
import {createFolder, execute, root} from './support/install.ts'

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
      'bash',
      [
        '-c',
        `trap '' XFSZ; ulimit -f 4; node "$0" convert b.md --to block --write`,
        `${root}/packages/table-block-cli/dist/bin.js`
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

test.run()
