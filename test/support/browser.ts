import {once} from 'node:events'
import {existsSync, readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import path from 'node:path'
import process from 'node:process'
import {chromium} from 'playwright-core'
import {withCoverage} from './coverage.ts'
import {root} from './install.ts'

const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain'
}

/** Serves `folder` on loopback, and lends `use` the page at `route` and what it logs. */
export async function visitPage(folder, route, use, context = {}) {
  const server = serve(folder)
  await once(server, 'listening')
  const browser = await launchChromium()

  try {
    const page = await browser.newPage({
      viewport: {width: 1000, height: 700},
      ...context
    })
    // tsx puts calls of this into the functions that tests send to the page.
    await page.addInitScript('globalThis.__name = (value) => value')
    const logged = []
    page.on('console', (message) => logged.push(message.text()))
    page.on('pageerror', (error) => logged.push(String(error)))
    const record =
      context.javaScriptEnabled === false ? (_page, run) => run() : withCoverage
    await record(page, async () => {
      await page.goto(`http://127.0.0.1:${server.address().port}${route}`, {
        waitUntil: 'networkidle'
      })
      await use(page, logged)
    })
  } finally {
    await browser.close()
    server.close()
  }
}

export const chromiumFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync'
]

export function launchChromium(...flags) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [...chromiumFlags, ...flags]
  })
}

export function screenshot(page, name, fullPage = true) {
  return page.screenshot({
    fullPage,
    path: path.join(root, 'test/screenshots', name + '.png')
  })
}

function serve(folder) {
  return createServer((request, response) => {
    const {pathname} = new URL(request.url, 'http://127.0.0.1')
    const file = path.join(folder, pathname.replace(/\/$/, '/index.html'))

    if (existsSync(file) && path.extname(file)) {
      response.setHeader(
        'content-type',
        types[path.extname(file)] ?? 'application/octet-stream'
      )
      response.end(readFileSync(file))
    } else {
      // Browsers ask for an icon unbidden, and log its absence.
      response.writeHead(pathname.startsWith('/favicon.') ? 204 : 404).end()
    }
  }).listen(0, '127.0.0.1')
}

export function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) =>
        path.join(folder, name)
      )
    )
    .find((file) => existsSync(file))
  if (!found) throw new Error('Cannot find `chromium` on PATH')
  return found
}
