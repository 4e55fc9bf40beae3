// The current package managers, and a registry on the loopback address. `CLIENTS=folder` keeps them there.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {cpSync} from 'node:fs'
import {createServer} from 'node:net'
import path from 'node:path'
import process from 'node:process'
import {installProgram} from './conda.ts'
import {createFolder, install, root, succeed} from './install.ts'

const home = process.env.CLIENTS ?? createFolder()
cpSync(`${root}test/programs/clients`, home, {recursive: true})
const node = installProgram('nodejs=24', `${home}/.conda`)
install(home, [])

// Yarn would take an older tarball of the same version from its cache.
const env = {
  CI: '1',
  PATH: [`${home}/node_modules/.bin`, node, process.env.PATH].join(
    path.delimiter
  ),
  YARN_CACHE_FOLDER: createFolder()
}

/** Runs lines as a user would type them. `pnpm` is version 12, and `pnpm_10` the older one. */
export function type(lines, cwd) {
  const older = `pnpm_10() { node "${home}/node_modules/pnpm-10/bin/pnpm.cjs" "$@"; }`
  return succeed('sh', ['-ec', `${older}\n${lines}`], {cwd, env})
}

/** Anyone may publish there. It passes on only the names that are not ours. */
export async function startRegistry() {
  const address = `127.0.0.1:${await findPort()}`
  const folder = createFolder({
    'config.yaml': JSON.stringify({
      listen: address,
      log: {type: 'stdout', level: 'warn'},
      packages: {
        '*table-block*': {access: '$all', publish: '$all'},
        '**': {access: '$all', proxy: 'usual'}
      },
      storage: 'storage',
      uplinks: {
        usual: {
          url: succeed('npm', ['config', 'get', 'registry']).stdout.trim()
        }
      },
      web: {enable: false}
    })
  })
  const child = spawn('verdaccio', ['--config', 'config.yaml'], {
    cwd: folder,
    env: {...process.env, ...env},
    stdio: ['ignore', 'ignore', 'inherit', 'ipc']
  })
  process.on('exit', () => child.kill())
  // It tells its parent when it listens.
  await Promise.race([once(child, 'message'), once(child, 'exit')])
  if (child.exitCode !== null) throw new Error('The registry did not start')

  return {
    npmrc: `registry=http://${address}/\n//${address}/:_authToken=none\n`,
    url: `http://${address}/`,
    stop: () => child.kill()
  }
}

async function findPort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return port
}
