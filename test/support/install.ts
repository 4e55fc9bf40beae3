// Uses the packages as a user would: packed, and installed outside the checkout.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import process from 'node:process'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {stripVTControlCharacters} from 'node:util'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const folders = []
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, {force: true, recursive: true})
})

/** A new folder with `files` in it, removed at exit. */
export function createFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'table-block-')))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    mkdirSync(path.dirname(file), {recursive: true})
    writeFileSync(file, content)
  }
}

export function execute(command, words, {env = {}, ...options} = {}) {
  // npm tells its scripts where this project is, which would mislead an npm elsewhere.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:package|lifecycle|config_local)|NODE_V8_COVERAGE)/.test(name)
  )
  const {status, stdout, stderr, error} = spawnSync(command, words, {
    cwd: root,
    encoding: 'utf8',
    env: {...Object.fromEntries(inherited), ...env},
    maxBuffer: Infinity,
    timeout: 20 * 60_000,
    ...options
  })
  if (error) throw error
  return {
    status,
    stdout,
    stderr,
    output: stripVTControlCharacters(stdout + stderr)
  }
}

export function succeed(command, words, options = {}) {
  const result = execute(command, words, options)
  assert.equal(
    result.status,
    0,
    `${command} ${words.join(' ')}\n${result.output}`
  )
  return result
}

/** Ends the run with one line, where each test would fail with a stack. */
export function needProgram(name, purpose) {
  if (!spawnSync(name, ['--version']).error) return
  console.error(`This suite needs \`${name}\` on the PATH, ${purpose}.`)
  process.exit(1)
}

/** The tarball of each workspace, by package name. */
export function pack() {
  const folder = createFolder()
  const {stdout} = succeed('npm', [
    'pack',
    '--workspaces',
    '--json',
    '--pack-destination',
    folder
  ])
  return Object.fromEntries(
    JSON.parse(stdout).map(({name, filename}) => [
      name,
      path.join(folder, filename)
    ])
  )
}

/** The one tarball that has all the packages. */
export function packWhole() {
  const folder = createFolder()
  const {stdout} = succeed('npm', [
    'pack',
    '--ignore-scripts',
    '--json',
    '--pack-destination',
    folder
  ])
  return path.join(folder, JSON.parse(stdout)[0].filename)
}

/** The git URL of a new repository that holds the checkout as it is now. */
export function createGitUrl() {
  needProgram('git', 'to install from a git URL')
  const folder = createFolder()
  const {stdout} = succeed('git', [
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
    '-z'
  ])

  for (const file of stdout.split('\0')) {
    const from = path.join(root, file)
    if (file && existsSync(from)) cpSync(from, path.join(folder, file))
  }

  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false'
  ]
  for (const step of ['init', 'add .', 'commit -m test']) {
    succeed('git', [...identity, ...step.split(' ')], {cwd: folder})
  }

  return `git+${pathToFileURL(folder).href}`
}

export function install(folder, specifiers) {
  succeed(
    'npm',
    [
      'install',
      '--no-audit',
      '--no-fund',
      '--no-package-lock',
      '--no-save',
      '--prefer-offline',
      ...specifiers
    ],
    {cwd: folder}
  )
}

/** Installs the one tarball, and gives the folder that has the command. */
export function installCommand() {
  const folder = createFolder({'package.json': '{}'})
  install(folder, [packWhole()])
  return path.join(folder, 'node_modules/.bin')
}
