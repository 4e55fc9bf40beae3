// Bundles the command. As 700 modules, it takes Node longer to load than a long table takes to sync.
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {build} from 'esbuild'

/** Most runs need few of these, and together they take as long to load as all the rest. Each is loaded at its first use. */
const lateLibraries = [
  'acorn',
  'hast-util-from-html',
  'string-width',
  'toml-eslint-parser',
  'yaml'
]

const here = import.meta.dirname
const outdir = path.join(here, 'bin')
rmSync(outdir, {force: true, recursive: true})

const common = {
  absWorkingDir: here,
  bundle: true,
  metafile: true,
  // Names stay, so that a crash has a stack that can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  outdir,
  target: 'node20'
}

// Their builds for browsers are leaner. That of `yaml` for Node reads the environment at each token.
const libraries = await build({
  ...common,
  // A dependency must not reach for `document`.
  conditions: ['worker'],
  entryPoints: Object.fromEntries(lateLibraries.map((name) => [name, name])),
  format: 'cjs',
  outExtension: {'.js': '.cjs'}
})

const command = await build({
  ...common,
  // The dependencies in CommonJS ask for Node's own modules with this.
  banner: {
    js: `import {createRequire as requireFrom} from 'node:module'\nconst require = requireFrom(import.meta.url)`
  },
  entryPoints: {'table-block': 'dist/bin.js'},
  external: lateLibraries.map((name) => `./${name}.cjs`),
  format: 'esm',
  platform: 'node',
  plugins: [{name: 'late-libraries', setup: useStandIns}],
  splitting: true
})

const folders = new Set(
  [libraries, command]
    .flatMap(({metafile}) => Object.values(metafile.outputs))
    .flatMap(({inputs}) => Object.keys(inputs))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
)
writeFileSync(
  path.join(outdir, 'LICENSES.txt'),
  [...folders]
    .toSorted((a, b) => a.localeCompare(b))
    .map((folder) => describe(path.join(here, folder)))
    .join('\n\n')
)

/** A stand-in has a getter for each export of its library. A default export is a function, which it calls. */
function useStandIns({onLoad, onResolve}) {
  const filter = new RegExp(`^(?:${lateLibraries.join('|')})$`)
  onResolve({filter}, ({path: name}) => ({path: name, namespace: 'late'}))
  onLoad({filter, namespace: 'late'}, ({path: name}) => ({
    contents: `
      let library
      const load = () => (library ??= require('./${name}.cjs'))
      module.exports = (...given) => load().default(...given)
      for (const key of ${JSON.stringify(listExports(name))})
        Object.defineProperty(module.exports, key, {enumerable: true, get: () => load()[key]})`
  }))
}

function listExports(name) {
  const library = createRequire(import.meta.url)(`./bin/${name}.cjs`)
  return Object.keys(library).filter((key) => key !== 'default')
}

function describe(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8')
  const {license, name, version} = JSON.parse(read('package.json'))
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(read)
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
