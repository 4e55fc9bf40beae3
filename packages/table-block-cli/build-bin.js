// Bundles the command. As 700 modules, it takes Node longer to load than a long table takes to sync.
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {buildSync} from 'esbuild'

const here = import.meta.dirname
const outdir = path.join(here, 'bin')
rmSync(outdir, {force: true, recursive: true})

const {metafile} = buildSync({
  absWorkingDir: here,
  // The dependencies in CommonJS ask for Node's own modules with this.
  banner: {
    js: `import {createRequire as requireFrom} from 'node:module'\nconst require = requireFrom(import.meta.url)`
  },
  bundle: true,
  entryPoints: {'table-block': 'dist/bin.js'},
  format: 'esm',
  metafile: true,
  // Names stay, so that a crash has a stack that can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  outdir,
  platform: 'node',
  splitting: true,
  target: 'node20'
})

const folders = new Set(
  Object.values(metafile.outputs)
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

function describe(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8')
  const {license, name, version} = JSON.parse(read('package.json'))
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(read)
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
