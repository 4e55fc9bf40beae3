import assert from 'node:assert/strict'
import {test} from 'uvu'
import {screenshot, visitPage} from '../support/browser.ts'
import {count} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('docusaurus')
site.write({
  'src/badge.js': content.badge,
  'docs/broken.md': content.broken,
  'docs/care.md': content.care,
  'docs/picture.png': content.picture,
  'docs/tools.mdx': content.mdx('@site/src/badge.js')
})

function build(...changes) {
  site.configure('docusaurus.config.js', ...changes)
  site.remove('build', '.docusaurus', 'node_modules/.cache')
  return site.run('docusaurus', 'build')
}

test('the site builds', () => {
  const result = build()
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

test("report: 'throw' fails the build", () => {
  const result = build(["'log'", "'throw'"])
  assert.notEqual(result.status, 0)
  assertReported(result, 'docs/broken.md')
})

test.run()
