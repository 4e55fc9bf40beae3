import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {deflateSync} from 'node:zlib'
import {checkPage} from 'table-block-service'
import {test} from 'uvu'
import {screenshot} from '../support/browser.ts'
import {readText} from '../support/docs.ts'
import {root} from '../support/install.ts'
import {
  address,
  closeBrowser,
  fence,
  usePlayground
} from '../support/playground.ts'
import {eventually} from '../support/workbench.ts'

const tools = fence('- Tool: Saw\n  Price: 24\n- Tool: Awl\n  Price: 3')
const linkTo = (text) =>
  `${address}#page=${deflateSync(text).toString('base64url')}`
const folder = 'packages/table-block-editor/examples'

test.after(closeBrowser)

for (const colorScheme of ['light', 'dark']) {
  test(`each example is sound and accessible, in ${colorScheme}`, () =>
    usePlayground(
      undefined,
      async ({assertAccessible, cell, choose, page, press}) => {
        await cell('Hone it at 25°').click()
        // The README's picture is a copy of the light one.
        await screenshot(page, `playground-${colorScheme}`)
        await press('Enter')
        await assertAccessible()
        await press('Escape', 'Shift+F10')
        await assertAccessible()
        await press('Escape')

        for (const name of readdirSync(`${root}${folder}`)) {
          const text = readText(`${folder}/${name}`)
          const [, title] = /^# (.*)/.exec(text)
          assert.deepEqual(await checkPage(text, {standardYaml: true}), [])
          await choose('Examples', title)
          await page.locator('article h1', {hasText: title}).waitFor()
          await assertAccessible()
          await screenshot(page, `playground-${colorScheme}-${name[0]}`)
        }
      },
      {colorScheme, viewport: {width: 1200, height: 700}}
    ))

  test(`on a phone, it opens on the grid, and each pane can be used, in ${colorScheme}`, () =>
    usePlayground(
      undefined,
      async ({assertAccessible, button, cell, keyboard, page}) => {
        await cell('Chisel').tap()
        await cell('Chisel').tap()
        await keyboard.type('s\n')

        for (const pane of ['Source', 'Preview', 'Grid']) {
          await button(pane).tap()
          await page
            .locator(`#${pane.toLowerCase()}`)
            .getByText('Chisels')
            .waitFor()
          await assertAccessible()
          await screenshot(page, `playground-${colorScheme}-phone-${pane}`)
          assert.equal(
            await page.evaluate(() => document.documentElement.scrollWidth),
            375
          )
        }
      },
      {
        colorScheme,
        hasTouch: true,
        isMobile: true,
        viewport: {width: 375, height: 667}
      }
    ))
}

test('the source has indentation, completion, diagnostics and fixes', () =>
  usePlayground(
    tools,
    async ({
      assertAccessible,
      assertSource,
      button,
      cell,
      keyboard,
      page,
      press
    }) => {
      const accept = async (label) => {
        await page
          .locator('.cm-tooltip-autocomplete [aria-selected]', {hasText: label})
          .waitFor()
        // CodeMirror ignores Enter in the first 75 ms of a list.
        await page.waitForTimeout(100)
        await press('Enter')
      }

      await page.locator('.cm-line', {hasText: 'Price: 3'}).click()
      await press('End', 'Enter', 'Control+Space')
      await accept('New record')
      await keyboard.type('Axe')
      await press('Tab')
      await keyboard.type('9\n')
      await press('Backspace')
      await keyboard.type('- Tool: Bow\nPr')
      await accept('Price')
      await keyboard.type('1\nNote:x')
      await button('Add a space after the colon').waitFor()
      await assertAccessible()
      await screenshot(page, 'playground-fix')
      await button('Add a space after the colon').click()
      await assertSource(
        tools.replace(
          '3\n',
          '3\n- Tool: Axe\n  Price: 9\n- Tool: Bow\n  Price: 1\n  Note: x\n'
        )
      )
      await cell('x').waitFor()
      await page.locator('.problems li').waitFor({state: 'detached'})
    }
  ))

test('a snippet starts a block, in a list too', () =>
  usePlayground(
    '- item\n\n  ',
    async ({assertSource, cell, keyboard, page, press}) => {
      await page.locator('.cm-content').click()
      await press('Control+End')
      await keyboard.type('table-')
      await page
        .locator('.cm-tooltip-autocomplete')
        .getByText('table-block', {exact: true})
        .click()
      for (const text of ['Tool', 'Care', 'Saw']) {
        await keyboard.type(text)
        await press('Tab')
      }

      await cell('Saw').waitFor()
      await assertSource(
        '- item\n\n  ```yaml:table\n  - Tool: Saw\n    Care: \n\n  - Tool: \n    Care: \n  ```'
      )
    }
  ))

test('the preview scrolls with the source, and a click on a cell goes to its text', () => {
  const rows = Array.from(
    {length: 200},
    (_, index) => `name${index},<b>note${index}</b>`
  )

  return usePlayground(
    `${tools}\n${fence(['A,B', ...rows].join('\n'), 'csv:table')}`,
    async ({assertSource, cell, keyboard, page, readSource}) => {
      const source = await readSource()
      const isInView = (locator) =>
        locator.evaluate((element) => {
          const {top} = element.getBoundingClientRect()
          const pane = element.closest('section').getBoundingClientRect()
          return pane.top < top && top < pane.bottom
        })
      const shown = page.locator('article').getByText('note96', {exact: true})

      await page
        .locator('.cm-scroller')
        .evaluate(
          (pane) =>
            (pane.scrollTop = (pane.scrollHeight - pane.clientHeight) / 2)
        )
      await eventually(async () => assert.ok(await isInView(shown)))
      assert.ok(await isInView(page.locator('.cm-line', {hasText: 'name96,'})))
      await shown.click()
      await keyboard.type('my ')
      await assertSource(source.replace('name96,', 'name96,my '))
      await cell('my note96').waitFor()

      await shown.hover()
      await page.mouse.wheel(0, 100_000)
      await eventually(async () =>
        assert.ok(
          await isInView(page.locator('.cm-line', {hasText: 'name199,'}))
        )
      )
    }
  )
})

test('a pasted table becomes a block, and one undo gives it back', () =>
  usePlayground(
    '\n',
    async ({assertSource, button, cell, page, paste, press}) => {
      const pipes = '| Tool | Price |\n| - | - |\n| Saw | 24 |\n| Awl | 3 |'
      const html =
        '<table><tr><th>Tool</th><th>Price</th></tr><tr><td>Saw</td><td>24</td></tr><tr><td>Awl</td><td>3</td></tr></table>'
      await page.locator('.cm-content').click()
      await press('Control+Home')

      for (const text of [html, 'Tool\tPrice\nSaw\t24\nAwl\t3', pipes]) {
        await paste(text)
        await assertSource(tools.replace('24', '24\n'))
        await cell('Saw').waitFor()
        await press('Control+Z')
        await assertSource(text + '\n')
        if (text !== pipes) await press('Control+Z')
      }

      await button('Convert it to a block').click()
      await assertSource(tools.replace('24', '24\n'))
    }
  ))

test('a block converts back to pipes, and a loss is asked about first', () =>
  usePlayground(
    fence('- Tool: Saw', 'yaml:table sortable'),
    async ({assertSource, button, page}) => {
      const asked = page.waitForEvent('dialog')
      await button('Convert it to a pipe table').click()
      assert.match((await asked).message(), /^A pipe table cannot hold .*sort/)
      await assertSource('| Tool |\n| ---- |\n| Saw  |\n')
      await button('Convert it to a block').click()
      await assertSource(fence('- Tool: Saw'))
    }
  ))

test('a table that is pasted between two lines gets its own place, and the cursor follows it', () =>
  usePlayground(
    'Intro\n\nOutro\n',
    async ({assertSource, keyboard, page, paste, press}) => {
      for (const text of [
        '| Tool |\n| - |\n| Saw |',
        '|\tTool\t|\n|\t-\t|\n|\tSaw\t|\n',
        '<table border="1"><tr><th>Tool</th></tr><tr><td>Saw</td></tr></table>'
      ]) {
        await page.locator('.cm-content').click()
        await press('Control+A')
        await keyboard.insertText('Intro\n\nOutro\n')
        await press('Control+Home', 'ArrowDown')
        await paste(text)
        await assertSource(`Intro\n\n${fence('- Tool: Saw')}\nOutro\n`)
        await keyboard.type('x')
        await assertSource(`Intro\n\n${fence('- Tool: Saw')}x\nOutro\n`)
      }
    }
  ))

test('a block is typed key by key, with one’s own indentation or with Tab', () =>
  usePlayground(
    '\n',
    async ({assertAccessible, assertSource, button, keyboard, page, press}) => {
      await button('Help').click()
      await page.getByRole('dialog', {name: 'What to type'}).waitFor()
      await assertAccessible()
      await screenshot(page, 'playground-help')
      await press('Escape')

      const typed =
        '```yaml:table sortable\n- Tool: Saw\n  Care: |\n    Oil it.\n- Tool: Awl\n'
      await page.locator('.cm-content').click()
      await press('Control+A')
      await keyboard.type(typed, {delay: 30})
      await page.locator('.problems li', {hasText: 'has no end'}).waitFor()
      await keyboard.type('Care: none')
      await press('Tab')
      await keyboard.type('\n```')
      await assertSource(typed + '  Care: none\n```')
      // The first Escape may only end a completion that is still being looked for.
      await press('Escape', 'Escape', 'Tab')
      assert.equal(await page.locator('.cm-content:focus').count(), 0)
    }
  ))

test('two tabs keep a draft each', () =>
  usePlayground(tools, async ({cell, keyboard, page}) => {
    await cell('Saw').click()
    await keyboard.type('Bow\n')
    await page.locator('article td', {hasText: 'Bow'}).waitFor()
    const second = await page.context().newPage()
    await second.goto(address)
    await second.getByRole('gridcell', {name: 'Bow'}).click()
    await second.keyboard.type('Axe\n')
    await second.locator('article td', {hasText: 'Axe'}).waitFor()
    await second.close()

    await page.reload()
    await cell('Bow').waitFor()
    await page.getByRole('button', {name: 'Drafts'}).click()
    await page.getByRole('menuitem').first().click()
    await cell('Axe').waitFor()
  }))

test('a block is copied in four forms, and a loss is named', () =>
  usePlayground(
    '> ```csv:table sticky\n> A\n> [b]\n> ```\n\n[b]: /b\n',
    async ({assertSaid, choose, page, readClipboard}) => {
      await page.locator('[role=gridcell] a[href="/b"]').waitFor()
      await choose('Copy as', 'Block')
      await assertSaid('Copied as a block')
      assert.equal(
        await readClipboard(),
        '```csv:table sticky\nA\n[b]\n```\n\n[b]: /b\n'
      )
      await choose('Copy as', 'Pipe table')
      await assertSaid(/pipe table, without .*stick/)
      assert.equal(
        await readClipboard(),
        '| A   |\n| --- |\n| [b] |\n\n[b]: /b\n'
      )
      await choose('Copy as', 'HTML for Markdown')
      await assertSaid('as HTML for Markdown')
      assert.match(await readClipboard(), /^<table[^]*\[b\]: \/b\n$/)
      await choose('Copy as', /^HTML$/)
      await assertSaid('as HTML.')
      assert.match(
        await readClipboard(),
        /^<table[^]*<a href="\/b">b<\/a>[^[]*<\/table>\n$/
      )
    }
  ))

test('a file is saved with its name, its line endings and its mark', () => {
  const text = '\uFEFF' + tools.replaceAll('\n', '\r\n')

  return usePlayground(
    text,
    async ({assertSaid, assertSource, button, cell, keyboard, open, page}) => {
      await cell('Saw').click()
      await keyboard.type('Bow\n')
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button('Save').click()
      ])
      assert.equal(download.suggestedFilename(), 'page.md')
      assert.equal(
        readFileSync(await download.path(), 'utf8'),
        text.replace('Saw', 'Bow')
      )

      await open('tools.csv', 'Tool\r\n2*3*4\r\n')
      await cell('2*3*4').waitFor()
      await open('latin.md', Buffer.from('\né', 'latin1'))
      await assertSaid('latin.md:2: The file is not valid UTF-8')
      await assertSource(fence('- Tool: 2\\*3\\*4'))
    }
  )
})

test('after Open and Undo, Save is for the first file again, also over a reload', () => {
  const text = tools.replaceAll('\n', '\r\n')

  return usePlayground(text, async ({assertSource, button, open, page}) => {
    async function save() {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button('Save').click()
      ])
      return [
        download.suggestedFilename(),
        readFileSync(await download.path(), 'utf8')
      ]
    }

    await open('other.md', 'Other\n')
    await assertSource('Other\n')
    await page.reload()
    await button('Undo').click()
    assert.deepEqual(await save(), ['page.md', text])
    await button('Redo').click()
    assert.deepEqual(await save(), ['other.md', 'Other\n'])
  })
})

test('“Forget these” spares the draft of an open tab', () =>
  usePlayground(tools, async ({button, choose, page}) => {
    await page.locator('article td', {hasText: 'Saw'}).waitFor()

    for (const word of ['Open', 'Closed']) {
      const tab = await page.context().newPage()
      await tab.goto(address)
      await tab.locator('.cm-content').click()
      await tab.keyboard.press('Control+A')
      await tab.keyboard.insertText(word)
      await tab.locator('article p', {hasText: word}).waitFor()
      if (word === 'Closed') await tab.goto('about:blank')
    }

    for (let round = 0; round < 2; round++) {
      await choose('Drafts', 'Forget these')
      await button('Drafts').click()
      assert.match(
        String(await page.getByRole('menuitem').allInnerTexts()),
        /^Open \([^()]*\),Forget these$/
      )
      await page.keyboard.press('Escape')
    }
  }))

test('a reload keeps the text, the history and a cell that is being typed', () =>
  usePlayground(
    tools,
    async ({assertSource, button, cell, choose, keyboard, page}) => {
      await cell('Saw').click()
      await keyboard.type('Bow')
      await page.reload()
      await cell('Bow').waitFor()

      const asked = []
      page.removeAllListeners('dialog').on('dialog', (dialog) => {
        asked.push(dialog.message())
        void dialog.dismiss()
      })
      await choose('Examples', 'Empty page')
      assert.match(String(asked), /^Replace the page/)
      await button('Undo').click()
      await assertSource(tools)
    }
  ))

test('a link carries the page, and leaves the user’s own draft alone', () =>
  usePlayground(
    fence('- 道具: 鋸 🪚'),
    async ({
      assertSaid,
      assertSource,
      button,
      cell,
      keyboard,
      open,
      page,
      readClipboard
    }) => {
      await button('Share').click()
      await assertSaid('Copied a link')
      const link = await readClipboard()
      await open('own.md', tools)
      await page.goto(link)
      await cell('鋸 🪚').click()
      await keyboard.type('Mine\n')
      await page.reload()
      await cell('Mine').waitFor()

      const other = await page.context().newPage()
      await other.goto(address)
      await other.getByRole('gridcell', {name: 'Awl'}).waitFor()
      const again = await page.context().newPage()
      await again.goto(link)
      await again.getByRole('gridcell', {name: 'Mine'}).waitFor()
      await button('Back to my draft').click()
      await cell('Awl').waitFor()
      await assertSource(tools)
    }
  ))

test('a stranger’s page runs no script, fetches nothing unasked, and stays in its pane', () =>
  usePlayground(undefined, async ({button, page, requests}) => {
    const image = 'https://images.invalid/a.png'
    const hostile = [
      '<script>globalThis.ran = true</script>',
      `<img src="${image}" onerror="globalThis.ran = true">`,
      `![alt](${image})`,
      `<picture><source srcset="${image}"></picture>`,
      '[link](javascript:globalThis.ran=true)',
      `<iframe src="${image}"></iframe><link rel="stylesheet" href="${image}"><style>* {background: url(${image})}</style>`,
      `<svg><image href="${image}"/></svg><video poster="${image}"></video><meta http-equiv="refresh" content="0;${image}">`,
      '</td></tr></table><a id="notice" name="grid" style="position: fixed" onfocus="globalThis.ran = true" autofocus>'
    ]
    const styles = {
      position: 'fixed',
      inset: 0,
      zIndex: 9999,
      background: 'red',
      borderImage: `url(${image})`
    }
    const records = [
      ...hostile.map((value) => ({[hostile[1]]: value})),
      {b: {value: 'cover', styles}}
    ]

    await page.goto(
      linkTo(
        `${fence(JSON.stringify(records), 'json:table')}\n${hostile.join('\n\n')}`
      )
    )
    await page.locator('article').getByText('cover').waitFor()
    assert.equal(
      await page.locator('[role=grid] > tbody > tr').count(),
      records.length
    )
    assert.equal(
      await page
        .locator(
          'main :is(img:not([class]), source, iframe, link, meta, script, style, svg, video, [onerror], [onfocus], [href^=javascript])'
        )
        .count(),
      0
    )
    assert.equal(await page.locator('#notice').count(), 1)
    await button('Examples').click()
    await page.keyboard.press('Escape')
    assert.deepEqual(requests, [])

    await page.getByLabel('Load images').check()
    await eventually(() =>
      assert.deepEqual(new Set(requests), new Set([image]))
    )
    await page.locator('article img').first().waitFor({state: 'attached'})
    assert.equal(await page.evaluate(() => globalThis.ran), undefined)
    await page.close()
    requests.length = 0
  }))

test('a link that unpacks to too much, or is cut off, opens the user’s own draft', () =>
  usePlayground(tools, async ({assertSaid, cell, page}) => {
    for (const [link, message] of [
      [linkTo(Buffer.alloc(200e6, 'a')), 'up to 1 MB'],
      [linkTo(tools).slice(0, -9), 'damaged']
    ]) {
      await page.goto(link)
      await assertSaid(message)
      await cell('Saw').waitFor()
    }
  }))

test.run()
