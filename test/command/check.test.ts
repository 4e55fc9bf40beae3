import assert from 'node:assert/strict'
import {Buffer} from 'node:buffer'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {createFolder} from '../support/install.ts'
import {fence} from '../support/render.ts'

const broken = fence('yaml:table', 'a: 1')
const cwd = createFolder({
  '.git/HEAD': '',
  '.gitignore': 'built/\n*.draft.md\n',
  'built/page.md': broken,
  'docs/fine.md':
    fence('yaml:table', '- a: [b](c)') + '\n| a long heading |\n| - |\n',
  'docs/idea.draft.md': broken,
  'docs/notes.txt': broken,
  'docs/odd/warning.md': fence('yaml:table', '- Name: a\n- Nmae: b'),
  'faults/cell.mdx': fence('yaml:table', '- a: ok\n- a: <img src=a>'),
  'faults/latin.md': Buffer.from('é', 'latin1'),
  'faults/page.mdx': 'a {\n\n```table\n```',
  'node_modules/dependency/readme.md': broken
})

async function summary(words) {
  const {status, stderr} = await command(`check ${words}`, {cwd})
  return `${status} ${stderr.trimEnd().split('\n').at(-1)}`
}

test('folders and globs honour .gitignore; a named file is taken', async () => {
  assert.equal(await summary('.'), '1 Checked 5 files: 4 errors, 1 warning.')
  assert.equal(await summary('docs'), '0 Checked 2 files: 0 errors, 1 warning.')
  assert.equal(
    await summary('docs/*.md docs/fine.md'),
    '0 Checked 1 file: 0 errors, 0 warnings.'
  )
  assert.equal(
    await summary('built/page.md'),
    '1 Checked 1 file: 1 error, 0 warnings.'
  )
})

test('--frail fails on a warning', async () => {
  assert.match(await summary('docs --frail'), /^1 /)
  assert.match(await summary('docs/fine.md --frail'), /^0 /)
})

test('the optional checks', async () => {
  assert.match(await summary('docs/fine.md --standard-yaml'), /1 warning/)
  assert.match(await summary('docs/fine.md --max-pipe-width 10'), /1 warning/)
})

test('--format json gives each problem, and one file does not stop the next', async () => {
  const problems = JSON.parse(
    (await command('check faults docs --format json', {cwd})).stdout
  )

  assert.deepEqual(Object.keys(problems[0]), [
    'file',
    'line',
    'column',
    'severity',
    'ruleId',
    'reason'
  ])
  assert.deepEqual(
    problems.map(
      ({file, line, severity, ruleId}) =>
        `${file}:${line} ${severity} ${ruleId}`
    ),
    [
      'faults/cell.mdx:3 error cell-syntax',
      'faults/latin.md:1 error encoding',
      'faults/page.mdx:1 error unexpected-eof',
      'faults/page.mdx:3 error shape',
      'docs/odd/warning.md:3 warning misspelled-key'
    ]
  )
})

test('comments turn it off, in Markdown and in MDX', async () => {
  assert.equal(
    (
      await command('check', {
        input: '<!--lint disable table-block-->\n\n' + broken
      })
    ).status,
    0
  )
  assert.equal(
    (
      await command('check --mdx', {
        input: '{/* lint ignore table-block */}\n\n' + broken
      })
    ).status,
    0
  )
  assert.equal((await command('check --mdx', {input: broken})).status, 1)
})

test('MDX as Docusaurus writes it is read, and --mdx applies to named files', async () => {
  const page =
    '## Tools {#tools}\n\n<!-- { -->\n\n' +
    fence('yaml:table', '- a: b <!-- c -->')
  const site = createFolder({
    'a.mdx': page + '<!--lint ignore table-block-->\n\n' + broken,
    'b.md': page + fence('yaml:table', '- a: <img src=a>')
  })
  assert.equal((await command('check .', {cwd: site})).status, 0)
  assert.match(
    (await command('check b.md --mdx', {cwd: site})).stderr,
    /^b\.md:9:\d+: .*\(cell-syntax\)/
  )
})

test('a file that cannot hold a finding is not parsed, and no other is skipped', async () => {
  const check = (input, flags = '') =>
    command(`check --mdx --frail ${flags}`, {input})
  assert.equal((await check('<unclosed\n\n```js\n```')).status, 0)

  for (const opening of [
    '```  TABLE',
    '> ~~~~table:csv',
    '```yaml&#58;table',
    '```yaml\\:table'
  ])
    assert.match((await check(opening)).stderr, /The block is empty/, opening)
  assert.equal(
    (await check('a | b\n- | -:\n\nlong | row\n:- | -', '--max-pipe-width 3'))
      .status,
    1
  )
})

test.run()
