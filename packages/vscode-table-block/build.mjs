// The sibling packages and the tools come from the root of the checkout. The manifest has no
// `type`, since the web extension host refuses ES modules.
import {writeFileSync} from 'node:fs'
import {build} from 'esbuild'
import {newBlocks} from '../table-block-service/dist/editor/suggestions.js'
import {grammar} from './src/grammar.ts'

const common = {
  bundle: true,
  external: ['vscode'],
  format: 'cjs',
  logLevel: 'warning',
  minify: true,
  target: 'es2022'
}

await Promise.all([
  build({
    ...common,
    entryPoints: ['src/desktop.ts'],
    outfile: 'dist/desktop.js',
    platform: 'node'
  }),
  // The web extension host is a worker, so a dependency must not reach for `document`.
  build({
    ...common,
    conditions: ['worker'],
    entryPoints: ['src/start.ts'],
    outfile: 'dist/web.js',
    platform: 'browser'
  }),
  build({
    ...common,
    entryPoints: ['src/grid/webview.ts'],
    format: 'iife',
    outfile: 'dist/grid.js'
  }),
  build({
    bundle: true,
    entryPoints: ['grid.css', 'preview.css'],
    outdir: 'dist'
  })
])
writeFileSync('dist/grammar.json', JSON.stringify(grammar))
writeFileSync(
  'dist/snippets.json',
  JSON.stringify(
    Object.fromEntries(
      Object.entries(newBlocks).map(([prefix, snippet]) => [
        prefix,
        {prefix, ...snippet}
      ])
    )
  )
)
