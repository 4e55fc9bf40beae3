import assert from 'node:assert/strict'
import {test} from 'uvu'
import {assertControls} from '../support/controls.ts'
import {screenshot, visitPage} from '../support/browser.ts'
import {assertDevShowsError} from '../support/dev-server.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertFailsTwice,
  assertOverrides,
  assertWarned,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('next')
site.write({
  'app/away/page.mdx': content.away.replace('..', ''),
  'app/controls/page.mdx': String(content.controls).replace('..', ''),
  'app/badge.js': content.badge,
  'app/warned/page.mdx': content.warned,
  'app/care/page.mdx': content.care,
  'app/tools/page.mdx': content.mdx('../badge.js'),
  'app/tools/picture.png': content.picture
})

const extras = [
  ['remarkPlugins: [', "remarkPlugins: ['remark-frontmatter', 'remark-gfm', "],
  [
    "'rehype-table-block'",
    "'rehype-table-block', 'rehype-highlight', 'rehype-mdx-import-media'"
  ],
  [
    'pageExtensions',
    "images: {unoptimized: true}, output: 'export', trailingSlash: true, pageExtensions"
  ]
]

function build(bundler) {
  site.configure('next.config.js', ...extras)
  site.remove('.next', 'out')
  return site.run('next', 'build', `--${bundler}`)
}

for (const bundler of ['turbopack', 'webpack']) {
  test(`${bundler}: the page builds and hydrates`, async () => {
    assertWarned(build(bundler))
    const tree = site.read('out/tools/index.html')
    assertCommonPage(tree, {
      highlight: '.hljs-keyword',
      image: '[data-nimg][src^="/_next/static/"]'
    })
    assertComponents(tree)
    assertOverrides(tree)

    await visitPage(site.at('out'), '/tools/', async (page, logged) => {
      // React marks each element that it has taken over.
      await page.waitForFunction(() =>
        Object.keys(document.querySelector('td')).some((key) =>
          key.startsWith('__react')
        )
      )
      await screenshot(page, `next-${bundler}`)
      assert.deepEqual(logged, [])
    })
  })

  test(`${bundler}: readers can sort and filter, also after a navigation`, () =>
    assertControls(site.at('out'), 'next', {staysLoaded: true}))

  test(`${bundler}: an error shows in the dev server, and fails the build`, async () => {
    site.write({'app/broken/page.mdx': content.broken})
    await assertDevShowsError(
      site,
      `next dev --${bundler} --hostname 127.0.0.1`,
      ['/broken/']
    )
    assertFailsTwice(
      () => site.run('next', 'build', `--${bundler}`),
      'broken/page.mdx'
    )
    site.remove('app/broken')
  })
}

test('the one tarball works with both bundlers', async () => {
  site.installWhole()
  for (const bundler of ['turbopack', 'webpack']) {
    assertBuilt(build(bundler))
    await assertControls(site.at('out'), 'next', {staysLoaded: true})
  }
})

test.run()
