import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {
  allTables,
  allTablesPages,
  assertAllTables
} from '../support/all-tables.ts'
import {screenshot, visitPage} from '../support/browser.ts'
import {assertControls} from '../support/controls.ts'
import {assertNoCards, widePage} from '../support/desktop.ts'
import {readText} from '../support/docs.ts'
import {assertLooks} from '../support/looks.ts'
import {assertReaderOptions, readerPages} from '../support/readers.ts'
import {
  assertReferenceTables,
  referencePages
} from '../support/reference-tables.ts'
import {count, fence} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertFailsTwice,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('starlight', ['astro-table-block'])
const handled = {highlight: 'span[style]', image: '[src^="/_astro/"]'}
const docs = 'src/content/docs'

site.write({
  ...referencePages(docs),
  [`${docs}/stack.md`]: readerPages.stack,
  [`${docs}/sticky.md`]: readerPages.sticky,
  [`${docs}/install.md`]: `---\ntitle: Install\n---\n\n${readText('docs/examples/install.md')}`,
  [`${docs}/away.md`]: content.away,
  [`${docs}/controls.md`]: content.controls,
  'src/Badge.astro': readText('test/hosts/astro/src/components/Badge.astro'),
  [`${docs}/aside.md`]: `---\ntitle: Aside\n---\n\n${fence('yaml:table', '- a: |\n    :::tip\n    Oil it.\n    :::')}`,
  [`${docs}/broken.md`]: content.broken,
  [`${docs}/component.mdx`]: content.mdx('../../Badge.astro'),
  [`${docs}/looks.md`]: content.looks,
  [`${docs}/markdown.md`]: content.markdown,
  [`${docs}/picture.png`]: content.picture
})

test('the site builds, with its broken pages under `log`', () => {
  site.configure('astro.config.js', [
    'tableBlock()',
    "tableBlock({report: 'log'})"
  ])
  site.remove('dist', '.astro', 'node_modules/.astro')
  const result = site.run('astro', 'build')
  assertBuilt(result)
  assertReported(result, 'broken.md')
  assertErrorShown(site.read('dist/broken/index.html'))
  assertComponents(site.read('dist/component/index.html'))
  assert.equal(count('td > aside', site.read('dist/aside/index.html')), 1)
  for (const page of ['markdown', 'component'])
    assertCommonPage(site.read(`dist/${page}/index.html`), handled)
})

test('reference tables show what was typed', () =>
  assertReferenceTables(site.at('dist'), '/', 'starlight'))

test('search finds the words of cells apart', () => {
  assert.match(
    toString(select('table', site.read('dist/markdown/index.html'))),
    /Tool\s+Notes\s+Price\s+Saw/
  )
})

test('sticky, stack and rowLinks work under the theme', () =>
  assertReaderOptions(site.at('dist'), (name) => `/${name}/`, 'starlight'))

test('the integration brings the script', () =>
  assertControls(site.at('dist'), 'starlight', {staysLoaded: false}))

test('the integration brings the mends', () =>
  assertLooks(site.at('dist'), '/looks/', 'starlight'))

test('the README’s example has its code frames', () =>
  visitPage(
    site.at('dist'),
    '/install/',
    async (page) => {
      assert.equal(await page.locator('td .expressive-code').count(), 2)
      await page.addStyleTag({
        content: 'table {padding: 12px 24px; width: fit-content}'
      })
      // The README's picture is a copy of this.
      await screenshot(page.locator('table'), 'example')
    },
    {
      colorScheme: 'dark',
      deviceScaleFactor: 1.25,
      viewport: {width: 1400, height: 800}
    }
  ))

test('by default, an error fails the build', () => {
  site.remove(`${docs}/looks.md`)
  site.configure('astro.config.js')
  assertFailsTwice(() => site.run('astro', 'build'), 'broken.md')
  site.remove(`${docs}/broken.md`)
})

test('one line serves the pipe tables', async () => {
  site.write({
    [`${docs}/wide.md`]: widePage,
    [`${docs}/all.md`]: allTablesPages.tables,
    [`${docs}/other.mdx`]: allTablesPages.other
  })
  site.configure('astro.config.js', [
    'tableBlock()',
    `tableBlock(${allTables})`
  ])
  assertBuilt(site.run('astro', 'build'))
  await assertAllTables(site.at('dist'), '/', 'starlight')
})

test('a desktop keeps its tables', () =>
  assertNoCards(site.at('dist'), '/wide/', 'starlight'))

test.run()
