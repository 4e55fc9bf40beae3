import assert from 'node:assert/strict'
import {test as suite} from 'uvu'
import {screenshot} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {readText} from '../support/docs.ts'
import {startVscode} from '../support/vscode.ts'
import {eventually, useWorkbench} from '../support/workbench.ts'

const block = (body, tag = 'yaml:table') => `\`\`\`${tag}\n${body}\n\`\`\`\n`
const pipes = (cell) => `| Tool |\n| ---- |\n| ${cell}  |\n`
const rows = Array.from(
  {length: 150},
  (_, index) => `- Name: row${index}\n  Note: text`
)
const threeTables = (first, last) =>
  `*  odd\n\n${first}\n${pipes('Awl')}\n${last}`
const files = {
  'tools.md': readText('docs/examples/tools.md'),
  'saw.svg': readText('docs/examples/saw.svg'),
  'cells.md': `${block('- Link: see [ref]\n  Math: $x^2$')}\n${block('a,b', 'sheet')}\n${block(rows.join('\n'))}\n[ref]: https://example.com/\n`,
  'pipes.md': threeTables(pipes('Saw'), pipes('Axe')),
  'lossy.md': block('- Tool: Saw', 'yaml:table caption=C'),
  'html.md': block('- Tool: Saw'),
  'typo.mdx': block(
    '- {Name: <b>Saw</b>, Price: 1}\n- {Name: Axe, Price: 3}\n- Name: Awl'
  ),
  'complete.md': block('- Name: Saw\n  Price: 1\n- Name: Awl'),
  'long.md': block(
    Array.from(
      {length: 1000},
      (_, index) => `- Name: row *${index}* &amp; more\n  Note: text`
    ).join('\n')
  ),
  'web.md': block('', 'csv:table src=data.csv') + '\n' + pipes('&lt'),
  'paste.md': '',
  'list.md': '- one\n  - two\n\n    \n\nAfter\n',
  'records.md': block(
    '- Name: Saw # sharp\n  Price: 1\n- Name: Awl\n  Price: 2'
  ),
  'new.md': '',
  'grid.md': `Above\n\n${block('- Other: x')}\n> ${block('# Tools\n- Name: Saw\n  Price: 1\n- Name: Awl\n  Price: 2').trimEnd().replaceAll('\n', '\n> ')}\n`,
  'late.md': block('- Name: Saw\n  Price: 1\n- Name: Awl\n  Price: 2'),
  'aligned.md':
    '> | Tool | Price |\n> | ---- | ----: |\n> | Saw  |    24 |\n> | Awl  |     3 |\n',
  'stale.md':
    '<!-- table-block src=data.csv -->\n\n| Tool |\n| ---- |\n| Old  |\n\n<!-- /table-block -->\n',
  'links.md': `${block('- Tool: see [saw]')}\n[saw]: https://example.com/\n`,
  'site/table-block.config.json': '{"languageMappings": {"csv": "figures"}}',
  'site/figures.md': block('a,b\n1,2,3', 'figures'),
  'sync.md': block('', 'csv:table src=data.csv'),
  'data.csv': 'Tool\nSaw\n'
}
const settings = {
  'workbench.colorTheme': 'Light Modern',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.useModal': 'off',
  // A webview can take the focus at any time.
  'workbench.quickOpen.closeOnFocusLost': false,
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  // A change of a preview's own setting starts a lazy refresh, and VS Code drops ours while that waits.
  'markdown.preview.doubleClickToSwitchToEditor': true,
  'chat.disableAIFeatures': true
}
let vscode, page, keyboard, preview
let assertText,
  configure,
  focusEditor,
  goTo,
  open,
  openActions,
  pick,
  run,
  waitForPreview

async function closePreview() {
  // The text is on disk before VS Code counts it as saved, and until then it would ask.
  await page.locator('.tab.dirty').first().waitFor({state: 'detached'})
  await run('View: Close All Editor Groups')
  await page
    .locator('.tabs-container .tab')
    .first()
    .waitFor({state: 'detached'})
}

async function start() {
  vscode = await startVscode(files, settings)
  ;({page} = vscode)
  ;({keyboard} = page)
  ;({
    assertText,
    configure,
    focusEditor,
    goTo,
    open,
    openActions,
    pick,
    preview,
    run,
    waitForPreview
  } = useWorkbench(vscode))
  await vscode.load('tools.md')
  await keyboard.press('Control+B')
}

/** A failure can leave any menu, setting or change behind, so the next test gets a new editor. */
function test(name, use) {
  suite(name, async () => {
    if (!vscode) await start()

    try {
      await use()
    } catch (error) {
      await screenshot(page, 'vscode-failed-' + name.replaceAll(/\W+/g, '-'))
      await vscode.stop()
      vscode = undefined
      throw error
    }
  })
}

suite.after(() => vscode?.stop())

test('the preview shows the table, in each kind of theme', async () => {
  // A change of theme reloads an open preview. So each theme gets a new one, and the last is that of the other tests.
  for (const [theme, workbench, name] of [
    ['Dark Modern', 'vs-dark', 'vscode-dark'],
    ['Default High Contrast', 'hc-black', 'vscode-high-contrast'],
    ['Light Modern', 'vs', 'vscode-light']
  ]) {
    await configure({'workbench.colorTheme': theme})
    await page.locator(`.monaco-workbench.${workbench}`).waitFor()
    await open('tools.md')
    await run('Markdown: Open Preview to the Side')
    await preview.locator(`body.${name} td .hljs-number`).waitFor()
    await eventually(async () =>
      assert.equal(
        await preview.locator('td img').evaluate((image) => image.naturalWidth),
        120
      )
    )
    // The readme's picture is a copy of the last.
    await screenshot(page, name)
    await closePreview()
  }
})

test('cells have references and math, and a changed setting shows at once', async () => {
  await open('cells.md')
  await run('Markdown: Open Preview to the Side')
  await preview.locator('td a[href="https://example.com/"]').waitFor()
  await preview.locator('td .katex').waitFor()
  assert.equal(await preview.locator('table').count(), 2)
  await waitForPreview()
  // The settings must not cover the preview. VS Code can lose a refresh that comes while it shows a webview again.
  await focusEditor()
  await configure({
    'markdown-table-block.languageMappings': {csv: ['sheet', 'csv:table']}
  })
  await preview.locator('table').nth(2).waitFor()
  await preview.locator('td .katex').waitFor()
  await waitForPreview()
  await closePreview()
  await configure({})
})

test('scrolling and a double-click go to the row', async () => {
  await open('cells.md')
  await run('Markdown: Open Preview to the Side')
  await preview.locator('td .katex').waitFor()
  await waitForPreview()
  await focusEditor()
  await goTo(11 + 2 * 100)
  const topOf = (text) =>
    preview
      .getByText(text, {exact: true})
      .evaluate((cell) => cell.getBoundingClientRect().top)
  await eventually(async () =>
    assert.ok(Math.abs((await topOf('row100')) - 300) < 300)
  )

  // VS Code answers a click in a preview late, by giving it the focus. That must be over before the editor gets it.
  const cell = preview.getByText('row105', {exact: true})
  await cell.click()
  await page
    .locator('.editor-group-container.active .tab', {hasText: 'Preview'})
    .waitFor()
  await cell.dblclick()
  await page.locator('.active-line-number', {hasText: /^22[12]$/}).waitFor()
  await closePreview()
})

test('both commands take what the cursors touch, in one step to undo', async () => {
  const converted = threeTables(block('- Tool: Saw'), block('- Tool: Axe'))
  await open('pipes.md')
  await goTo(3)
  await page.locator('.view-line', {hasText: 'Axe'}).click({modifiers: ['Alt']})
  await run('Table Block: Convert to Table Block')
  await pick('yaml')
  await assertText(converted)

  await keyboard.press('Control+A')
  await run('Table Block: Convert to Pipe Table')
  await assertText(files['pipes.md'])
  await keyboard.press('Control+Z')
  await assertText(converted)
  await keyboard.press('Control+Z')
  await assertText(files['pipes.md'])
})

test('a table that stays says why, and offers the lossy way', async () => {
  await open('lossy.md')
  await run('Table Block: Convert to Pipe Table')
  await page
    .locator('.notification-toast')
    .getByText('cannot hold a caption')
    .waitFor()
  await page.getByRole('button', {name: 'Convert Anyway'}).click()
  await assertText(`C\n\n${pipes('Saw')}`)
})

test('to HTML and back, as code actions', async () => {
  const act = async (title) => {
    await goTo(2)
    await openActions('Convert')
    if (title.includes('HTML')) await keyboard.press('ArrowDown')
    await page
      .locator('.action-widget .monaco-list-row.focused', {hasText: title})
      .waitFor()
    await keyboard.press('Enter')
  }

  await open('html.md')
  await act('Convert to HTML table')
  await assertText(
    (await command('convert --to html', {input: files['html.md']})).stdout
  )
  await act('Convert to table block')
  await pick('yaml')
  await assertText(files['html.md'])
})

test('a warning comes while typing in MDX, and its fix mends it', async () => {
  await open('typo.mdx')
  await goTo(4, 12)
  await keyboard.type('\n')
  await keyboard.press('Shift+Home')
  await keyboard.type('  Prise: 2')
  await page.locator('.squiggly-warning').waitFor()
  await openActions('Change to Price')
  await screenshot(page, 'vscode-fix')
  await keyboard.press('Enter')
  await assertText(files['typo.mdx'].replace('Awl', 'Awl\n  Price: 2'))
  await page.locator('.squiggly-warning').waitFor({state: 'detached'})
})

test('completion gives a missing column, and a whole record', async () => {
  const accept = async (label) => {
    await keyboard.press('Control+Space')
    await page
      .locator('.suggest-widget .monaco-list-row.focused', {hasText: label})
      .waitFor()
    await screenshot(page, 'vscode-complete')
    await keyboard.press('Enter')
  }

  await open('complete.md')
  await goTo(4, 12)
  await keyboard.type('\nPr')
  await accept('Price')
  await keyboard.type('2\n')
  await keyboard.press('Shift+Home')
  await keyboard.type('- ')
  await accept('New record')
  await keyboard.type('Axe')
  await keyboard.press('Tab')
  await keyboard.type('3')
  await assertText(
    block(
      '- Name: Saw\n  Price: 1\n- Name: Awl\n  Price: 2\n- Name: Axe\n  Price: 3'
    )
  )
})

test('cells are pasted as text, or as a block if one asks', async () => {
  await open('paste.md')
  await page.evaluate(() =>
    navigator.clipboard.writeText('Tool\tPrice\nSaw\t24\n')
  )
  await keyboard.press('Control+V')
  await assertText('Tool\tPrice\nSaw\t24\n')
  // In a browser, “Paste As…” cannot reach the clipboard. The menu after a paste has the same choices.
  await keyboard.press('Control+Z')
  await keyboard.press('Control+V')
  await page.locator('.post-edit-widget').waitFor()
  await openActions('Plain Text')
  await keyboard.press('ArrowDown')
  await keyboard.press('Enter')
  await assertText(block('- Tool: Saw\n  Price: 24').trimEnd())
})

test('in a nested list, a pasted block is indented once', async () => {
  await open('list.md')
  await goTo(4, 5)
  await page.evaluate(() =>
    navigator.clipboard.writeText('A\tB\n__init__\t<name>\n')
  )
  await keyboard.press('Control+V')
  await page.locator('.post-edit-widget').waitFor()
  await openActions('Plain Text')
  await keyboard.press('ArrowDown')
  await keyboard.press('Enter')
  await assertText(
    `- one\n  - two\n\n${block('- A: \\_\\_init\\_\\_\n  B: "&lt;name>"').replaceAll(/^(?=.)/gm, '    ')}\nAfter\n`
  )
})

test('each command on rows and columns is one step to undo', async () => {
  const [saw, awl] = [
    '- Name: Saw # sharp\n  Price: 1',
    '- Name: Awl\n  Price: 2'
  ]
  const answer = async (box, text) => {
    await page.locator(box).fill(text)
    await keyboard.press('Enter')
  }
  const steps = [
    [() => run('Table Block: Move Row Down'), `${awl}\n${saw}`],
    [
      () => run('Table Block: Delete Column'),
      '- Name: Saw # sharp\n- Name: Awl'
    ],
    [() => run('Table Block: Sort by Column, Descending'), `${awl}\n${saw}`],
    [
      async () => {
        await run('Table Block: Insert Column After')
        await page.getByText('The key of the new column').waitFor()
        await answer('.quick-input-box input', 'Note')
      },
      `${saw}\n  Note:\n${awl}\n  Note:`
    ],
    [
      async () => {
        await keyboard.press('F2')
        await answer('.rename-box input:focus', 'Cost')
      },
      `${saw}\n${awl}`.replaceAll('Price', 'Cost')
    ],
    [
      async () => {
        await page.evaluate(() =>
          navigator.clipboard.writeText('Axe\t3\nBow\t4')
        )
        await keyboard.press('Control+V')
      },
      `${saw}\n- Name: Axe\n  Price: 3\n- Name: Bow\n  Price: 4\n${awl}`
    ]
  ]

  await open('records.md')
  for (const [act, expected] of steps) {
    await goTo(3, 4)
    await act()
    await assertText(block(expected))
    await keyboard.press('Control+Z')
    await assertText(files['records.md'])
  }
})

test('a table is typed from nothing, with the usual mistakes', async () => {
  let count = 0
  const type = async (text) => {
    await keyboard.type(text)
    await screenshot(page, `vscode-typing-${++count}`)
  }
  const mend = async (title) => {
    await page.locator('.squiggly-error').first().waitFor()
    await openActions(title)
    await keyboard.press('Enter')
    await page.locator('.squiggly-error').first().waitFor({state: 'detached'})
  }

  await open('new.md')
  await run('Markdown: Open Preview to the Side')
  // The preview takes the focus as it loads.
  await preview.locator('.markdown-body').waitFor({state: 'attached'})
  await focusEditor()
  await type('```yaml:table\n```')
  await keyboard.press('ArrowUp')
  await keyboard.press('End')
  await type('\n- Name: Saw')
  await type('\nCare: |')
  await type('\nOil it.')
  await preview.getByText('Oil it.').waitFor()
  await run('Table Block: Add Record')
  await page
    .locator('.snippet-placeholder, .snippet-tabstop')
    .first()
    .waitFor({state: 'attached'})
  for (const value of ['Awl', 'Dry it.']) {
    await type(value)
    await keyboard.press('Tab')
  }
  await type('\nPrice:2')
  // The half-typed record costs only its own row.
  await preview.locator('td.table-block-error').waitFor()
  await preview.getByText('Oil it.').waitFor()
  await screenshot(page, 'vscode-typing-broken')
  await mend('Add a space after the colon')
  await type('\nName: Axe')
  await mend('Start a new record with a dash')
  await assertText(
    block(
      '- Name: Saw\n  Care: |\n    Oil it.\n- Name: Awl\n  Care: Dry it.\n  Price: 2\n- Name: Axe'
    ).trimEnd()
  )
  await closePreview()
})

test('a definition that the editor deletes is missed, and brought back', async () => {
  await open('links.md')
  // The editor's own Markdown server may still be starting.
  await eventually(async () => {
    await run('Source Action...')
    await page
      .locator('.action-widget .monaco-list-row.focused', {
        hasText: 'Organize link definitions'
      })
      .waitFor({timeout: 3000})
  })
  await keyboard.press('Enter')
  await page.locator('.squiggly-warning').waitFor()
  await goTo(2, 15)
  await openActions('Bring back')
  await keyboard.press('Enter')
  await assertText(files['links.md'])
})

test('the checks and the preview follow the configuration file', async () => {
  await open('figures.md')
  await page.locator('.squiggly-warning').waitFor()
  await run('Markdown: Open Preview to the Side')
  await preview.locator('table.table-block').waitFor()
  await closePreview()
})

test('the grid edits the document, with the editor’s undo, and follows its text', async () => {
  const source = files['grid.md']
  const cell = (name) => preview.getByRole('gridcell', {name, exact: true})

  await open('grid.md')
  await goTo(9, 5)
  await run('Table Block: Edit as Grid')
  await cell('Saw').click()
  // Two cells, with no wait for the answer to the first.
  await keyboard.type('Bow')
  await keyboard.press('Tab')
  await keyboard.type('*7*\n')
  await assertText(
    source.replace('Saw', 'Bow').replace('Price: 1', 'Price: *7*')
  )
  await screenshot(page, 'vscode-grid')
  await keyboard.press('Control+Z')
  await cell('1').waitFor()
  await keyboard.press('Control+Z')
  await assertText(source)

  await focusEditor()
  await goTo(1)
  await keyboard.type('More\n')
  await goTo(12, 14)
  await keyboard.type('s')
  await cell('Awls').waitFor()
  await keyboard.press('Backspace')
  await assertText('More\n' + source)
  await closePreview()
})

test('an edit from the grid that comes after a change does not land in the wrong place', async () => {
  const source = files['late.md']
  const cell = (name) => preview.getByRole('gridcell', {name, exact: true})
  // The grid hears nothing while this is set, as if the messages were slow.
  const setDeaf = (isDeaf) =>
    preview.locator('body').evaluate((_, value) => {
      globalThis.held ??= []
      globalThis.deliver ??= globalThis.postMessage
      globalThis.postMessage = value
        ? (message) => globalThis.held.push(message)
        : globalThis.deliver
    }, isDeaf)

  await open('late.md')
  await goTo(3, 5)
  await run('Table Block: Edit as Grid')
  await cell('Awl').waitFor()
  await focusEditor()
  await setDeaf(true)
  await goTo(2)
  await run('Delete Line')
  await run('Delete Line')
  const changed = source.replace('- Name: Saw\n  Price: 1\n', '')
  await assertText(changed)
  await cell('Saw').dblclick()
  await keyboard.type('!')
  await eventually(async () =>
    assert.ok(
      await preview
        .locator('body')
        .evaluate(() =>
          globalThis.held.some(({block: one}) => !one.value.includes('Saw'))
        )
    )
  )
  await setDeaf(false)
  await keyboard.press('Enter')

  await preview
    .getByText('The block changed before your edit arrived')
    .waitFor()
  await cell('Saw!').waitFor({state: 'detached'})
  await assertText(changed)
  await closePreview()
})

test('a pipe table has the commands and the grid, and becomes a block when a cell needs one', async () => {
  const cell = (name) => preview.getByRole('gridcell', {name, exact: true})
  await open('aligned.md')
  await goTo(3, 6)
  await run('Table Block: Move Row Down')
  await assertText(
    '> | Tool | Price |\n> | ---- | ----: |\n> | Awl  |     3 |\n> | Saw  |    24 |\n'
  )
  await run('Table Block: Edit as Grid')
  await cell('Awl').click()
  await keyboard.type('Chisel\n')
  await assertText(
    '> | Tool   | Price |\n> | ------ | ----: |\n> | Chisel |     3 |\n> | Saw    |    24 |\n'
  )

  await cell('Saw').click()
  await keyboard.type('- a')
  await keyboard.press('Shift+Enter')
  await keyboard.type('- b\n')
  await preview.getByRole('button', {name: 'Convert to a block'}).click()
  await preview.locator('[role=gridcell] li').nth(1).waitFor()
  await focusEditor()
  await assertText(
    block(
      'tool: Tool\nprice: {name: Price, align: right}\n---\n- tool: Chisel\n  price: 3\n\n- tool: |\n    - a\n    - b\n  price: 24'
    )
      .replaceAll(/^(?=.)/gm, '> ')
      .replace('\n\n', '\n>\n')
  )
  await closePreview()
})

test('a copy that differs from its data has a warning, whose fix syncs it', async () => {
  await open('stale.md')
  await page.locator('.squiggly-warning').waitFor()
  await openActions('Sync this table')
  await keyboard.press('Enter')
  await assertText(files['stale.md'].replace('Old', 'Saw'))
})

test('syncing fills a fence', async () => {
  await open('sync.md')
  await run('Table Block: Sync Tables from Data Files')
  await assertText(block('Tool\nSaw', 'csv:table src=data.csv'))
})

test('a long block is checked once typing stops', async () => {
  await open('long.md')
  await goTo(3, 13)
  await keyboard.type(' word word word', {delay: 50})
  await keyboard.type(' # 1')
  await page.locator('.squiggly-warning').waitFor()
  await assertText(files['long.md'].replace('text', 'text word word word # 1'))
})

test('the web bundle runs in the web extension host', async () => {
  await configure({
    'remote.extensionKind': {'remark-table-block.vscode-table-block': ['web']}
  })
  await vscode.load('web.md')
  await open('web.md')
  await eventually(async () => {
    const hosts = await Promise.all(
      page
        .workers()
        .map((worker) =>
          worker.evaluate(() =>
            performance.getEntriesByType('resource').map(({name}) => name)
          )
        )
    )
    assert.match(
      decodeURIComponent(String(hosts)),
      /table-block.*dist\/web\.js/
    )
  })
  await page.locator('.squiggly-error').waitFor()
  await run('Table Block: Sync Tables from Data Files')
  await assertText(files['web.md'].replace('\n\n```', '\nTool\nSaw\n```'))

  await open('records.md')
  await goTo(2, 4)
  await run('Table Block: Delete Row')
  await assertText(block('- Name: Awl\n  Price: 2'))
})

suite.run()
