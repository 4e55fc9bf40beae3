import assert from 'node:assert/strict'
import {readdirSync} from 'node:fs'
import path from 'node:path'
import {test} from 'uvu'
import {readText} from '../support/docs.ts'
import {root} from '../support/install.ts'

/** From top to bottom. A package imports only those on later lines. */
const packages = [
  'table-block-cli vscode-table-block',
  'table-block-editor',
  'table-block-service',
  'vitepress-plugin-table-block',
  'astro-table-block docusaurus-plugin-table-block gatsby-remark-table-block markdown-it-table-block',
  'remark-table-block rehype-table-block',
  'mdast-util-table-block',
  'table-block'
]

/** By package, its parts from top to bottom. A part imports only those after it. */
const layers = {
  'mdast-util-table-block':
    'index internal html api convert write expand cells tree',
  'table-block':
    'index internal records basics adapter write compare edit plugin-options block lint fence layout locate shape template format sort languages read style options problems markup page-marks',
  'table-block-service':
    'index script editor check render convert sync config page files',
  'table-block-cli': 'bin run commands lsp files terminal',
  'table-block-editor': 'playground index grid render menu dom'
}

const sourcesOf = (name) =>
  readdirSync(path.join(root, `packages/${name}/src`), {
    recursive: true
  }).filter((file) => file.endsWith('.ts'))
const names = packages.join(' ').split(' ')

function importsIn(name) {
  const folder = `packages/${name}/src`
  return sourcesOf(name).flatMap((file) =>
    [
      ...readText(`${folder}/${file}`).matchAll(
        /(?: from |\bimport\()'([^']+)'/g
      )
    ].map(([, specifier]) => ({file, specifier}))
  )
}

const packagesOf = (name) =>
  new Set(
    importsIn(name).flatMap(({specifier}) =>
      specifier.startsWith('.') ? [] : specifier.split('/')[0]
    )
  )

test('imports run one way between the packages', () => {
  const rank = (name) =>
    packages.findIndex((line) => line.split(' ').includes(name))

  for (const name of readdirSync(path.join(root, 'packages')).filter(
    (one) => !one.endsWith('.json')
  )) {
    assert.notEqual(rank(name), -1, `${name} has no place`)
    for (const other of packagesOf(name))
      assert.ok(
        rank(other) === -1 || rank(other) > rank(name),
        `${name} imports ${other}`
      )
  }
})

for (const [name, order] of Object.entries(layers)) {
  test(`imports run one way in ${name}`, () => {
    const parts = order.split(' ')
    const rank = (file) => parts.indexOf(file.split(/[./]/)[0])

    for (const {file, specifier} of importsIn(name)) {
      assert.notEqual(rank(file), -1, `${file} has no layer`)
      if (!specifier.startsWith('.')) continue
      const target = path.posix.join(path.dirname(file), specifier)
      assert.ok(rank(target) >= rank(file), `${file} imports ${target}`)
    }
  })
}

test('no two files import each other, not even for a type', () => {
  for (const name of names) {
    const pairs = importsIn(name).map(({file, specifier}) => [
      file,
      path.posix.join(path.dirname(file), specifier).replace(/js$/, 'ts')
    ])
    const all = new Set(pairs.map(String))
    assert.deepEqual(
      pairs.filter(([from, to]) => from !== to && all.has(`${to},${from}`)),
      []
    )
  }
})

test('few files outside the languages’ folder test one by name', () => {
  const byName =
    /[!=]== '(?:csv|js|json|tsv|yaml)'|case '(?:csv|js|json|tsv|yaml)'/
  const files = names.flatMap((name) =>
    sourcesOf(name).filter(
      (file) =>
        !file.startsWith('languages') &&
        byName.test(readText(`packages/${name}/src/${file}`))
    )
  )
  assert.ok(files.length <= 5, String(files))
})

test('the core imports the parsers of its languages, and none of Markdown', () => {
  assert.deepEqual(
    packagesOf('table-block'),
    new Set([
      'acorn',
      'character-entities',
      'fastest-levenshtein',
      'github-slugger',
      'html-void-elements',
      'string-width',
      'yaml'
    ])
  )
})

test('the service has no terminal, file system or editor in it', () => {
  assert.deepEqual(
    [...packagesOf('table-block-service')].filter((name) =>
      /^(?:node:|vscode$)/.test(name)
    ),
    []
  )
})

test('the markdown-it plugin needs only the core’s public entry', () => {
  const specifiers = importsIn('markdown-it-table-block').map(
    ({specifier}) => specifier
  )
  assert.deepEqual(
    new Set(specifiers.filter((one) => !one.startsWith('.'))),
    new Set(['table-block'])
  )
})

test.run()
