import assert from 'node:assert/strict'
import {Buffer} from 'node:buffer'
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync
} from 'node:fs'
import {mock} from 'node:test'
import {test} from 'uvu'
import {command, encodings} from '../support/command.ts'
import {createFolder} from '../support/install.ts'

const table = '| A | B |\n| - | - |\n| é | 1 |\n| y | 2 |'
const block = '```yaml:table\n- A: é\n  B: 1\n\n- A: y\n  B: 2\n```'
const untidy = (middle) =>
  `---\na:   1\n---\nTitle\n===\n\n* odd  \n*   __list__\n\n${middle}\n\n\n\nEnd  `
const filter = async (flags, input) =>
  (await command(`convert ${flags}`, {input})).stdout

for (const [name, encode] of Object.entries(encodings)) {
  test(`--write keeps every other byte in ${name}`, async () => {
    for (const ending of ['\n', '\r\n']) {
      const saved = (middle) => encode(untidy(middle).replaceAll('\n', ending))
      const cwd = createFolder({'a.md': saved(table)})

      await command('convert a.md --to block --write', {cwd})
      assert.deepEqual(readFileSync(`${cwd}/a.md`), saved(block))
      await command('convert a.md --to table --write', {cwd})
      assert.deepEqual(readFileSync(`${cwd}/a.md`), saved(table))
    }
  })
}

const prefixes = [
  ['> ', '> '],
  ['- ', '  '],
  ['10. ', '    '],
  ['> 1. > ', '>    > '],
  ['[^a]: ', '    '],
  ['    ', '    ']
]

for (const [first, rest] of prefixes) {
  test(`a table keeps the prefix ${JSON.stringify(first)}`, async () => {
    const inside = (text) =>
      text
        .split('\n')
        .map((line, index) => ((index ? rest : first) + line).trimEnd())
        .join('\n') + '\n'
    assert.equal(await filter('--to block', inside(table)), inside(block))
    assert.equal(await filter('--to table', inside(block)), inside(table))
  })
}

test('MDX stays as it is', async () => {
  const page = (middle) =>
    `import  A from "a"\n\n<A   b={ 1 }>\n\n${middle}\n\n</A>\n`
  const cwd = createFolder({'a.mdx': page(table)})
  assert.equal(
    (await command('convert a.mdx --to block', {cwd})).stdout,
    page(block)
  )
})

test('a pipe table is kept apart from what would join it', async () => {
  assert.equal(
    await filter('--to table', `- a\n${block}\n${block}\nText\n`),
    `- a\n\n${table}\n\n${table}\n\nText\n`
  )
})

test('--lines takes the tables that it touches', async () => {
  const three = (...parts) => parts.join('\n\n')
  assert.equal(
    await filter('--to block --lines 9-10', three(table, table, table)),
    three(table, block, table)
  )
  assert.equal(
    await filter('--to block --lines 5', three(table, table, table)),
    three(table, table, table)
  )
})

test('references in a table reach definitions outside it', async () => {
  const text = '| A |\n| - |\n| [b] |\n\n[b]: /b\n'
  assert.equal(
    await filter(
      '--to table --compact',
      await filter('--to block --language js', text)
    ),
    text
  )
})

test('--write keeps modes and links, leaves other files alone, and sums up', async () => {
  const cwd = createFolder({
    'a.md': table,
    'b.md': 'Text',
    'c.md': table + ' hidden |',
    'real.txt': table
  })
  chmodSync(`${cwd}/a.md`, 0o640)
  symlinkSync('real.txt', `${cwd}/link.md`)
  const before = statSync(`${cwd}/b.md`)
  const {status, stdout, stderr} = await command(
    'convert . link.md --to block --write',
    {cwd}
  )

  assert.deepEqual([status, stdout], [0, ''])
  assert.match(
    stderr,
    /\nConverted 2 tables in 2 of 4 files; 1 left unconverted\.\n$/
  )
  assert.equal(statSync(`${cwd}/a.md`).mode & 0o777, 0o640)
  assert.deepEqual(
    [statSync(`${cwd}/b.md`).ino, statSync(`${cwd}/b.md`).mtimeMs],
    [before.ino, before.mtimeMs]
  )
  assert.ok(lstatSync(`${cwd}/link.md`).isSymbolicLink())
  assert.equal(readFileSync(`${cwd}/real.txt`, 'utf8'), block)
  assert.equal(readdirSync(cwd).length, 5)
})

test('--check changes nothing, and fails if something would change', async () => {
  const cwd = createFolder({'a.md': table})
  const {status, stderr} = await command('convert . --to block --check', {cwd})

  assert.deepEqual(
    [status, stderr],
    [1, 'a.md: 1 table\nWould convert 1 table in 1 of 1 file.\n']
  )
  assert.equal(readFileSync(`${cwd}/a.md`, 'utf8'), table)
  assert.equal((await command('convert . --to table --check', {cwd})).status, 0)
})

test('a filter gives back what it cannot read', async () => {
  const input = Buffer.from(table, 'latin1')
  const {status, bytes} = await command('convert --to block', {input})
  assert.deepEqual([status, bytes], [1, input])
})

test('a long run shows progress, on a terminal only', async () => {
  const cwd = createFolder({'a.md': 'a', 'b.md': 'b'})
  let now = 0
  const clock = mock.method(Date, 'now', () => (now += 1000))
  const onTerminal = await command('convert . --to block --write', {
    cwd,
    isTTY: true
  })
  const piped = await command('convert . --to block --write', {cwd})
  clock.mock.restore()

  assert.ok(onTerminal.stderr.includes('[2/2] b.md\r\u001B[KConverted'))
  assert.equal(piped.stderr, 'Converted 0 tables in 0 of 2 files.\n')
})

test('a run ends with the causes for which tables were left, and the flags that would take them', async () => {
  const wide = (cell) => `| a |\n| - |\n| ${cell} that is wide |\n\n`
  const cwd = createFolder({
    'a.md':
      wide('one') +
      wide('x | excess') +
      '| a |\n| - |\n\n<table><tr><td>1</td></tr></table>\n',
    'b.md': wide('y | excess')
  })
  const {stderr} = await command(
    'convert . --to block --max-pipe-width 10 --write',
    {cwd}
  )
  assert.deepEqual(stderr.split('\n').slice(-5), [
    'Left 2 tables with cells beyond the heading row: --lossy would take them.',
    'Left 1 table in HTML: --html would take it.',
    'Left 1 table no wider than 10: a lower --max-pipe-width would take it.',
    'Converted 1 table in 1 of 2 files; 2 left unconverted.',
    ''
  ])
})

test('an exported cell that starts like a formula stays text', async () => {
  const cells = [
    '=1+1',
    '@a',
    '+a',
    '-a',
    ' =b',
    '\\=c',
    '-1.5',
    '-',
    '[a](b)',
    '\\_a\\_, {b}'
  ]
  const input =
    '```json:table\n' +
    JSON.stringify(cells.map((a) => ({a, b: 1}))) +
    '\n```\n'
  const {status, stdout} = await command('convert --to csv', {input})
  assert.equal(status, 0)
  assert.deepEqual(stdout.split(/,[b1]\n/), [
    'a',
    "'=1+1",
    "'@a",
    "'+a",
    "'-a",
    "'=b",
    "'=c",
    '-1.5',
    '-',
    '[a](b)',
    '"_a_, {b}"',
    ''
  ])

  const twice = await command('convert --to tsv', {input: input + input})
  assert.equal(twice.status, 1)
  assert.match(twice.stderr, /blocks start on lines 1 and 4/)
  assert.match(
    (await command('convert --to tsv --lines 5', {input: input + input}))
      .stdout,
    /^a\tb\n/
  )
})

test('a synced table is left alone, however its comments are spelled', async () => {
  for (const [opening, closing, flags] of [
    ['<!--table-block src=d.csv-->', '<!--/table-block-->', ''],
    ['<!-- TABLE-BLOCK src=d.csv -->', '<!-- / table-block -->', ''],
    ['{/*table-block src=d.csv*/}', '{/*/table-block*/}', ' --mdx'],
    ['{/*table-block src=d.csv*/}', '{/*/table-block*/}', ''],
    ['{/* table-block src=d.csv */}', '{/* /table-block */}', '']
  ]) {
    const copy = `${opening}\n\n| a |\n| - |\n| 1 |\n\n${closing}\n`
    const {stdout} = await command(`convert --to block${flags}`, {
      input: `${copy}\n| b |\n| - |\n| 2 |\n`
    })
    assert.equal(stdout, `${copy}\n\`\`\`yaml:table\n- b: 2\n\`\`\`\n`)
    const {stderr} = await command(`convert --to block --check${flags}`, {
      input: copy
    })
    assert.match(stderr, /^Left 1 table that `sync` fills\./)
  }
})

test.run()
