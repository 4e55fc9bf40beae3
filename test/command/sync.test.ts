import assert from 'node:assert/strict'
import {Buffer} from 'node:buffer'
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  truncateSync,
  watch,
  writeFileSync
} from 'node:fs'
import process from 'node:process'
import {setTimeout} from 'node:timers/promises'
import {test} from 'uvu'
import {command, encodings} from '../support/command.ts'
import {createFolder, root, writeFiles} from '../support/install.ts'

const csv = 'Tool,Price\nSaw,24\n'
const pipes = '| Tool | Price |\n| ---- | ----- |\n| Saw  | 24    |'
const region = (words, inner = '') =>
  `<!-- table-block ${words} -->\n${inner && `\n${inner}\n\n`}<!-- /table-block -->\n`

/** Syncs `a.md` among `files`, and checks that a second run finds nothing to do. */
async function sync(page, files = {}, cwd = createFolder(), name = 'a.md') {
  writeFiles(cwd, {[name]: page, 'p.csv': csv, ...files})
  const result = await command(`sync ${name}`, {cwd})
  const bytes = readFileSync(`${cwd}/${name}`)
  assert.match(
    (await command(`sync ${name} --check`, {cwd})).stderr,
    /Would update 0 /
  )
  return {...result, bytes, text: String(bytes)}
}

test('comments get a pipe table, and no other byte changes', async () => {
  const around = (text) => `*  odd\t \n\n${text}Tail  `
  const {text, stderr} = await sync(
    around(region('src=p.csv', '| old |\n| - |'))
  )
  assert.equal(text, around(region('src=p.csv', pipes)))
  assert.equal(
    stderr,
    'a.md:3: updated from `p.csv`\nUpdated 1 of 1 table in 1 file.\n'
  )
})

test('they get HTML where a pipe table would lose something, or as `to` says', async () => {
  const files = {
    'list.yaml': '- a: [b, c]',
    'keyed.yml': '# A remark\nSaw: {n: 1, hidden: 2}'
  }
  const isHtml = {
    'src=list.yaml': true,
    'src=p.csv caption=C': true,
    'src=p.csv to=html': true,
    'src=p.csv columns=Tool': false,
    'src=keyed.yml keyColumn=K columns=K,n': true,
    'src=keyed.yml keyColumn=K columns=n': false,
    'src=list.yaml to=table caption=C': false
  }

  for (const [words, expected] of Object.entries(isHtml)) {
    const {status, text} = await sync(region(words), files)
    assert.deepEqual(
      [status, text.includes('<table'), text.includes('\n| ')],
      [0, expected, !expected],
      words
    )
  }
})

test('a fence gets the file’s text, and grows if it must', async () => {
  const data = '- a: |\n    ```js\n\n    ```\n'
  const {text} = await sync('- ```yaml:table  src=d.yaml\n  ```\n', {
    'd.yaml': data
  })
  assert.equal(
    text,
    '- ````yaml:table  src=d.yaml\n  - a: |\n      ```js\n\n      ```\n  ````\n'
  )
})

test('prefixes, line endings and encodings are kept', async () => {
  const inQuote = (text) =>
    text
      .replaceAll(/^(?=.)/gm, '> ')
      .replaceAll('\n\n', '\n>\n')
      .replaceAll('\n', '\r\n')

  for (const encode of Object.values(encodings)) {
    const {bytes} = await sync(encode(inQuote(region('src=p.csv'))), {
      'p.csv': encode(csv)
    })
    assert.deepEqual(bytes, encode(inQuote(region('src=p.csv', pipes))))
  }
})

test('MDX has its own comments, and gets JSX', async () => {
  const {text} = await sync(
    '{/* table-block src=p.csv to=html */}\n{/* /table-block */}\n',
    {},
    createFolder(),
    'a.mdx'
  )
  assert.match(
    text,
    /\*\/\}\n\n<table className="table-block">[^]*<\/table>\n\n\{\/\*/
  )
})

test('with `markdown=true`, cells use the page’s definitions', async () => {
  const {text} = await sync(
    region('src=d.csv markdown=true') + '\n[ref]: /r\n',
    {
      'd.csv': 'a\n[ref] x_y'
    }
  )
  assert.match(text, /\| \[ref\] x_y \|/)
})

test('examples and remarks are left alone', async () => {
  const page = `~~~~md\n${region('src=p.csv')}\`\`\`csv:table src=p.csv\n\`\`\`\n~~~~\n\n\`<!-- /table-block -->\`\n\n<!-- table-blocks are neat -->\n`
  const {text, status} = await sync(page)
  assert.deepEqual([text, status], [page, 0])
})

test('--check names each stale table, and changes nothing', async () => {
  const page = region('src=p.csv', pipes) + region('src=p.csv')
  const cwd = createFolder({'a.md': page, 'p.csv': csv})

  for (const [agent, runner] of [
    ['npm/11.0.0 node/v20.19.0', 'npx --no-install '],
    ['pnpm/10.0.0 npm/? node/v20.19.0', 'pnpm exec '],
    ['yarn/1.22.22 npm/? node/v20.19.0', 'yarn '],
    ['', '']
  ]) {
    process.env.npm_config_user_agent = agent
    const {status, stderr} = await command('sync . --check', {cwd})
    assert.deepEqual(
      [status, stderr],
      [
        1,
        `a.md:8: stale, differs from \`p.csv\`\nWould update 1 of 2 tables in 1 file.\nTo update, run: ${runner}table-block sync .\n`
      ]
    )
  }

  assert.equal(readFileSync(`${cwd}/a.md`, 'utf8'), page)
})

test('--check parts the items of a list in a row that differs', async () => {
  const cwd = createFolder({
    'a.md': region('src=d.yaml'),
    'd.yaml': '- a: [one, two]\n'
  })
  await command('sync a.md', {cwd})
  writeFileSync(`${cwd}/d.yaml`, '- a: [one, three]\n')
  const {stderr} = await command('sync a.md --check', {cwd})
  assert.ok(stderr.includes('  - | one two |\n  + | one three |\n'), stderr)
})

const faults = {
  'a.md:1:1: error: This comment has no end': [
    '<!-- table-block src=p.csv -->\nText\n' + region('src=p.csv')
  ],
  'no `<!-- table-block src=… -->` starts one': ['<!-- /table-block -->\n'],
  'its line to itself': [
    '<!-- table-block src=p.csv --><!-- /table-block -->\n'
  ],
  'This fence has no end': ['```csv:table src=p.csv\n\nThe rest of the page\n'],
  'Missing `src`': [region('to=html')],
  'for `to`': [region('src=p.csv to=pdf')],
  'tagged as yaml': ['```yaml:table src=p.csv\n```\n'],
  'is a URL': [region('src=https://example.com/p.csv')],
  'is no data file': [region('src=.env'), {'.env': 'a'}],
  'no such file': [region('src=gone.csv')],
  'not a file': [region('src=d.csv'), {'d.csv/x': ''}],
  'd.yaml:3:3: error: The key `b` stands twice in one record, on line 2 and line 3':
    [region('src=d.yaml', 'old'), {'d.yaml': '- a: 1\n  b: 2\n  b: 3'}],
  'a.md:1:1: error: `d.csv` is empty': [
    region('src=d.csv', 'old'),
    {'d.csv': ''}
  ],
  'encoding=windows-1252': [
    region('src=d.csv'),
    {'d.csv': Buffer.from('a\n\xE9', 'latin1')}
  ],
  'Unknown encoding': [region('src=p.csv encoding=x')],
  'its data has a `table-block` comment': [
    region('src=d.yaml trusted'),
    {'d.yaml': '- a: |\n    <!-- /table-block -->\n\n    b'}
  ]
}

for (const [cause, [page, files]] of Object.entries(faults)) {
  test(`the page stays as it is: ${cause}`, async () => {
    const {status, stderr, text} = await sync(page, files)
    assert.ok(stderr.includes(cause), stderr)
    assert.deepEqual([status, text], [1, page])
  })
}

test('a fault in one table does not hold up another, and a warning holds up none', async () => {
  const {text, stderr} = await sync(
    region('src=gone.csv') + region('src=p.csv showheader=false')
  )
  assert.equal(
    text,
    region('src=gone.csv') + region('src=p.csv showheader=false', pipes)
  )
  assert.match(stderr, /a\.md:3:1: warning: `showheader=false`/)
})

test('`encoding` names another', async () => {
  const {text} = await sync(region('src=d.csv encoding=windows-1252'), {
    'd.csv': Buffer.from('a\n\x80\xE9', 'latin1')
  })
  assert.match(text, /\| €é {2}\|/)
})

test('nothing outside the work tree is read, and nothing too large', async () => {
  const outer = createFolder({
    'out.csv': csv,
    'repo/.git/HEAD': '',
    'repo/in.csv': csv,
    'repo/docs/.env': 'a',
    'repo/docs/big.csv': '',
    'loose/x': ''
  })
  const cwd = `${outer}/repo/docs`
  symlinkSync(`${outer}/out.csv`, `${cwd}/link.csv`)
  symlinkSync('.env', `${cwd}/env.csv`)
  truncateSync(`${cwd}/big.csv`, 17 * 1024 ** 2)
  const expected = {
    '../in.csv': /Updated 1/,
    '../../out.csv': /it is outside/,
    [`${outer}/out.csv`]: /it is outside/,
    'link.csv': /a link leads outside/,
    'env.csv': /another kind/,
    'big.csv': /size limit/
  }

  for (const [src, pattern] of Object.entries(expected))
    assert.match((await sync(region(`src=${src}`), {}, cwd)).stderr, pattern)
  assert.match(
    (await sync(region('src=../out.csv'), {}, `${outer}/loose`)).stderr,
    /it is outside/
  )
})

test('--watch follows a data file that an editor replaces, and new files of a glob', async () => {
  const cwd = createFolder({
    'a.md':
      region('src=data/p.csv') +
      '\n' +
      region('src=more/**/*.toml') +
      '\n' +
      region('src=a.csv with: {src: far/b.csv, on: a}'),
    'a.csv': 'a\n1',
    'far/b.csv': 'a,b\n1,2',
    'data/p.csv': csv
  })
  const child = spawn(
    process.execPath,
    [`${root}packages/table-block-cli/dist/bin.js`, 'sync', 'a.md', '--watch'],
    {cwd}
  )
  const shows = async (word) => {
    for (
      let tries = 0;
      !readFileSync(`${cwd}/a.md`, 'utf8').includes(word);
      tries++
    ) {
      assert.ok(tries < 600, `Never saw ${word}`)
      await setTimeout(50)
    }
  }

  try {
    await shows('Saw')

    for (const tool of ['Drill', 'Plane']) {
      writeFiles(cwd, {'data/.draft': `Tool\n${tool}`})
      renameSync(`${cwd}/data/.draft`, `${cwd}/data/p.csv`)
      await shows(tool)
    }

    writeFiles(cwd, {'far/b.csv': 'a,b\n1,Lent'})
    await shows('Lent')

    for (const folder of ['more', 'more/deep/er', 'more/v1.2', 'more/late']) {
      // The folder is empty when it is first seen.
      mkdirSync(`${cwd}/${folder}`, {recursive: true})
      if (folder.endsWith('late')) await setTimeout(500)
      writeFiles(cwd, {[`${folder}/new.toml`]: `name = "in ${folder}"`})
      await shows(`in ${folder}`)
    }
  } finally {
    child.kill('SIGKILL')
    await once(child, 'close')
  }
})

test('wrong calls', async () => {
  for (const line of [
    'sync',
    'sync a.md --check --watch',
    'convert --to table --html'
  ])
    assert.equal((await command(line)).status, 2, line)
})

test('Ctrl+C in the middle of a write leaves no other file', async () => {
  const cwd = createFolder({
    'a.md': 'Text. '.repeat(500_000) + '\n\n' + region('src=p.csv'),
    'p.csv': csv
  })
  const child = spawn(
    process.execPath,
    [`${root}packages/table-block-cli/dist/bin.js`, 'sync', 'a.md', '--watch'],
    {cwd}
  )
  const watcher = watch(cwd, () => child.kill('SIGINT'))
  await once(child, 'close')
  watcher.close()
  assert.deepEqual(readdirSync(cwd).toSorted(), ['a.md', 'p.csv'])
})

test('a signal that comes just as a write ends is not lost', async () => {
  const child = spawn(process.execPath, [
    '--input-type=module',
    '--eval',
    `import {writeWhole} from '${root}packages/table-block-cli/dist/files/write-whole.js'
    writeWhole('${createFolder({})}/a.md', Buffer.from('text'))
    process.kill(process.pid, 'SIGTERM')
    setTimeout(() => {}, 5000)`
  ])
  assert.deepEqual(await once(child, 'close'), [null, 'SIGTERM'])
})

test('a glob follows no link out of the work tree', async () => {
  const outside = createFolder({'secret.json': '[{"a": "secret"}]'})

  for (const [src, says] of [
    ['out/*.json', /a link leads outside/],
    ['files/*.json', /a link leads outside/],
    ['o*/*.json', /matches no data file/],
    ['**/secret.json', /matches no data file/],
    ['*/../../*.json', /cannot follow a wildcard/],
    [`${outside}/*.json`, /is outside/],
    ['/../*.json', /is outside/]
  ]) {
    const cwd = createFolder({
      '.git/HEAD': '',
      'a.md': region(`src=${src}`),
      'files/a.json': '[]'
    })
    symlinkSync(outside, `${cwd}/out`)
    symlinkSync(`${outside}/secret.json`, `${cwd}/files/b.json`)
    const {status, stderr} = await command('sync a.md', {cwd})
    assert.equal(status, 1, src)
    assert.match(stderr, says)
    assert.equal(readFileSync(`${cwd}/a.md`, 'utf8'), region(`src=${src}`))
  }
})

test('the size limit holds for the sum of a glob’s files', async () => {
  const large = `a: ${'b'.repeat(9_000_000)}`
  const cwd = createFolder({
    'a.md': region('src=*.yml'),
    '1.yml': large,
    '2.yml': large
  })
  assert.match(
    (await command('sync a.md', {cwd})).stderr,
    /2\.yml`: with the files before it, it passes the size limit/
  )
})

test.run()
