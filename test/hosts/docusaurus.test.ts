import assert from 'node:assert/strict'
import {cpSync, readFileSync} from 'node:fs'
import {select} from 'hast-util-select'
import {test} from 'uvu'
import {
  allTables,
  allTablesPages,
  assertAllTables
} from '../support/all-tables.ts'
import {screenshot, visitPage} from '../support/browser.ts'
import {assertControls} from '../support/controls.ts'
import {
  assertHeadingsInFirefox,
  assertNoCards,
  widePage
} from '../support/desktop.ts'
import {assertDevShowsError} from '../support/dev-server.ts'
import {assertLooks} from '../support/looks.ts'
import {
  assertReaderOptions,
  assertStuck,
  readerPages
} from '../support/readers.ts'
import {
  assertReferenceTables,
  referencePages
} from '../support/reference-tables.ts'
import {count} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertFailsTwice,
  assertReported,
  assertWarned,
  content,
  createSite
} from '../support/site.ts'
import {evenHtml} from '../support/syntaxes.ts'

const site = createSite('docusaurus', [
  'docusaurus-plugin-table-block',
  'table-block-cli'
])
site.write({
  'docs/stack.md': readerPages.stack,
  'docs/sticky.md': readerPages.sticky,
  'docs/away.md': content.away,
  'docs/controls.md': content.controls,
  'src/badge.js': content.badge,
  'docs/broken.md': content.broken,
  'docs/care.md': content.care,
  'docs/looks.md': content.looks,
  'docs/picture.png': content.picture,
  'docs/tools.mdx': content.mdx('@site/src/badge.js')
})

const extras = [
  [
    'presets:',
    'onBrokenAnchors: "throw",\ntrailingSlash: true,\nfuture: {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}},\npresets:'
  ],
  ['docs: {', "docs: {routeBasePath: '/', remarkPlugins: [remarkMath]"],
  ['import with', "import remarkMath from 'remark-math'\nimport with"]
]

function build(...changes) {
  site.configure('docusaurus.config.js', ...extras, ...changes)
  site.remove('build', '.docusaurus', 'node_modules/.cache')
  return site.run('docusaurus', 'build')
}

test('the command converts a page of pipe tables', () => {
  site.write({'docs/blocks.md': readFileSync(site.at('docs/pipes.md'))})
  const {output} = site.run(
    'table-block',
    ...'convert docs/blocks.md --mdx --to block --write'.split(' ')
  )
  assert.equal(
    output,
    'docs/blocks.md: 4 tables\nConverted 4 tables in 1 of 1 file.\n'
  )
})

test('the site builds, with its broken pages under `log`', () => {
  const result = build(['(config)', "(config, {report: 'log'})"])
  assertBuilt(result)
  const tree = site.read('build/tools/index.html')
  assertCommonPage(tree, {
    highlight: '.token.keyword',
    image: '[width="96"][src^="data:image/png"]'
  })
  assertComponents(tree)
  assertReported(result, 'docs/broken.md')
  assertErrorShown(site.read('build/broken/index.html'))
})

test('the converted page is the same', () => {
  const [pipes, blocks] = ['pipes', 'blocks'].map((name) =>
    select('.markdown', site.read(`build/${name}/index.html`))
  )
  assert.equal(count('table.table-block', blocks), 4)
  assert.equal(count('.theme-admonition', blocks), 2)
  assert.equal(count('.math-inline, .math-display', blocks), 2)
  assert.equal(evenHtml(blocks), evenHtml(pipes))
})

test('cells have admonitions, and links to Markdown files', () => {
  const tree = site.read('build/index.html')
  assert.equal(count('td > .theme-admonition-tip a[href="/care/"]', tree), 1)
  assert.equal(count('td > .theme-admonition-note', tree), 1)
})

for (const [name, route] of Object.entries({
  docusaurus: '/tools/',
  'docusaurus-admonition': '/'
})) {
  test(`${route} hydrates`, () =>
    visitPage(site.at('build'), route, async (page, logged) => {
      await page.waitForSelector('html[data-has-hydrated=true]')
      await screenshot(page, name)
      assert.deepEqual(logged, [])
    }))
}

test('sticky, stack and rowLinks work under the theme', () =>
  assertReaderOptions(site.at('build'), (name) => `/${name}/`, 'docusaurus', {
    toDark: () => (document.documentElement.dataset.theme = 'dark')
  }))

test('readers can sort and filter, also after a navigation', () =>
  assertControls(site.at('build'), 'docusaurus', {staysLoaded: true}))

test('the mends work under the theme', () =>
  assertLooks(site.at('build'), '/looks/', 'docusaurus'))

test('by default, an error fails the build with `faster`', () => {
  site.remove('docs/looks.md')
  site.configure('docusaurus.config.js', ...extras)
  assertFailsTwice(() => site.run('docusaurus', 'build'), 'docs/broken.md')
  site.remove('docs/broken.md')
})

test('one line serves the pipe tables of each content plugin and locale', async () => {
  const pages = {
    'docs/all.md': allTablesPages.tables,
    'docs/other.md': allTablesPages.other,
    'api/all.md': allTablesPages.tables,
    'api/other.md': allTablesPages.other,
    'blog/all.md': allTablesPages.tables,
    'blog/other.md': allTablesPages.other
  }
  site.write(pages)
  assertBuilt(
    build(
      ['(config)', `(config, ${allTables})`],
      [
        'presets:',
        "i18n: {defaultLocale: 'en', locales: ['en', 'de']},\nplugins: [['content-docs', {id: 'api', path: 'api', routeBasePath: 'api'}]],\npresets:"
      ]
    )
  )
  site.remove('docs/all.md', 'docs/other.md', 'api', 'blog')

  for (const route of ['/', '/api/', '/blog/'])
    await assertAllTables(site.at('build'), route, 'docusaurus')
  await assertAllTables(site.at('build'), '/de/', 'docusaurus-de', 'Filtern')
  const tree = site.read('build/all/index.html')
  assert.equal(count('[data-table-block-stack="20"]', tree), 1)
})

test('plugins that were set up by hand work, and are not added twice', async () => {
  const byHand = site
    .original('by-hand.config.js')
    .replace('presets:', `clientModules: ['./src/tables.js'],\n${extras[0][1]}`)
    .replace('docs: {', "docs: {routeBasePath: '/',")
  const wrapped = `import withTableBlock from 'docusaurus-plugin-table-block'\n${byHand.replace('export default', 'const config =')}\nexport default withTableBlock(withTableBlock(config, {wrapper: true}), {wrapper: true})`
  cpSync(site.at('by-hand'), site.at('.'), {recursive: true})
  site.remove('docs/pipes.md', 'docs/blocks.md')

  for (const config of [byHand, wrapped]) {
    site.write({'docusaurus.config.js': config})
    site.remove('build', '.docusaurus')
    const result = site.run('docusaurus', 'build')
    assertBuilt(result)
    assert.equal(
      count('.table-block-wrapper', site.read('build/controls/index.html')),
      config === wrapped ? 1 : 0
    )
    await assertControls(site.at('build'), 'docusaurus', {staysLoaded: true})
  }

  site.remove('src/tables.js', 'src/theme')
})

test('the guide’s configuration builds without `faster`, as a new site does', () => {
  // Without a home page, every page has a dead link.
  site.write({
    ...referencePages('docs'),
    'docs/wide.md': widePage,
    'docs/warned.md': content.warned,
    'src/pages/index.md': '# Home',
    'docs/tools.mdx': String(content.mdx('@site/src/badge.js')).replace(
      '../care/',
      './care.md'
    )
  })
  site.configure('docusaurus.config.js', ['(config)', `(config, ${allTables})`])
  site.remove(
    'build',
    '.docusaurus',
    'docs/pipes.md',
    'docs/blocks.md',
    'docs/away.md',
    'docs/controls.md'
  )
  assertWarned(site.run('docusaurus', 'build'))
})

test('reference tables show what was typed', () =>
  assertReferenceTables(site.at('build'), '/docs/', 'docusaurus'))

test('a desktop keeps its tables', () =>
  assertNoCards(site.at('build'), '/docs/wide/', 'docusaurus'))

test('the default minifier leaves sticky headings working', async () => {
  await assertHeadingsInFirefox(site.at('build'), '/docs/wide/')
  await visitPage(
    site.at('build'),
    '/docs/sticky/#blade_option_25',
    (page) => assertStuck(page, 'blade_option_25', 'docusaurus'),
    {viewport: {width: 1280, height: 700}}
  )
})

test('an error shows in the dev server, and fails the build', async () => {
  site.remove(...Object.keys(referencePages('docs')))
  site.write({'docs/broken.md': content.broken})
  await assertDevShowsError(
    site,
    'docusaurus start --no-open --host 127.0.0.1',
    ['/docs/broken']
  )
  assertFailsTwice(() => site.run('docusaurus', 'build'), 'docs/broken.md')
  site.remove('docs/broken.md', 'src/pages')
})

test('the one tarball works', async () => {
  site.installWhole()
  site.write({
    'docs/away.md': content.away,
    'docs/controls.md': content.controls,
    'docs/tools.mdx': content.mdx('@site/src/badge.js')
  })
  assertBuilt(build())
  await assertControls(site.at('build'), 'docusaurus', {staysLoaded: true})
})

test.run()
