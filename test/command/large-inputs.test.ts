// Small pages that ask for much, and large ones that users really have. The time limit only ends a hang.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import process from 'node:process'
import {test} from 'uvu'
import {createParser} from '../../packages/table-block-service/dist/page/create-parser.js'
import {parseAbridged} from '../../packages/table-block-service/dist/sync/page/parse-abridged.js'
import {createFolder, execute, root} from '../support/install.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {build, fence} from '../support/render.ts'

const list = (length, item) => Array.from({length}, (_, index) => item(index))
const headings = (width) => list(width, (index) => `h${index}`)
const sparse = (size) =>
  fence('csv:table', headings(size).join() + '\nx'.repeat(size))
const region = (src) =>
  `<!-- table-block src=${src} -->\n<!-- /table-block -->\n`

function run(line, page, files = {}) {
  const cwd = createFolder({'p.md': page, ...files})
  const bin = `${root}packages/table-block-cli/bin/table-block.js`
  const result = execute(
    process.execPath,
    ['--max-old-space-size=700', bin, ...line.split(' '), 'p.md'],
    {cwd, timeout: 120_000}
  )
  return {...result, page: readFileSync(`${cwd}/p.md`, 'utf8')}
}

const toBlock = 'convert --to block --html --lossy'
const refused = {
  'five blocks of empty cells': [
    'render',
    sparse(999).repeat(5),
    /limit-cells/
  ],
  'the same, to convert': [
    'convert --to html',
    sparse(999).repeat(5),
    /limit-cells/
  ],
  'blocks that are small one by one': [
    'check',
    sparse(300).repeat(20),
    /With the tables above it/
  ],
  'a pipe table of empty cells': [
    toBlock,
    `|${headings(999).join('|')}|\n|${'-|'.repeat(999)}\n${'|x|\n'.repeat(999)}`,
    /999000 cells/
  ],
  'rows of `colspan=1000`': [
    toBlock,
    `<table>${'<tr><td colspan=1000>x</td></tr>'.repeat(999)}</table>`,
    /999000 cells/
  ],
  'a row of them, under spans': [
    toBlock,
    `<table>${'<tr><td colspan=1000 rowspan=0>x</td></tr>'.repeat(50)}</table>`,
    /2500000 cells/
  ],
  '3,000 nested tables': [
    toBlock,
    '<table><tr><td>'.repeat(3000) + '</td></tr></table>'.repeat(3000),
    /nested too deeply/
  ],
  '17 nested tables': [
    toBlock,
    '<table><tr><td>'.repeat(17) + '</td></tr></table>'.repeat(17),
    /nested too deeply/
  ],
  'a long style on many rows': [
    'render',
    fence(
      'yaml:table',
      `a: {cellStyles: {font: ${'x'.repeat(9000)}}}\n---${'\n- [1]'.repeat(9000)}`
    ),
    /limit-size/
  ],
  'a long `join` between many items': [
    'check',
    fence(
      'yaml:table',
      `a: {join: ${'x'.repeat(30_000)}}\n---\n- a: [${'1,'.repeat(30_000)}]`
    ),
    /limit-size/
  ],
  'a long id on many rows': [
    'render',
    fence(
      `csv:table rowIds=a id=${'x'.repeat(9000)}`,
      'a' + '\n1'.repeat(9000)
    ),
    /limit-size/
  ]
}

for (const [name, [line, page, reason]] of Object.entries(refused)) {
  test(`${name}: refused`, () => {
    const {status, stderr} = run(line, page)
    assert.ok(status === 0 || status === 1, stderr)
    assert.match(stderr, reason)
  })
}

test('the limits hold for a page in each host, and for its synced tables', () => {
  const page = fence('csv:table', 'a,b\n1,2').repeat(3)
  const options = {limits: {cells: 4}}
  const env = {}
  createMarkdownIt(versions[15], options).render(page, env)

  for (const problems of [
    build(page, options).messages,
    env.tableBlockProblems
  ])
    assert.deepEqual(
      problems.map(({line, ruleId}) => [line, ruleId]),
      [[11, 'limit-cells']]
    )

  const data = headings(250).join() + '\nx'.repeat(250)
  assert.match(
    run('sync', region('d.csv').repeat(2), {'d.csv': data}).stderr,
    /limit-cells[^]*Updated 1 of 2/
  )
})

test('18,000 flat records in 5 MB are an ordinary block', () => {
  const record = (row) =>
    Object.fromEntries(
      headings(8).map((key) => [key, `A value in row number ${row}`])
    )
  const json = JSON.stringify(list(18_000, record))
  assert.ok(json.length > 4.5e6)
  const {status, stdout} = run('render', fence('json:table', json))
  assert.deepEqual([status, stdout.split('<tr>').length], [0, 18_002])
  assert.match(
    run('sync', region('d.json'), {'d.json': json}).page,
    /row number 17999 \|\n\n<!--/
  )
})

const hugeCells = {
  'a word': ['json', `[{"a": "語${'x'.repeat(12e6)}"}]`],
  'words with underscores': ['csv', `a\n語${'a_b '.repeat(3e6)}c`],
  lines: ['yaml', `- a: |\n${'    語 and a line\n'.repeat(600_000)}`],
  escapes: ['yaml', `- a: "${'a\\"'.repeat(4e6)}"`],
  'lines of code': [
    'yaml',
    `- a: |\n    ~~~\n${`    ${'x'.repeat(99)}\n`.repeat(30_000)}    ~~~`
  ]
}

for (const [name, [language, body]] of Object.entries(hugeCells)) {
  test(`megabytes of ${name} in one cell overflow no stack`, () => {
    const {status, stderr} = run('check', fence(`${language}:table`, body))
    assert.equal(status, 0, stderr)
  })
}

test('a million spaces in a cell are converted', () => {
  const page = fence('json:table', `[{"a": "*x*${' '.repeat(1e6)}y"}]`)
  assert.match(run('convert --to table', page).stdout, /^\| [*_]x[*_] +y \|$/m)
})

test('200,000 items are joined in code', () => {
  const page = fence(
    'yaml:table',
    `a: {join: ' ', template: "\`{a}\`"}\n---\n- a: [${'x,'.repeat(200_000)}]`
  )
  assert.equal(run('render', page).stdout.split('<code>').length, 200_001)
})

const doubling = Object.fromEntries(
  list(50, (level) => {
    const next = {$ref: `#/$defs/${level + 1}`}
    return [level, level < 49 ? {properties: {a: next, b: next}} : {}]
  })
)

for (const [name, [words, data, reason]] of Object.entries({
  'references that double at each level': [
    'd.json flatten=schema',
    JSON.stringify({$ref: '#/$defs/0', $defs: doubling}),
    /limit-(?:cells|size)/
  ],
  'choices that double at each level': [
    'd.json flatten=schema',
    JSON.stringify({$ref: '#/$defs/0', $defs: doubling}).replaceAll(
      /"properties":\{"a":(.*?),"b":(.*?\})\}/g,
      '"anyOf":[$1,$2]'
    ),
    /limit-size/
  ],
  'settings nested 10,000 deep': [
    'd.json flatten=keys',
    '{"a":'.repeat(10_000) + 1 + '}'.repeat(10_000),
    /limit-depth/
  ]
})) {
  test(`${name}: refused`, () =>
    assert.match(run('sync', region(words), {'d.json': data}).stderr, reason))
}

for (const [name, record, reason] of [
  ['d.toml', '[[r]]\na = 1\nb = 2\nc = 3\n', /size limit for TOML/],
  ['d.yml', '- [1, 2, 3]\n', /limit-cells/]
]) {
  test(`400,000 × 3 cells in ${name} are refused before they are parsed`, () => {
    const page = region(`${name} headers: {a: A}`)
    const {stderr} = run('sync', page, {[name]: record.repeat(400_000)})
    assert.match(stderr, reason)
  })
}

test('a block of 17 MB is refused before its lines are parsed', () => {
  const page = fence('yaml:table', '- a: 1\n'.repeat(2_500_000))
  assert.match(run('check', page).stderr, /limit-size/)
})

test('a second file of 50,000 records is joined', () => {
  const {page} = run('sync', region('d.csv with: {src: e.csv, on: a}'), {
    'd.csv': 'a' + list(50_000, (row) => `\n${row}`).join(''),
    'e.csv': 'a,b' + list(50_000, (row) => `\n${49_999 - row},x${row}`).join('')
  })
  assert.match(page, /\| 49999 \| x0 +\|\n\n/)
})

test('one long cell does not pad thousands of rows', () => {
  const page = fence(
    'csv:table',
    `a,b\n${'x'.repeat(30_000)},1${'\ny,2'.repeat(3000)}`
  )
  assert.ok(
    run('convert --to table', page).stdout.endsWith('| y | 2 |\n| y | 2 |\n')
  )
})

test('the rows of a synced table are not parsed, also below a caption or a shield', () => {
  const table = '| a |\n| - |\n' + '| b |\n'.repeat(50)

  for (const above of [
    '\n\n',
    '\n\n\n\n',
    '<!-- table-block src=d.csv -->\n\nCaption\n\n'
  ]) {
    const {children} = parseAbridged(above + table, createParser('GFM'))
    assert.equal(children.at(-1).children.length, 1)
  }
})

test.run()
