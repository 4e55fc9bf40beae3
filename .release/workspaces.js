// What the release scripts know about this repository's packages.
import {readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'

export const root = path.join(import.meta.dirname, '..')

export function readText(file) {
  return readFileSync(path.join(root, file), 'utf8')
}

export function readJson(file) {
  return JSON.parse(readText(file))
}

export function changeText(file, change) {
  writeFileSync(path.join(root, file), change(readText(file)))
}

export function changeJson(file, change) {
  changeText(file, (text) => {
    const data = JSON.parse(text)
    change(data)
    return JSON.stringify(data, undefined, 2) + '\n'
  })
}

/** The packages to publish, each after the siblings that it depends on. */
export function listWorkspaces() {
  const all = readJson('package.json').workspaces.map((folder) => ({
    folder,
    manifest: readJson(`${folder}/package.json`)
  }))
  const withSiblings = (one) => [
    ...all
      .filter(({manifest}) => one.manifest.dependencies?.[manifest.name])
      .flatMap(withSiblings),
    one
  ]
  return [...new Set(all.flatMap(withSiblings))]
}

/** For each entry that the one tarball has under another name: that name, and its own. */
export function listRenamed() {
  const {exports, name: whole} = readJson('package.json')
  const fileOf = (target) => target.default ?? target
  const owners = new Map(
    listWorkspaces().flatMap(({manifest}) =>
      Object.entries(manifest.exports).map(([entry, target]) => [
        `./dist/${manifest.name}${fileOf(target).slice(1)}`,
        manifest.name + entry.slice(1)
      ])
    )
  )
  return Object.entries(exports)
    .map(([entry, target]) => [
      whole + entry.slice(1),
      owners.get(fileOf(target))
    ])
    .filter(([inWhole, own]) => own && own !== inWhole)
}
