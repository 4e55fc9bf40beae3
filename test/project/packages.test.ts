import assert from 'node:assert/strict'
import {readdirSync} from 'node:fs'
import {runInNewContext} from 'node:vm'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {test} from 'uvu'
import {readText} from '../support/docs.ts'
import {root} from '../support/install.ts'

const main = JSON.parse(readText('package.json'))
const manifests = main.workspaces.map((folder) => ({
  folder,
  ...JSON.parse(readText(`${folder}/package.json`))
}))
const names = manifests.map(({name}) => name)

for (const {
  folder,
  name,
  bin,
  dependencies,
  devDependencies,
  peerDependencies,
  peerDependenciesMeta
} of manifests) {
  test(`${name} depends on what it imports, and on nothing else`, () => {
    const imported = readdirSync(`${root}/${folder}/src`, {recursive: true})
      // The playground is bundled, and not published.
      .filter((file) => file.endsWith('.ts') && !file.startsWith('playground'))
      .flatMap((file) => [
        ...readText(`${folder}/src/${file}`).matchAll(
          /(?: from '|resolve\(`)(?!node:)((?:@[\w-]+\/)?[\w-]+)[^'`]*['`]/gm
        )
      ])
      // The site's bundler gives these.
      .filter(([, specifier]) => !/^(?:@docusaurus\/|vue$)/.test(specifier))
      .map(([, specifier]) =>
        specifier.replace(/^(?:hast|mdast)$/, '@types/$&')
      )
    // The command is bundled with what it imports.
    const bundled = bin && devDependencies
    assert.deepEqual(
      new Set(imported),
      new Set(
        Object.keys({...dependencies, ...bundled, ...peerDependencies}).filter(
          (one) => !peerDependenciesMeta?.[one]
        )
      )
    )
  })
}

test('each adapter’s peer range takes the version of its host that is tested', () => {
  const hosts = {
    'astro-table-block': ['astro', 'astro'],
    'docusaurus-plugin-table-block': ['docusaurus', '@docusaurus/core'],
    'vitepress-plugin-table-block': ['vitepress', 'vitepress'],
    'gatsby-remark-table-block': ['gatsby', 'gatsby-transformer-remark'],
    'markdown-it-table-block': ['../..', 'markdown-it']
  }

  for (const [adapter, [site, host]] of Object.entries(hosts)) {
    const tested = JSON.parse(readText(`test/hosts/${site}/package.json`))
    const [major] = /\d+/.exec(
      {...tested.dependencies, ...tested.devDependencies}[host]
    )
    const {peerDependencies} = manifests.find(({name}) => name === adapter)
    assert.ok(peerDependencies[host].includes(`^${major}.`), adapter)
  }
})

test('the root, which is the one tarball, repeats the workspaces’ dependencies', () => {
  const isInRoot = ([name]) =>
    !names.includes(name) && !main.peerDependencies[name]
  const wanted = manifests
    .flatMap(({dependencies}) => Object.entries(dependencies))
    .filter(isInRoot)
  const toSet = (entries) => new Set(entries.map(String))
  assert.deepEqual(toSet(Object.entries(main.dependencies)), toSet(wanted))
})

function bundleForBrowser(contents) {
  return buildSync({
    bundle: true,
    metafile: true,
    platform: 'browser',
    stdin: {contents, resolveDir: root},
    write: false
  })
}

test('the plugin pair bundles for a browser, and runs with no Node globals', () => {
  const contents = `
    import {unified} from 'unified'
    import remarkParse from 'remark-parse'
    import remarkRehype from 'remark-rehype'
    import rehypeStringify from 'rehype-stringify'
    import remarkTableBlock from 'remark-table-block'
    import rehypeTableBlock from 'rehype-table-block'
    const plugins = [remarkParse, remarkTableBlock, remarkRehype, rehypeTableBlock, rehypeStringify]
    globalThis.html = String(unified().use(plugins).processSync(markdown))`
  const {metafile, outputFiles} = bundleForBrowser(contents)
  const window = {
    // A dependency makes an element to decode entities with.
    document: {createElement: () => ({})},
    markdown:
      '```table\n- a: {value: b, styles: {top: 0}}\n```\n```csv:table\nc\n語\n```',
    structuredClone,
    TextDecoder,
    TextEncoder
  }

  runInNewContext(outputFiles[0].text, window)
  assert.match(window.html, /<td style="top: 0">b<\/td>[^]*<td>語<\/td>/)
  assert.doesNotMatch(Object.keys(metafile.inputs).join(), /parse5/)
})

test('the markdown-it plugin bundles for a browser, with nothing of unified', () => {
  const contents = `
    import MarkdownIt from 'markdown-it'
    import tableBlock from 'markdown-it-table-block'
    globalThis.html = new MarkdownIt().use(tableBlock).render(markdown, {path: 'a.md'})`
  const {metafile, outputFiles} = bundleForBrowser(contents)
  const window = {
    atob,
    markdown: '```csv:table\nc\n*語*\n```',
    TextDecoder,
    TextEncoder
  }

  runInNewContext(outputFiles[0].text, window)
  assert.match(window.html, /<td><em>語<\/em><\/td>/)
  assert.deepEqual(
    Object.keys(metafile.inputs).filter((file) =>
      /node_modules\/(?:micromark|unified|unist|vfile|[mh]d?ast)/.test(file)
    ),
    []
  )
})

test('the full style sheet has the mends of the small one', () => {
  const full = readText('packages/rehype-table-block/style.css')
  assert.match(full, /border-collapse[^]*\.table-block-error/)
  assert.doesNotMatch(full, /@import/)
})

test('the browser’s script is one file of under 10 kB gzipped', () => {
  const code = readText('packages/rehype-table-block/dist/client.js')
  assert.ok(gzipSync(code).length < 10_000)
  assert.doesNotMatch(code, /\bimport\b|<\/script/)
})

test('`engines` asks for a Node that every dependency takes', () => {
  const {packages} = JSON.parse(readText('package-lock.json'))
  const leastOf = ({engines}) => /\d+(?:\.\d+)?/.exec(engines?.node)?.[0] ?? '0'
  const needed = Object.entries(packages)
    .filter(
      ([folder, {dev, devOptional, optional}]) =>
        folder.includes('node_modules') && !dev && !devOptional && !optional
    )
    .map(([, manifest]) => leastOf(manifest))
    .toSorted(new Intl.Collator('en', {numeric: true}).compare)
  for (const manifest of [main, ...manifests])
    assert.equal(leastOf(manifest), needed.at(-1), manifest.name)
})

test('no style makes each row or cell search its whole table', () => {
  const css = readText('packages/rehype-table-block/style.css')
  const selectors = css.replaceAll(/\/\*[^]*?\*\/|\s/g, '').split(/[{}]/)
  const search = /\.table-block:has\(>\*>tr>.*\)>\*>tr/
  assert.deepEqual(
    selectors.filter((one) => search.test(one)),
    []
  )
})

test.run()
