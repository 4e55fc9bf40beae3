// The published `remark-table-block` is the one tarball, so that publishing changes no import.
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import process from 'node:process'
import {listWorkspaces, readJson, root} from './workspaces.js'

/** Gives a temporary folder to pack in place of the workspace at `folder`. */
export function stageWhole(folder) {
  const stage = mkdtempSync(path.join(tmpdir(), 'table-block-'))
  process.on('exit', () => rmSync(stage, {recursive: true}))
  const own = readJson(`${folder}/package.json`)
  const whole = readJson('package.json')
  const manifest = {
    ...own,
    bin: whole.bin,
    exports: whole.exports,
    dependencies: {...whole.dependencies, ...own.dependencies},
    peerDependencies: whole.peerDependencies,
    peerDependenciesMeta: whole.peerDependenciesMeta,
    // A bundler must keep the style sheets, which are imported for their effect.
    sideEffects: undefined
  }

  writeManifest(stage, manifest)
  for (const file of ['dist', `${folder}/readme.md`, `${folder}/LICENSE`])
    cpSync(path.join(root, file), path.join(stage, path.basename(file)), {
      recursive: true
    })

  for (const {manifest: part} of listWorkspaces()) {
    const home = path.join(stage, 'dist', part.name)
    if (own.dependencies[part.name]) forward(home, part)
    // Node ignores `exports` in a nested manifest, and publint refuses it.
    else writeManifest(home, {...part, exports: undefined})
  }

  return stage
}

function writeManifest(folder, manifest) {
  writeFileSync(
    `${folder}/package.json`,
    JSON.stringify(manifest, undefined, 2)
  )
}

/**
 * Replaces the copy of a sibling with files that re-export the published one.
 * Other packages use it together with our `/internal`, and both must see the same classes.
 */
function forward(home, {exports, name}) {
  rmSync(home, {recursive: true})

  for (const [entry, targets] of Object.entries(exports)) {
    for (const target of Object.values(targets)) {
      const file = path.join(home, target)
      mkdirSync(path.dirname(file), {recursive: true})
      writeFileSync(file, `export * from '${name}${entry.slice(1)}'\n`)
    }
  }
}
