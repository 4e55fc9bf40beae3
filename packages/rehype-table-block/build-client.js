// Bundles the browser's script and the style sheets.
import {writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {buildSync} from 'esbuild'
import {minify_sync as minify} from 'terser'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))

const [map, script] = buildSync({
  entryPoints: [at('src/client/index.ts')],
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  sourcemap: 'external',
  outfile: at('dist/client.js'),
  write: false
}).outputFiles

// Terser makes it smaller than esbuild can. It also shortens these fields, which never leave the script.
const ownFields =
  /^(?:body|button|direction|factor|field|heading|isRemark|kind|menu|reveal|row|title|translate|units)$/
const result = minify(script.text, {
  module: true,
  ecma: 2020,
  compress: {
    passes: 4,
    pure_getters: true,
    unsafe_arrows: true,
    unsafe_math: true,
    unsafe: true,
    hoist_funs: true
  },
  mangle: {properties: {builtins: true, regex: ownFields}},
  sourceMap: {content: map.text}
})
writeFileSync(script.path, result.code + '\n')
writeFileSync(map.path, result.map)

buildSync({
  entryPoints: [at('src/style.css'), at('src/base.css')],
  bundle: true,
  target: ['chrome111', 'safari16', 'firefox115'],
  outdir: at('.')
})
