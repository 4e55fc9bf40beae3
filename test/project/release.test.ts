// The release scripts, in a copy of the checkout.
import assert from 'node:assert/strict'
import {cpSync, existsSync} from 'node:fs'
import {test} from 'uvu'
import {readText} from '../support/docs.ts'
import {createFolder, succeed, writeFiles} from '../support/install.ts'
import {copyCheckout} from '../support/release.ts'

test('a new version reaches every package, and they pass their checks in the order to publish', () => {
  const {cwd, read, run} = copyCheckout()
  const home = 'https://git.example/tables'
  // A second run must leave links alone.
  for (const version of ['7.0.0', '7.1.0-beta.1'])
    assert.equal(
      run(`set-version.js ${version} --repository ${home}.git`).status,
      0
    )

  const {status, output} = run('check-release.js')
  assert.equal(status, 0, output)
  const published = [
    ...output.matchAll(
      /^npm publish (.*\/(.*)-7\.1\.0-beta\.1\.tgz) --tag next$/gm
    )
  ]
  const names = published.map(([, , name]) => name)
  assert.equal(names.length, JSON.parse(read('package.json')).workspaces.length)

  for (const [index, [, tarball, name]] of published.entries()) {
    assert.ok(existsSync(tarball))
    const {dependencies} = JSON.parse(read(`packages/${name}/package.json`))
    for (const other of Object.keys(dependencies))
      assert.ok(names.indexOf(other) < index, `${name} is before ${other}`)
    assert.match(
      read(`packages/${name}/readme.md`),
      /[^[]\[`(docs\/\S+)`\]\(https:\/\/git\.example\/tables\/blob\/HEAD\/\1\)[^\]]/
    )
  }

  for (const file of [
    'docs/installing.md',
    'docs/readme-tables.md',
    'packages/vscode-table-block/package.json',
    'packages/vscode-table-block/package-lock.json'
  ])
    assert.match(read(file), /7\.1\.0-beta\.1/, file)

  // Publishing changes no import that the manual shows.
  const [, tarball] = published[names.indexOf('remark-table-block')]
  const unpack = (file) =>
    succeed('tar', ['-xOf', tarball, `package/${file}`]).stdout
  const [ours, whole] = [unpack('package.json'), read('package.json')].map(
    (text) => JSON.parse(text)
  )
  assert.deepEqual([ours.exports, ours.bin], [whole.exports, whole.bin])
  assert.equal(
    unpack('dist/table-block/dist/index.js'),
    "export * from 'table-block'\n"
  )
  assert.equal(read('docs/hosts/astro.md'), readText('docs/hosts/astro.md'))

  // This refuses a lock file that does not agree with the manifests.
  const bare = createFolder()
  cpSync(cwd, bare, {
    recursive: true,
    filter: (file) => !file.endsWith('node_modules')
  })
  succeed('npm', ['ci', '--dry-run', '--offline', '--ignore-scripts'], {
    cwd: bare
  })
})

test('the check names a stale range and a link that a registry cannot follow', () => {
  const {cwd, read, run} = copyCheckout()
  const main = JSON.parse(read('package.json'))
  const folder = 'packages/markdown-it-table-block'
  writeFiles(cwd, {
    'package.json': JSON.stringify({
      ...main,
      workspaces: ['packages/table-block', folder]
    }),
    'packages/table-block/readme.md': '[Format](../../docs/format.md)',
    [`${folder}/package.json`]: read(`${folder}/package.json`).replace(
      /"table-block": ".*?"/,
      '"table-block": "0.0.1"'
    )
  })

  const {status, output} = run('check-release.js')
  assert.equal(status, 1)
  assert.match(
    output,
    /not ok table-block\n.*link to \.\.\/\.\.\/docs\/format\.md.*\nnot ok markdown-it-table-block\n.*asks for table-block 0\.0\.1/
  )
  assert.doesNotMatch(output, /npm publish/)
})

test('a mistyped version changes nothing', () => {
  const {read, run} = copyCheckout()
  const before = read('package.json')
  assert.equal(run('set-version.js v1.2').status, 2)
  assert.equal(read('package.json'), before)
})

test.run()
