// Keeps what Chromium ran of our two bundles, in the form in which c8 reads it.
import {randomUUID} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {root} from './install.ts'

const folder = `${root}coverage/browser`
const bundles = [
  'rehype-table-block/dist/client.js',
  'table-block-editor/dist/playground.js'
]
  .map((name) => `${root}packages/${name}`)
  .filter((file) => existsSync(file))
  .map((file) => ({file, start: readFileSync(file, 'utf8').slice(0, 500)}))
const seen = new Set()

/** Runs `use`, and records what it covers in `page`. */
export async function withCoverage(page, use) {
  await page.coverage.startJSCoverage({resetOnNavigation: false})
  await use()
  if (page.isClosed()) return
  mkdirSync(folder, {recursive: true})

  for (const {functions, source = ''} of await page.coverage.stopJSCoverage()) {
    const {file} = bundles.find(({start}) => source.startsWith(start)) ?? {}
    if (!file) continue
    const url = pathToFileURL(file).href
    const result = [{url, functions: withoutEscapes(functions, source)}]
    const cache = seen.has(file) ? {} : {[url]: {data: readMap(url)}}
    seen.add(file)
    writeFileSync(
      `${folder}/${randomUUID()}.json`,
      JSON.stringify({result, 'source-map-cache': cache})
    )
  }
}

function readMap(url) {
  const map = JSON.parse(readFileSync(new URL(url + '.map'), 'utf8'))
  // Given URLs, c8 leaves out what ran, and reports every line as covered.
  return {
    ...map,
    sources: map.sources.map((name) => fileURLToPath(new URL(name, url)))
  }
}

/** In a page, the script has some `<` written as escapes, which moves all that follows. */
function withoutEscapes(functions, source) {
  const escapes = [...source.matchAll(/\\x3C(?=!--|script)/gi)]
  const move = (offset) =>
    offset - 3 * escapes.filter(({index}) => index < offset).length
  return functions.map((one) => ({
    ...one,
    ranges: one.ranges.map(({count, endOffset, startOffset}) => ({
      count,
      startOffset: move(startOffset),
      endOffset: move(endOffset)
    }))
  }))
}
