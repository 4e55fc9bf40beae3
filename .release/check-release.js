// `npm run release:check [folder]` packs and checks every package, and prints how to publish them. It publishes nothing.
import {spawnSync} from 'node:child_process'
import {mkdirSync} from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import {stageWhole} from './stage-whole.js'
import {listWorkspaces, readJson, readText, root} from './workspaces.js'

const destination = path.resolve(process.argv[2] ?? path.join(root, 'release'))
const {name: whole, version} = readJson('package.json')
const workspaces = listWorkspaces()
const tag = version.includes('-') ? ' --tag next' : ''
const commands = []
mkdirSync(destination, {recursive: true})

for (const {folder, manifest} of workspaces) {
  const faults = findFaults(folder, manifest)
  if (faults.length === 0)
    faults.push(
      ...pack(
        manifest.name === whole ? stageWhole(folder) : `--workspace=${folder}`
      )
    )
  console.log(`${faults.length > 0 ? 'not ok' : 'ok'} ${manifest.name}`)
  for (const fault of faults) console.log(`  ${fault}`)
  if (faults.length > 0) process.exitCode = 1
}

if (workspaces.some(({manifest}) => !manifest.repository))
  console.log(
    '\nThe readmes do not link to the manual yet. Give `release:version` the `--repository`.'
  )
if (!process.exitCode)
  console.log(
    `\nNothing was published. To publish, run these in order:\n\n${commands.join('\n')}`
  )

function findFaults(folder, {dependencies = {}, version: own}) {
  const prose = readText(`${folder}/readme.md`).replaceAll(
    /^(`{3,})[^]*?^\1$/gm,
    ''
  )

  return [
    own !== version && `Its version is ${own}, and not ${version}.`,
    ...workspaces.map(
      ({manifest: {name}}) =>
        (dependencies[name] ?? version) !== version &&
        `It asks for ${name} ${dependencies[name]}, and not ${version}.`
    ),
    ...[...prose.matchAll(/\]\((?!#|https:)(.*?)\)/g)].map(
      ([, url]) => `The readme's link to ${url} would not work on a registry.`
    )
  ].filter(Boolean)
}

/** Packs a folder or a workspace, and gives what is wrong with the tarball. */
function pack(source) {
  const packed = run('npm', [
    'pack',
    '--json',
    source,
    `--pack-destination=${destination}`
  ])
  if (packed.fault) return [packed.fault]
  const [{filename, files}] = JSON.parse(packed.stdout)
  const tarball = path.join(destination, filename)
  commands.push(`npm publish ${tarball}${tag}`)

  return [
    !files.some((file) => file.path === 'LICENSE') && 'It has no LICENSE.',
    run('node_modules/.bin/publint', ['--strict', tarball]).fault,
    run('node_modules/.bin/attw', [
      tarball,
      '--profile=esm-only',
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'base.css',
      'grid.css',
      'style.css'
    ]).fault
  ].filter(Boolean)
}

function run(command, words) {
  const {error, status, stderr, stdout} = spawnSync(command, words, {
    cwd: root,
    encoding: 'utf8'
  })
  return {
    stdout,
    fault: status !== 0 && `${command} failed: ${error ?? stdout + stderr}`
  }
}
