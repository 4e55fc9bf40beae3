// Writes the playground as one file, with its script, its styles and its examples inside.
import {createHash} from 'node:crypto'
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {buildSync} from 'esbuild'

const here = (name) => path.join(import.meta.dirname, name)
const examples = readdirSync(here('examples'))
  .toSorted()
  .map((name) => readFileSync(here(`examples/${name}`), 'utf8'))

function bundle(entry, name) {
  const outfile = here(`dist/${name}`)
  buildSync({
    bundle: true,
    // The script also runs as its own worker, so a dependency must not reach for `document` as it loads.
    conditions: ['worker'],
    define: {EXAMPLES: JSON.stringify(examples)},
    entryPoints: [here(`src/playground/${entry}`)],
    minify: true,
    outfile,
    // The browser suite measures its coverage by this.
    sourcemap: 'external',
    target: 'es2022'
  })
  return readFileSync(outfile, 'utf8')
}

// Inside a script element, these two would change where the element ends.
const script = bundle('start.ts', 'playground.js').replaceAll(
  /<(?=!--|script)/gi,
  '\\x3C'
)
const parts = {
  hash: createHash('sha256').update(script).digest('base64'),
  script: `<script id="program">${script}</script>`,
  style: `<style>${bundle('playground.css', 'playground.css')}</style>`
}

writeFileSync(
  here('dist/playground.html'),
  readFileSync(here('src/playground/playground.html'), 'utf8').replaceAll(
    /<!-- (script|style) -->|\{(hash)\}/g,
    (_, element, word) => parts[element ?? word]
  )
)
