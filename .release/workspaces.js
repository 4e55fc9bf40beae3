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
