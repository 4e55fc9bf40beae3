// A real VS Code, served to Chromium. `VSCODE=folder` keeps it there, which saves installing again.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync} from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import {launchChromium} from './browser.ts'
import {installProgram} from './conda.ts'
import {createFolder, root, succeed, writeFiles} from './install.ts'

const home = process.env.VSCODE
  ? path.resolve(process.env.VSCODE)
  : createFolder()
const server = `${home}/node_modules/code-server`
const node = `${home}/conda/bin/node`

/** Gives the folder of its built-in extensions. */
export function installVscode() {
  if (!existsSync(`${server}/lib/vscode/node_modules`)) {
    const env = {PATH: path.dirname(node) + path.delimiter + process.env.PATH}
    const install = (cwd, ...words) =>
      succeed('npm', ['install', '--no-audit', '--no-fund', ...words], {
        cwd,
        env
      })
    writeFiles(home, {'package.json': '{"private": true}'})
    installProgram('nodejs=24', `${home}/conda`)
    install(home, '--ignore-scripts', 'code-server@4.139.1')
    install(`${server}/lib/vscode`, '--ignore-scripts', '--omit=dev')
  }

  return `${server}/lib/vscode/extensions`
}

/** Starts it with the packaged extension, on a folder that has `files`. */
export async function startVscode(files, settings) {
  installVscode()
  const workspace = createFolder(files)
  const data = createFolder()
  const env = {
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: `${data}/config`,
    XDG_DATA_HOME: `${data}/data`
  }
  const words = [
    `${server}/out/node/entry.js`,
    '--user-data-dir',
    `${data}/user`,
    '--extensions-dir',
    `${data}/extensions`
  ]
  const flags =
    '--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust --disable-proxy --disable-getting-started-override'
  writeFiles(data, {'user/User/settings.json': JSON.stringify(settings)})
  succeed(
    node,
    [
      ...words,
      '--install-extension',
      `${root}packages/vscode-table-block/table-block.vsix`
    ],
    {env}
  )

  const child = spawn(node, [...words, ...flags.split(' ')], {
    detached: true,
    env: {...process.env, ...env},
    stdio: ['ignore', 'pipe', 'ignore']
  })
  const kill = () => {
    if (child.exitCode === null && child.signalCode === null)
      process.kill(-Number(child.pid), 'SIGKILL')
  }
  process.prependListener('exit', kill)
  process
    .once('SIGINT', () => process.exit(130))
    .once('SIGTERM', () => process.exit(143))

  const host = await new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error('VS Code did not start')))
    child.stdout.on('data', (chunk) => {
      const [address] = /127\.0\.0\.1:\d+/.exec(chunk) ?? []
      if (address) resolve(address)
    })
  })
  const browser = await launchChromium(
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
  )
  const page = await browser.newPage({
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: {width: 1280, height: 720}
  })
  page.setDefaultTimeout(60_000)

  return {
    settings,
    page,
    workspace,
    async load(file) {
      const payload = JSON.stringify([
        ['openFile', `vscode-remote://${host}${workspace}/${file}`]
      ])
      await page.goto(
        `http://${host}/?${new URLSearchParams({folder: workspace, payload})}`
      )
      await page.locator('.view-line').first().waitFor()
    },
    async stop() {
      await browser.close()
      kill()
      await once(child, 'close')
    }
  }
}
