// Each way in that the guide gives, and the way once we are published, with each package manager.
import assert from 'node:assert/strict'
import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {test} from 'uvu'
import {startRegistry, type} from '../support/clients.ts'
import {examplesOf, readText} from '../support/docs.ts'
import {
  createFolder,
  createGitUrl,
  packWhole,
  writeFiles
} from '../support/install.ts'
import {copyCheckout} from '../support/release.ts'
import {entries, loader} from '../support/use-packages.ts'

const example = examplesOf('docs/hosts/unified.md')[0]
const subpaths = Object.values(entries).map(
  (entry) => 'remark-table-block' + entry
)
const imported = 'rehype-stringify remark-parse remark-rehype unified'
const guide = examplesOf('docs/installing.md')
const lineFor = (start, word) =>
  guide
    .flatMap(({value}) => value.split('\n'))
    .find((line) => line.startsWith(start) && line.includes(word))
const createProject = (files) =>
  createFolder({'package.json': '{"type": "module"}', ...files})
const adds = {
  npm: 'npm install',
  pnpm: 'pnpm add',
  pnpm_10: 'pnpm add',
  yarn: 'yarn add'
}
const withClient = (client, line) => line.replace(/^\w+/, client)

function assertCommandWorks(cwd) {
  writeFiles(cwd, {'data.yml': '- name: Saw\n', 'README.md': '# Tools\n'})
  type(/npx [^`\n]* init [^`\n]*/.exec(readText('README.md'))[0], cwd)
  assert.match(readFileSync(`${cwd}/README.md`, 'utf8'), /\| Saw +\|/)
  assert.match(
    type('npx --no-install table-block render README.md --standalone', cwd)
      .stdout,
    /border-collapse[^]*<td>Saw<\/td>/
  )
}

function assertManualWorks(cwd, names) {
  writeFiles(cwd, {'example.js': example.value, 'load.js': loader(names)})
  assert.equal(
    type('node load.js && node example.js', cwd).stdout.replaceAll('\n', ''),
    example.expected.value.replaceAll('\n', '')
  )
  assertCommandWorks(cwd)
}

function assertWholeWorks(client, cwd) {
  type(withClient(client, `${adds[client]} ${imported} satteri`), cwd)
  assertManualWorks(cwd, subpaths)
}

const clone = path.dirname(packWhole())
const fromClone = (line) => line.replace('/path/to/remark-table-block', clone)

for (const [client, add] of Object.entries(adds)) {
  test(`${client} installs the one tarball`, () => {
    const cwd = createProject()
    type(withClient(client, fromClone(lineFor(add, '.tgz'))), cwd)
    assertWholeWorks(client, cwd)
  })
}

test('installed globally, the command works in any folder', () => {
  const prefix = createFolder()
  const {stdout} = type(
    `export npm_config_prefix=${prefix}
    ${fromClone(lineFor('npm', '--global'))}
    npx --no-install table-block --help`,
    createFolder()
  )
  assert.match(stdout, /table-block sync/)
})

test('the steps of the workflow for GitHub Actions fail on a stale table only', () => {
  const {value} = examplesOf('docs/readme-tables.md').find(({title}) =>
    title?.startsWith('.github')
  )
  const [install, check] = value.match(/(?<=- run: ).*/g)
  const prefix = createFolder()
  const cwd = createFolder({'data.yml': '- name: Saw\n'})
  const run = (line) =>
    type(
      `export npm_config_prefix=${prefix} PATH=${prefix}/bin:$PATH\n${line}`,
      cwd
    )
  cpSync(clone, `${cwd}/tools`, {recursive: true})

  run(`${install} && table-block init data.yml --into README.md && ${check}`)
  writeFiles(cwd, {'data.yml': '- name: Awl\n'})
  assert.match(run(`! ${check}`).output, /Awl/)
})

const fromGit = (start) =>
  lineFor(start, 'git+').replace(/git\+\S+/, createGitUrl())

test('npm installs from a git URL', () => {
  const cwd = createProject({
    '.npmrc': /`(allow-git=\w+)`/.exec(readText('docs/installing.md'))[1]
  })
  type(fromGit('npm'), cwd)
  assertWholeWorks('npm', cwd)
})

test('pnpm installs from a git URL, once it has the leave that it asks for', () => {
  const cwd = createProject()
  const line = fromGit('pnpm')
  const [leave] = /allowBuilds:\n.*/.exec(type(`! ${line}`, cwd).output)
  writeFiles(cwd, {'pnpm-workspace.yaml': leave})
  type(line, cwd)
  assertWholeWorks('pnpm', cwd)
})

const strictly = {
  npm: 'npm install --strict-peer-deps',
  pnpm: 'pnpm add --strict-peer-dependencies --config.hoist=false',
  yarn: 'yarn add'
}
const released = copyCheckout()
let registry

test.after(() => registry?.stop())

test('the commands that a release prints publish every package', async () => {
  registry = await startRegistry()
  released.run('set-version.js 7.0.0 --repository https://git.example/tables')
  const lines = released.run('check-release.js').output.match(/^npm .*/gm)
  const cwd = createFolder({'.npmrc': registry.npmrc, 'package.json': '{}'})
  for (const line of lines)
    assert.match(
      type(`${line} --registry ${registry.url}`, cwd).stdout,
      /^\+ [\w-]+@7\.0\.0$/m
    )
})

for (const [client, add] of Object.entries(strictly)) {
  test(`once published, ${client} installs what the readmes name, with no unmet peer`, () => {
    const names = JSON.parse(released.read('package.json')).workspaces.map(
      (folder) =>
        /^npm install (\S+)$/m.exec(released.read(`${folder}/readme.md`))[1]
    )
    const cwd = createProject({
      '.npmrc': registry.npmrc,
      '.yarnrc': `registry "${registry.url}"\n`
    })
    const {output} = type(
      `${add} ${names.join(' ')} ${imported} satteri --registry ${registry.url}`,
      cwd
    )
    assert.doesNotMatch(output, /(?:unmet|incorrect|missing) peer/i)
    assertManualWorks(cwd, [...Object.keys(entries), ...subpaths])
  })
}

test('once published, `remark-table-block` alone has all that the manual uses', () => {
  const cwd = createProject({'.npmrc': registry.npmrc})
  type(
    `npm install remark-table-block ${imported} satteri --registry ${registry.url}`,
    cwd
  )
  assertManualWorks(cwd, subpaths)
})

test.run()
