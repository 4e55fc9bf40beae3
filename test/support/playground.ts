// The playground, opened from disk in a browser that has no network.
import assert from 'node:assert/strict'
import {pathToFileURL} from 'node:url'
import axe from 'axe-core'
import {launchChromium} from './browser.ts'
import {withCoverage} from './coverage.ts'
import {root} from './install.ts'
import {eventually} from './workbench.ts'

export const playgroundFile = `${root}packages/table-block-editor/dist/playground.html`
export const address = pathToFileURL(playgroundFile).href
export const fence = (body, tag = 'yaml:table') =>
  `\`\`\`${tag}\n${body}\n\`\`\`\n`

let browser

export async function closeBrowser() {
  await browser?.close()
}

/** Opens `text` as a file, unless it is absent. An error on the page, or a request, fails the test. */
export async function usePlayground(text, use, options = {}) {
  browser ??= await launchChromium()
  const context = await browser.newContext({
    offline: true,
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: {width: 1280, height: 800},
    ...options
  })
  const faults = []
  const requests = []

  try {
    context.setDefaultTimeout(10_000)
    // tsx puts calls of this into the functions that tests send to the page.
    await context.addInitScript('globalThis.__name = (value) => value')
    context.on('weberror', (error) => faults.push(String(error.error().stack)))
    context.on(
      'console',
      (message) =>
        /^(?:error|warning)$/.test(message.type()) &&
        !message.text().includes('ERR_INTERNET') &&
        faults.push(message.text())
    )
    context.on(
      'request',
      (request) =>
        /^(?:blob|data):|playground\.html/.test(request.url()) ||
        requests.push(request.url())
    )
    const page = await context.newPage()
    const tools = useTools(page)
    page.on('dialog', (dialog) => void dialog.accept())
    await withCoverage(page, async () => {
      await page.goto(address)
      await page.locator('article h1').waitFor({state: 'attached'})
      if (text !== undefined) await tools.open('page.md', text)
      await use({...tools, requests})
    })
    assert.deepEqual([...faults, ...requests], [])
  } finally {
    await context.close()
  }
}

function useTools(page) {
  const {keyboard} = page
  const button = (name) => page.getByRole('button', {name, exact: true})
  const readSource = () =>
    page.evaluate(() => {
      dispatchEvent(new Event('beforeunload'))
      return JSON.parse(
        sessionStorage.getItem('table-block-playground' + location.hash)
      ).state.doc
    })

  return {
    button,
    keyboard,
    page,
    readSource,
    cell: (name) => page.getByRole('gridcell', {name, exact: true}),
    async open(name, content) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        button('Open').click()
      ])
      await chooser.setFiles({
        name,
        mimeType: 'text/plain',
        buffer: Buffer.from(content)
      })
      await page
        .locator('#notice', {hasText: name.replace(/\.\w+$/, '')})
        .waitFor()
      await page
        .locator('article h1', {hasText: 'A first table'})
        .waitFor({state: 'detached', timeout: 60_000})
    },
    async press(...keys) {
      for (const key of keys) await keyboard.press(key)
    },
    async choose(menu, item) {
      await button(menu).click()
      await page.getByRole('menuitem', {name: item}).click()
    },
    async paste(text, html) {
      await page.evaluate(
        (types) => navigator.clipboard.write([new ClipboardItem(types)]),
        {'text/plain': text, ...(html && {'text/html': html})}
      )
      await keyboard.press('Control+V')
    },
    readClipboard: (type = 'text/plain') =>
      page.evaluate(
        async (wanted) =>
          (await (await navigator.clipboard.read())[0].getType(wanted)).text(),
        type
      ),
    assertSource: (expected) =>
      eventually(
        async () => assert.equal(await readSource(), expected),
        Date.now() + 5000
      ),
    async assertFocus(expected) {
      assert.equal(
        await page.evaluate(() => document.activeElement.innerText),
        expected
      )
    },
    assertSaid: (pattern) =>
      page.getByRole('status').filter({hasText: pattern}).waitFor(),
    async assertAccessible() {
      await page.evaluate(axe.source)
      const {violations} = await page.evaluate('axe.run()')
      assert.deepEqual(
        violations.map(
          ({id, nodes: [node]}) =>
            `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`
        ),
        []
      )
    }
  }
}
