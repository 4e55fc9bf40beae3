import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {test} from 'uvu'
import {
  allTables,
  allTablesPages,
  assertAllTables
} from '../support/all-tables.ts'
import {screenshot, visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {assertControls} from '../support/controls.ts'
import {assertNoCards, widePage} from '../support/desktop.ts'
import {assertDevShowsError} from '../support/dev-server.ts'
import {assertReaderOptions, readerPages} from '../support/readers.ts'
import {fence, textRows} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertReported,
  assertWarned,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('vitepress', [
  'markdown-it-table-block',
  'vitepress-plugin-table-block'
])
const handled = {highlight: 'span[style]', image: '[src^="data:image/png"]'}
const output = '.vitepress/dist'

site.write({
  'stack/index.md': readerPages.stack,
  'sticky/index.md': readerPages.sticky,
  'followed/index.md': `${readerPages.sticky}\n[To a row](#blade_option_25)\n\n[Away](../away/)\n`,
  'away/index.md': content.away,
  'controls/index.md': content.controls,
  'tools/index.md': content.markdown,
  'tools/picture.png': content.picture,
  'care/index.md': content.care,
  'warned.md': content.warned,
  'options.md': fence(
    'yaml:table',
    `id: prices
className: wide
styles: {color: teal}
showHeader: false
markdown: false
contents:
  - a: '{{ 1 + 1 }}'
  - a: /users/{id}`
  ),
  'routes.md': fence('csv:table', 'Route\n/users/{id}'),
  'synced.md': (
    await command('convert --to table', {
      input: fence('csv:table markdown=false', 'Text\n{{ 1 + 1 }}\n/users/{id}')
    })
  ).stdout
})

function build(...changes) {
  site.configure(
    '.vitepress/config.js',
    ['import with', "import footnote from 'markdown-it-footnote'\nimport with"],
    [
      '({',
      '({scrollOffset: 240, markdown: {config: (md) => md.use(footnote)},'
    ],
    ...changes
  )
  site.remove(output)
  return site.run('vitepress', 'build')
}

test('an error shows in the dev server, and fails the build', async () => {
  site.write({'broken.md': content.broken})
  site.configure('.vitepress/config.js')
  await assertDevShowsError(site, 'vitepress dev --host 127.0.0.1', ['/broken'])
  const result = build()
  site.remove('broken.md')
  assert.notEqual(result.status, 0)
  assertReported(result, 'broken.md')
})

test('the common page, and one with a warning', async () => {
  assertWarned(build())
  assertCommonPage(site.read(`${output}/tools/index.html`), handled)

  await visitPage(site.at(output), '/tools/', async (page, logged) => {
    await screenshot(page, 'vitepress')
    assert.deepEqual(logged, [])
  })
})

test('a table keeps its id, class and styles, and Vue leaves plain text alone', () => {
  const tree = site.read(`${output}/options.html`)
  const table = select('table#prices.table-block.wide[tabindex]', tree)
  assert.match(table.properties.style, /color: ?teal/)
  assert.deepEqual(textRows(tree), [['{{ 1 + 1 }}'], ['/users/{id}']])
  assert.deepEqual(textRows(site.read(`${output}/routes.html`))[1], [
    '/users/{id}'
  ])
  assert.deepEqual(
    textRows(site.read(`${output}/synced.html`)).slice(1),
    textRows(tree)
  )
})

test('sticky, stack and rowLinks work under the theme', () =>
  assertReaderOptions(site.at(output), (name) => `/${name}/`, 'vitepress'))

test('readers can sort and filter, also after a navigation', () =>
  assertControls(site.at(output), 'vitepress', {staysLoaded: true}))

test('a link marks its row, and a filter keeps even stripes and outlasts Back', () =>
  visitPage(site.at(output), '/followed/', async (page) => {
    await page.getByRole('link', {name: 'To a row'}).click()
    await page
      .locator('#blade_option_25[data-table-block-target=true]')
      .waitFor()

    const box = page.getByRole('searchbox', {name: 'Filter'})
    const rows = page.locator('tbody > tr:visible')
    await box.fill('3 blade')
    await page.waitForFunction(() => {
      const colours = [...document.querySelectorAll('tbody > tr')]
        .filter((row) => row.checkVisibility())
        .map((row) => getComputedStyle(row).backgroundColor)
      return (
        colours.length < 40 &&
        colours.every((colour, index) => colour !== colours[index + 1])
      )
    })

    const shown = await rows.allTextContents()
    await page.locator('main').getByRole('link', {name: 'Away'}).click()
    await box.waitFor({state: 'detached'})
    await page.goBack()
    await page.waitForFunction(
      () =>
        document.querySelector('table') &&
        document.querySelector('[type=search]')?.value
    )
    assert.deepEqual(await rows.allTextContents(), shown)
  }))

test('one line serves the pipe tables', async () => {
  site.write({
    'wide/index.md': widePage,
    'all/index.md':
      allTablesPages.tables +
      '\n<script lang="ts">\nconst own: number = 1\n</script>\n',
    'other/index.md':
      allTablesPages.other + '\n<script setup>\nconst own = 1\n</script>\n'
  })
  assertBuilt(build(["'Workshop'}", `'Workshop'}, ${allTables}`]))
  await assertAllTables(site.at(output), '/', 'vitepress')
})

test('a desktop keeps its tables', () =>
  assertNoCards(site.at(output), '/wide/', 'vitepress'))

test('the markdown-it plugin and a theme that were set up by hand work', async () => {
  site.write({
    '.vitepress/config.js': site
      .original('.vitepress/by-hand.js')
      .replace('markdown:', 'ignoreDeadLinks: true, markdown:'),
    '.vitepress/theme/index.js': site.original('.vitepress/by-hand-theme.js')
  })
  assertBuilt(site.run('vitepress', 'build'))
  site.remove('.vitepress/theme')
  await assertControls(site.at(output), 'vitepress', {staysLoaded: true})
})

test('a theme that the site extends keeps its Markdown plugins', () => {
  assertBuilt(
    build([
      'markdown: {config: (md) => md.use(footnote)}',
      'extends: {markdown: {config: (md) => md.use(footnote)}}'
    ])
  )
  assertCommonPage(site.read(`${output}/tools/index.html`), handled)
})

test('a dead link in a cell fails the build', () => {
  site.write({'dead.md': fence('yaml:table', '- a: [b](./nowhere.md)')})
  const result = build()
  site.remove('dead.md')
  assert.notEqual(result.status, 0)
  assert.match(result.output, /dead link \.\/nowhere/)
})

test('the one tarball works', async () => {
  site.installWhole()
  assertBuilt(build())
  await assertControls(site.at(output), 'vitepress', {staysLoaded: true})
})

test.run()
