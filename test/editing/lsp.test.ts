import assert from 'node:assert/strict'
import {pathToFileURL} from 'node:url'
import fc from 'fast-check'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {createFolder, installCommand, writeFiles} from '../support/install.ts'
import {startServer} from '../support/lsp.ts'
import {holdsAsync, joined} from '../support/property.ts'

const bin = `${installCommand()}/table-block`
const rich = {
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: {codeActionKind: {valueSet: []}},
      resolveSupport: {properties: ['edit']}
    },
    completion: {completionItem: {snippetSupport: true}},
    hover: {contentFormat: ['markdown']},
    rename: {prepareSupport: true}
  }
}
const uri = 'untitled:page'
const quoted = (...lines) =>
  ['```yaml:table', ...lines, '```', '']
    .map((line) => line && `> ${line}`)
    .join('\r\n')

async function withServer(parameters, use) {
  const client = await startServer([bin, 'lsp', '--stdio'], parameters)
  try {
    await use(client)
  } finally {
    assert.equal(await client.stop(), 0)
  }
}

test('a diagnostic, its fix, a rename and a fold, in a quote with CRLF and past an emoji', () =>
  withServer({capabilities: rich}, async (client) => {
    client.open(uri, quoted('- {a: 😀, Price: 1}', '- a: x', '  Price:2'))
    assert.deepEqual(
      (await client.nextDiagnostics(uri)).map(({range, severity}) => [
        range.start.line,
        severity
      ]),
      [[3, 1]]
    )
    const [fix] = await client.ask('codeAction', uri, 3, 5)
    client.apply(fix.edit)
    assert.deepEqual(await client.nextDiagnostics(uri), [])

    assert.deepEqual(await client.ask('prepareRename', uri, 1, 13), {
      range: {start: {line: 1, character: 12}, end: {line: 1, character: 17}},
      placeholder: 'Price'
    })
    await assert.rejects(
      client.ask('rename', uri, 1, 13, {newName: 'a'}),
      /has a column `a` already/
    )
    client.apply(await client.ask('rename', uri, 1, 13, {newName: 'Cost'}))
    assert.equal(
      client.textOf(uri),
      quoted('- {a: 😀, Cost: 1}', '- a: x', '  Cost: 2')
    )
    assert.deepEqual(await client.ask('foldingRange', uri), [
      {startLine: 2, endLine: 3}
    ])
    assert.match(
      (await client.ask('hover', uri, 3, 5)).contents.value,
      /Column 2 of 2/
    )
  }))

test('unasked, a client gets fixes only where it shows a diagnostic', () =>
  withServer({capabilities: rich}, async (client) => {
    client.open(uri, quoted('- a: 1', '  b: 2', '- a: 3', '  b:4'))
    const shown = await client.nextDiagnostics(uri)

    for (const diagnostics of [[], shown]) {
      const context = {diagnostics, only: ['quickfix'], triggerKind: 2}
      const fixes = await client.ask('codeAction', uri, 4, 5, {context})
      assert.equal(fixes.length, diagnostics.length)
    }
  }))

const clients = {
  'edits that come later': [
    rich,
    async (client, action) =>
      client.apply((await client.request('codeAction/resolve', action)).edit)
  ],
  'edits at once': [
    {textDocument: {codeAction: {codeActionLiteralSupport: {}}}},
    (client, action) => client.apply(action.edit)
  ],
  commands: [
    {},
    (client, action) => client.request('workspace/executeCommand', action)
  ]
}

for (const [name, [capabilities, run]] of Object.entries(clients)) {
  test(`code actions for a client that takes ${name}`, () =>
    withServer({capabilities}, async (client) => {
      client.open(uri, quoted('- a: 2', '- a: 1'))
      for (const title of ['Sort by “a”, ascending', 'Convert to pipe table'])
        await run(
          client,
          (await client.ask('codeAction', uri, 1, 4)).find(
            (action) => action.title === title
          )
        )
      assert.equal(
        client.textOf(uri),
        '> | a |\r\n> | - |\r\n> | 1 |\r\n> | 2 |\r\n'
      )
    }))
}

test('an action for a page that has changed since is refused', () =>
  withServer({capabilities: rich}, async (client) => {
    client.open(uri, quoted('- a: 2', '- a: 1'))
    const action = (await client.ask('codeAction', uri, 1, 4)).find(
      ({title}) => title === 'Delete row'
    )
    client.apply((await client.request('codeAction/resolve', action)).edit)
    await assert.rejects(
      client.request('codeAction/resolve', action),
      /has changed/
    )
  }))

test('a client without snippets gets plain text, and Enter gets its indentation', () =>
  withServer({capabilities: {}}, async (client) => {
    client.open(uri, quoted('- a: 1', '  b: 2', '- '))
    assert.equal(
      (await client.ask('completion', uri, 3, 4))[0].textEdit.newText,
      'a: \n>   b: '
    )
    assert.equal(
      (await client.ask('onTypeFormatting', uri, 2, 0, {ch: '\n'})).length,
      0
    )
    client.open(uri + 2, '```table\n- a: |\n\n```')
    assert.equal(
      (await client.ask('onTypeFormatting', uri + 2, 2, 0, {ch: '\n'}))[0]
        .newText,
      '    '
    )
  }))

test('the command and the server agree by the configuration file, and flags and settings win', async () => {
  const page = '```sheet\n- a: `b`\n```\n'
  const config = {languageMappings: {yaml: 'sheet'}, standardYaml: true}
  const cwd = createFolder({
    'table-block.config.json': JSON.stringify(config),
    'docs/a.md': page
  })
  const own = pathToFileURL(`${cwd}/docs/a.md`).href
  assert.match((await command('check docs', {cwd})).stderr, /nonstandard-yaml/)
  assert.match(
    (await command('check docs --no-standard-yaml', {cwd})).stderr,
    / 0 warnings/
  )

  await withServer({capabilities: {}}, async (client) => {
    client.open(own, page)
    assert.equal(
      (await client.nextDiagnostics(own))[0].code,
      'nonstandard-yaml'
    )
    client.notify('workspace/didChangeConfiguration', {
      settings: {'table-block': {standardYaml: false}}
    })
    assert.deepEqual(await client.nextDiagnostics(own), [])

    writeFiles(cwd, {
      'table-block.config.json':
        '{\n  "bare": true,\n  "limits": {\n    "cell": 5\n  }\n}'
    })
    client.notify('workspace/didChangeWatchedFiles', {changes: []})
    const [mistake] = await client.nextDiagnostics(
      pathToFileURL(`${cwd}/table-block.config.json`).href
    )
    assert.equal(mistake.range.start.line, 3)
  })

  const {status, stderr} = await command('convert docs --to table --write', {
    cwd
  })
  assert.equal(status, 2)
  assert.match(
    stderr,
    /table-block\.config\.json:4:5: Unknown option `limits.cell`, did you mean `cells`/
  )
})

test('convert takes its style from the configuration file', async () => {
  const wide = '| a |\n| - |\n| `a wide cell` |\n'
  const cwd = createFolder({
    'table-block.config.json': '{"bare": true, "maxPipeWidth": 10}',
    'a.md': `| b |\n| - |\n\n${wide}`
  })
  assert.equal(
    (await command('convert a.md --to block', {cwd})).stdout,
    '| b |\n| - |\n\n```yaml:table\n- a: `a wide cell`\n```\n'
  )
})

test('no request about a broken page fails, but as a refusal', () =>
  withServer({capabilities: clients['edits at once'][0]}, async (client) => {
    const body = joined(
      [
        '\n',
        '\n',
        '\r\n',
        '\r',
        '- ',
        '  ',
        '\t',
        'a: ',
        'b',
        '|',
        '{',
        '}',
        '[',
        ']',
        '"',
        ',',
        '&x ',
        '*x',
        '<<: ',
        '---',
        '> ',
        '```',
        '\0',
        '😀',
        '\uD83D',
        'contents: ',
        'template: '
      ],
      25
    )
    let count = 0
    const property = fc.asyncProperty(
      fc.constantFrom('yaml', 'json', 'csv'),
      body,
      fc.nat(6),
      fc.nat(12),
      async (language, text, line, character) => {
        const own = `${uri}${count++}.mdx`
        client.open(own, `\`\`\`${language}:table\n${text}\n\`\`\``)
        for (const method of [
          'completion',
          'hover',
          'prepareRename',
          'rename',
          'codeAction',
          'foldingRange',
          'onTypeFormatting'
        ])
          await client
            .ask(method, own, line, character, {newName: 'c'})
            .catch((error) =>
              assert.equal(error.code, -32_803, `${method}: ${error.message}`)
            )
      }
    )
    await holdsAsync(property, 200)
    assert.equal(await client.ask('hover', 'file:///not/open.md', 9, 9), null)
    await assert.rejects(client.request('textDocument/hover', {}))
  }))

const titled = async (client, own, title, ...place) =>
  (await client.ask('codeAction', own, ...place)).find((action) =>
    action.title.startsWith(title)
  )
const atOnce = {capabilities: clients['edits at once'][0]}

test('a README’s comment has diagnostics, completion, and a fix that syncs', () =>
  withServer(atOnce, async (client) => {
    const cwd = createFolder({'tools.csv': 'Tool,Price\nSaw,24\n'})
    const own = pathToFileURL(`${cwd}/README.md`).href
    const page = (words, body = '') =>
      `<!-- table-block src=tools.csv${words} -->\n${body}<!-- /table-block -->\n`
    const labels = async (words) => {
      const other = own + words.length + '.md'
      client.open(other, page(words))
      return (await client.ask('completion', other, 0, 30 + words.length)).map(
        ({label}) => label
      )
    }

    client.open(own, page(''))
    assert.deepEqual(
      (await client.nextDiagnostics(own)).map(({code}) => code),
      ['stale']
    )
    client.apply((await titled(client, own, 'Sync', 0, 5)).edit)
    assert.match(client.textOf(own), /^\| Saw +\| 24 +\|$/m)
    assert.deepEqual(await client.nextDiagnostics(own), [])

    writeFiles(cwd, {'tools.csv': 'Tool,Price\nSaw,25\n'})
    client.notify('workspace/didChangeWatchedFiles', {changes: []})
    assert.equal((await client.nextDiagnostics(own))[0].code, 'stale')

    assert.ok((await labels(' ')).includes('sortBy'))
    assert.deepEqual((await labels(' sortBy=')).slice(0, 2), ['Tool', 'Price'])
    client.open(own + '.md', page(' sortBy=Prise'))
    assert.match(
      (await client.nextDiagnostics(own + '.md'))[0].message,
      /Price/
    )
  }))

test('a pipe table is renamed, and loses all the rows that are selected', () =>
  withServer(atOnce, async (client) => {
    client.open(
      uri,
      '- | a | b |\n  | - | - |\n  | 1 | 2 |\n  | 3 | 4 |\n  | 5 | 6 |\n'
    )
    client.apply(await client.ask('rename', uri, 0, 4, {newName: '名前'}))
    const range = {start: {line: 2, character: 4}, end: {line: 3, character: 5}}
    client.apply(
      (await titled(client, uri, 'Delete 2 rows', 2, 4, {range})).edit
    )
    assert.equal(
      client.textOf(uri),
      '- | 名前 | b |\n  | ---- | - |\n  | 5    | 6 |\n'
    )
  }))

test('a mistyped tag and an open fence are reported', () =>
  withServer(atOnce, async (client) => {
    client.open(uri, '```yaml:tabel\n- a: 1\n```\n\n```yaml:table\n- a: 1\n')
    assert.deepEqual(
      (await client.nextDiagnostics(uri)).map(({code}) => code).toSorted(),
      ['open-fence', 'tag']
    )
    client.apply((await titled(client, uri, 'Change to', 0, 5)).edit)
    assert.match(client.textOf(uri), /^```yaml:table\n/)
  }))

test('headers keep the columns in place, and a key with a backtick keeps its fence', () =>
  withServer(atOnce, async (client) => {
    client.open(
      uri,
      '```yaml:table sortBy=a\n- a: 1\n  b: 2\n- b: 3\n  a: 4\n```\n'
    )
    client.apply((await titled(client, uri, 'Add headers', 1, 3)).edit)
    assert.match(client.textOf(uri), /\na: a\nb: b\n---\n- a: 1/)
    client.apply(await client.ask('rename', uri, 1, 0, {newName: 'x`y'}))
    assert.match(client.textOf(uri), /^~~~yaml:table sortBy=.?x`y[^]*\n~~~\n$/)
    assert.deepEqual(await client.nextDiagnostics(uri), [])
  }))

test('a value is completed from `oneOf` and from `map`', () =>
  withServer({capabilities: {}}, async (client) => {
    client.open(
      uri,
      '```yaml:table\na: {oneOf: [big, small]}\nb: {map: {y: Yes, n: No}}\n---\n- a: \n  b: \n```\n'
    )
    for (const [line, labels] of [
      [4, ['big', 'small']],
      [5, ['y', 'n']]
    ])
      assert.deepEqual(
        (await client.ask('completion', uri, line, 5)).map(({label}) => label),
        labels
      )
  }))

test('a client is asked for its settings and to watch files, and gets edits with a version', async () => {
  const workspace = {
    configuration: true,
    didChangeWatchedFiles: {dynamicRegistration: true},
    workspaceEdit: {documentChanges: true}
  }
  const client = await startServer([bin, 'lsp'], {
    capabilities: {workspace},
    settings: {standardYaml: true}
  })
  const own = 'file://host/share/page.md'
  client.open(own, '```yaml:table\n- a: `b`\n```\n')
  assert.equal((await client.nextDiagnostics(own))[0].code, 'nonstandard-yaml')
  assert.deepEqual(client.registered, ['workspace/didChangeWatchedFiles'])
  const {documentChanges} = await client.ask('rename', own, 1, 2, {
    newName: 'c'
  })
  assert.deepEqual(documentChanges[0].textDocument, {uri: own, version: 1})

  await client.request('shutdown')
  await assert.rejects(client.ask('hover', own, 1, 2), {code: -32_600})
  client.notify('exit')
})

test.run()
