import assert from 'node:assert/strict'
import {readdirSync} from 'node:fs'
import path from 'node:path'
import {test} from 'uvu'
import {readText} from './support/docs.ts'
import {root} from './support/install.ts'

const util = 'packages/mdast-util-table-block/src'

/** By folder, its parts from top to bottom. A part imports only those after it. */
const layers = {
  [util]: 'index internal html api convert write expand cells tree format',
  [`${util}/format`]:
    'adapter-options block layout locate align-text shape read style options problems',
  'packages/table-block-cli/src':
    'internal bin run commands files terminal document'
}

function importsIn(folder) {
  return readdirSync(path.join(root, folder), {recursive: true})
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [
        ...readText(`${folder}/${file}`).matchAll(
          /(?: from |\bimport\()'([^']+)'/g
        )
      ].map(([, specifier]) => ({file, specifier}))
    )
}

for (const [folder, order] of Object.entries(layers)) {
  test(`imports run one way in ${folder}`, () => {
    const parts = order.split(' ')
    const rank = (file) => parts.indexOf(file.split(/[./]/)[0])

    for (const {file, specifier} of importsIn(folder)) {
      assert.notEqual(rank(file), -1, `${file} has no layer`)
      if (!specifier.startsWith('.')) continue
      const target = path.posix.join(path.dirname(file), specifier)
      assert.ok(rank(target) >= rank(file), `${file} imports ${target}`)
    }
  })
}

test('the core imports the parsers of its languages, and none of Markdown', () => {
  const packages = importsIn(`${util}/format`)
    .map(({specifier}) => specifier.split('/')[0])
    .filter((name) => !name.startsWith('.'))
  assert.deepEqual(
    new Set(packages),
    new Set([
      'acorn',
      'fastest-levenshtein',
      'github-slugger',
      'html-tag-names',
      'yaml'
    ])
  )
  assert.doesNotMatch(
    readText(`${util}/internal/core.ts`),
    / from '(?!\.\.\/format\/)/
  )
})

test.run()
