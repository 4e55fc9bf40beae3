// Debian's browsers, which Playwright cannot drive. Each opens a page that asks our server what to run in its frame.
import assert from 'node:assert/strict'
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import path from 'node:path'
import process from 'node:process'
import {json} from 'node:stream/consumers'
import {setTimeout} from 'node:timers/promises'
import {chromiumFlags, findChromium} from './browser.ts'
import {createFolder} from './install.ts'

const driver = `<!doctype html><body style="margin: 0"><script type="module">
let frame, result = {}
async function open(route, width) {
  frame?.remove()
  frame = Object.assign(document.createElement('iframe'), {src: route, width, height: 600})
  frame.style.border = 0
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve))
}
for (;;) {
  const {route, width, code} = await (await fetch('/next', {method: 'POST', body: JSON.stringify(result)})).json()
  try {
    if (route) await open(route, width)
    else if (width) frame.width = width
    // Observers and scrolling need some frames.
    for (let left = 4; left--; ) await new Promise(requestAnimationFrame)
    // A page's security policy may forbid its own eval.
    const run = new Function('page', '__name', 'with (page) return ' + (code ?? 0))
    result = {value: await run(frame.contentWindow, (value) => value)}
  } catch (error) {
    result = {error: String(error)}
  }
}
</script>`

/** Firefox would call home, so all but the loopback address goes to a proxy that is not there. */
function firefox(preferences = {}) {
  const all = {
    'network.proxy.type': 1,
    'network.proxy.socks': '127.0.0.1',
    'network.proxy.socks_port': 9,
    'network.proxy.socks5_remote_dns': true,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'termsofuse.bypassNotification': true,
    ...preferences
  }
  const lines = Object.entries(all).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`
  )
  const profile = createFolder({'user.js': lines.join('\n')})
  return ['firefox-esr', '--headless', '--no-remote', '--profile', profile]
}

function findMiniBrowser() {
  const folder = `/usr/lib/${process.arch === 'x64' ? 'x86_64' : 'aarch64'}-linux-gnu`
  const own = readdirSync(folder).find((name) => name.startsWith('webkit2gtk-'))
  return path.join(folder, own, 'MiniBrowser')
}

/** By name, the command that opens a URL. */
export const browsers = {
  Chromium: () => [
    findChromium(),
    ...chromiumFlags,
    '--headless',
    '--no-sandbox',
    '--hide-scrollbars',
    '--window-size=1300,800',
    '--remote-debugging-port=0',

    `--user-data-dir=${createFolder()}`
  ],
  Firefox: () => firefox(),
  'Firefox without style queries': () =>
    firefox({'layout.css.style-queries.enabled': false}),
  WebKit: () => [
    'xvfb-run',
    '-a',
    '-s',
    '-screen 0 1300x800x24',
    findMiniBrowser(),
    '--geometry=1300x800'
  ]
}

/** Starts a browser on the pages of `folder`. */
export async function startBrowser(name, folder) {
  let waiting
  let hear
  const answer = () =>
    Promise.race([
      new Promise((resolve) => (hear = resolve)),
      setTimeout(90_000, {error: `${name} does not answer`}, {ref: false})
    ])
  const server = createServer(async (request, response) => {
    if (request.url === '/next') {
      waiting = response
      return hear(await json(request))
    }

    response.setHeader('content-type', 'text/html; charset=utf-8')
    const isPage = request.url.endsWith('.html')
    response.end(isPage ? readFileSync(path.join(folder, request.url)) : driver)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  const [program, ...words] = browsers[name]()
  const started = answer()
  const child = spawn(
    program,
    [...words, `http://127.0.0.1:${server.address().port}/`],
    {
      detached: true,
      env: {...process.env, HOME: createFolder()},
      stdio: 'ignore'
    }
  )
  assert.deepEqual(await started, {})

  async function send(order) {
    const answered = answer()
    waiting.end(JSON.stringify(order))
    const {error, value} = await answered
    assert.equal(error, undefined)
    return value
  }

  return {
    open: (route, width) => send({route, width}),
    resize: (width) => send({width}),
    /** Runs a function in the page. */
    run: (use, given) => send({code: `(${use})(${JSON.stringify(given)})`}),
    async close() {
      process.kill(-Number(child.pid))
      await once(child, 'exit')
      server.closeAllConnections()
      server.close()
    }
  }
}
