// `npm run release:version -- <version> [--repository <url>]`; docs/contributing.md has the steps around it.
import process from 'node:process'
import {parseArgs} from 'node:util'
import {changeJson, changeText, listWorkspaces, readJson} from './workspaces.js'

const {
  positionals: [version = ''],
  values
} = parseArgs({allowPositionals: true, options: {repository: {type: 'string'}}})
const home = values.repository?.replace(/(?:\.git)?\/?$/, '')

if (
  !/^\d+\.\d+\.\d+(?:-[\da-z.-]+)?$/i.test(version) ||
  (home !== undefined && !home.startsWith('https://'))
) {
  console.error(
    'Expected a version such as 1.2.3, and perhaps --repository with an https URL.'
  )
  process.exit(2)
}

const workspaces = listWorkspaces()
const extension = 'packages/vscode-table-block'
const folders = [...workspaces.map(({folder}) => folder), extension]
const before = readJson('package.json').version

for (const folder of ['.', ...folders])
  changeJson(`${folder}/package.json`, setVersion)

for (const folder of ['.', extension]) {
  changeJson(`${folder}/package-lock.json`, (lock) => {
    lock.version = version
    for (const [key, entry] of Object.entries(lock.packages))
      if (key === '' || folders.includes(key)) setVersion(entry)
  })
}

for (const page of ['docs/installing.md', 'docs/readme-tables.md'])
  changeText(page, (text) =>
    text.replaceAll(`-${before}.tgz`, `-${version}.tgz`)
  )
if (home) for (const folder of folders) linkHome(folder)

console.log(`Set ${folders.length} packages to ${version}.`)

/** Siblings use each other's internal entries, so their ranges are exact. */
function setVersion(manifest) {
  manifest.version = version
  for (const {
    manifest: {name}
  } of workspaces)
    for (const ranges of [manifest.dependencies, manifest.devDependencies])
      if (ranges?.[name]) ranges[name] = version
}

/**
 * Until the first release, a readme has no links, since a relative one leads nowhere on a registry's page.
 * It has no `npm install` either, since a stranger could hold the name.
 */
function linkHome(folder) {
  const {name} = readJson(`${folder}/package.json`)
  changeJson(`${folder}/package.json`, (manifest) => {
    manifest.homepage = `${home}#readme`
    manifest.repository = {
      type: 'git',
      url: `git+${home}.git`,
      directory: folder
    }
  })
  changeText(`${folder}/readme.md`, (text) =>
    text
      .replace(
        /^This package is not published yet\..*/m,
        ['```sh', `npm install ${name}`, '```'].join('\n')
      )
      .replaceAll(
        /\[?`(docs\/[\w/-]+\.md)`(?:\]\(\S*\))?/g,
        (_, page) => `[\`${page}\`](${home}/blob/HEAD/${page})`
      )
      .replaceAll(
        /\]\((?:\S*\/)?([\w-]+\.png)\)/g,
        (_, image) => `](${home}/raw/HEAD/${folder}/${image})`
      )
  )
}
