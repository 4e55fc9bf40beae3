import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {test} from 'uvu'
import {screenshot, visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {assertControls} from '../support/controls.ts'
import {assertReaderOptions, readerPages} from '../support/readers.ts'
import {fence, textRows} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertErrorShown,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('vitepress', ['markdown-it-table-block'])
const handled = {highlight: 'span[style]', image: '[src^="data:image/png"]'}
const output = '.vitepress/dist'

site.write({
  'stack/index.md': readerPages.stack,
  'sticky/index.md': readerPages.sticky,
  'away/index.md': content.away,
  'controls/index.md': content.controls,
  'tools/index.md': content.markdown,
  'tools/picture.png': content.picture,
  'care/index.md': content.care,
  'broken.md': content.broken,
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
    [
      'import tableBlock',
      "import footnote from 'markdown-it-footnote'\nimport tableBlock"
    ],
    ['md.use(', 'md.use(footnote).use('],
    ['markdown: {', 'scrollOffset: 240,\nmarkdown: {'],
    ...changes
  )
  site.remove(output)
  return site.run('vitepress', 'build')
}

test('the common page, and a broken one', async () => {
  const result = build()
  assertBuilt(result)
  assertCommonPage(site.read(`${output}/tools/index.html`), handled)
  assertErrorShown(site.read(`${output}/broken.html`))
  assertReported(result, 'broken.md')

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

test('a dead link in a cell fails the build', () => {
  site.write({'dead.md': fence('yaml:table', '- a: [b](./nowhere.md)')})
  const result = build()
  site.remove('dead.md')
  assert.notEqual(result.status, 0)
  assert.match(result.output, /dead link \.\/nowhere/)
})

test.run()
