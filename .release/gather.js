// Copies all the packages into `dist`, for the one tarball. There they import each other by path, so no client asks a registry for them.
import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {listWorkspaces, readJson, root} from './workspaces.js'

const workspaces = listWorkspaces()
const whole = readJson('package.json').name
const homeOf = (name) => path.join(root, 'dist', name)
/** By the name that it is imported by, the file of each entry. */
const entries = new Map(
  workspaces.flatMap(({manifest: {exports, name}}) =>
    Object.entries(exports).map(([entry, target]) => [
      name + entry.slice(1),
      path.join(homeOf(name), target.default ?? target)
    ])
  )
)
rmSync(homeOf(''), {force: true, recursive: true})

for (const {folder, manifest} of workspaces) {
  const home = homeOf(manifest.name)
  const parts = manifest.files.filter((part) => !part.startsWith('!'))

  for (const part of ['package.json', ...parts])
    cpSync(path.join(root, folder, part), path.join(home, part), {
      filter: (file) => !/\.tsbuildinfo$|dist[/\\]playground/.test(file),
      recursive: true
    })
  for (const file of readdirSync(home, {recursive: true}))
    if (/\.[jt]s$/.test(file)) relink(path.join(home, file))
}

function relink(file) {
  const toPath = (target) =>
    './' + path.relative(path.dirname(file), target).replaceAll(path.sep, '/')
  const text = readFileSync(file, 'utf8')
    .replaceAll(
      /(?<=\b(?:from |import |import\()["'])[\w/.-]+(?=["'])/g,
      (name) =>
        entries.has(name)
          ? toPath(entries.get(name)).replace('./../', '../')
          : name
    )
    // The root has the style sheets and the browser's script under the same names.
    .replaceAll(/(?<=["'`])rehype-table-block(?=\/)/g, whole)
  writeFileSync(file, text)
}
