// A site's dev server, on loopback.
import assert from 'node:assert/strict'
import {once} from 'node:events'
import {createServer} from 'node:net'
import process from 'node:process'
import {setTimeout as wait} from 'node:timers/promises'
import {stripVTControlCharacters} from 'node:util'
import {launchChromium} from './browser.ts'
import {parseHtml} from './render.ts'
import {assertErrorShown} from './site.ts'

const patience = 300_000

/** Starts `command`, which takes `--port`, and checks that each route shows the error of `broken.md`. Gives what it printed. */
export async function assertDevShowsError(site, command, routes) {
  const port = await findPort()
  const server = site.start(...command.split(' '), '--port', String(port))
  const closed = once(server, 'close')
  let output = ''
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => (output += chunk))
  const browser = await launchChromium()

  try {
    const origin = `http://127.0.0.1:${port}`
    const end = Date.now() + patience
    while (!(await fetch(origin).catch(() => {}))) {
      assert.ok(server.exitCode === null && Date.now() < end, output)
      await wait(500)
    }

    for (const route of routes) {
      const page = await browser.newPage()
      page.setDefaultTimeout(patience)
      await page.goto(origin + route)
      const error = page.locator('.table-block-error')
      assertErrorShown(parseHtml(await error.evaluate((one) => one.outerHTML)))
    }
  } finally {
    await browser.close()
    // The minus names the group, which has the server's workers too.
    if (server.exitCode === null) process.kill(-server.pid)
    await closed
  }

  return {output: stripVTControlCharacters(output).replaceAll(/\s+/g, ' ')}
}

async function findPort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  server.close()
  await once(server, 'close')
  return port
}
