import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {root} from './install.ts'
import {gfm} from './render.ts'
import {entries} from './use-packages.ts'

export const pages = [
  'README.md',
  ...readdirSync(path.join(root, 'packages'))
    .filter((name) => !name.endsWith('.json'))
    .map((name) => `packages/${name}/readme.md`),
  ...readdirSync(path.join(root, 'docs'), {recursive: true})
    .filter((name) => name.endsWith('.md') && !name.startsWith('examples'))
    .map((name) => `docs/${name}`)
]

/** The first release gives the packages their `repository`. */
export const isPublished = readText(
  'packages/table-block/package.json'
).includes('"repository"')

/** The same code, for a project that has the one tarball. */
export function forWhole(code) {
  return code.replaceAll(/(?<=')[\w./-]*table-block[\w./-]*(?=')/g, (name) =>
    name in entries ? 'remark-table-block' + entries[name] : name
  )
}

export function readText(file) {
  return readFileSync(path.join(root, file), 'utf8')
}

/** The fences of a page, each with its `title`, and with the `expected` result that follows it. */
export function examplesOf(page) {
  const {children} = gfm().parse(readText(page))

  return children.flatMap((node, index) => {
    if (node.type !== 'code' || isOutput(node)) return []
    const next = children[index + 1]
    return {
      lang: node.lang,
      value: node.value + '\n',
      line: node.position.start.line,
      title: /title="(.+)"/.exec(node.meta)?.[1],
      isForBrowser: node.meta === 'browser',
      isSynced: node.meta === 'synced',
      site: / site=(\S+)/.exec(node.meta)?.[1],
      status: Number(/ exit=(\d)/.exec(next?.meta)?.[1] ?? 0),
      expected: isOutput(next) || isTable(next) ? next : undefined
    }
  })
}

function isTable(node) {
  return node?.type === 'html' && node.value.startsWith('<table')
}

function isOutput(node) {
  return /^output\b/.test(node?.meta)
}
