import assert from 'node:assert/strict'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {screenshot, visitPage} from '../support/browser.ts'
import {assertDevShowsError} from '../support/dev-server.ts'
import {fence} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertFailsTwice,
  assertOverrides,
  assertReported,
  assertWarned,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('astro', ['astro-table-block'])
const handled = {
  highlight: 'span[style]',
  image: '[src^="/_astro/"][src$=".webp"]'
}
const processors = {
  satteri: [],
  unified: [
    [
      'import mdx',
      "import {unified} from '@astrojs/markdown-remark'\nimport mdx"
    ],
    ['integrations:', 'markdown: {processor: unified()},\nintegrations:']
  ]
}

for (const folder of ['src/pages', 'src/entries']) {
  site.write({
    [`${folder}/markdown.md`]: content.markdown,
    [`${folder}/component.mdx`]: content.mdx('../components/Badge.astro'),
    [`${folder}/warned.md`]: content.warned,
    [`${folder}/flags.md`]: fence('csv:table', 'Flag\n--dry-run -- no cuts'),
    [`${folder}/picture.png`]: content.picture
  })
}

const brokenFiles = [
  'src/pages/broken.md',
  'src/pages/broken-too.mdx',
  'src/entries/broken.md',
  'src/entries/broken-too.mdx'
]

/** Leaves the site with only these broken pages. */
function setBroken(...files) {
  site.remove(...brokenFiles)
  site.write(Object.fromEntries(files.map((file) => [file, content.broken])))
}

test.before.each(() => setBroken())

function build(...changes) {
  site.configure('astro.config.js', ...changes)
  site.remove('dist', '.astro', 'node_modules/.astro')
  return site.run('astro', 'build')
}

for (const [name, changes] of Object.entries(processors)) {
  test(`${name}: pages and collections, in Markdown and MDX`, async () => {
    const result = build(...changes)
    assertWarned(result)
    assert.doesNotMatch(result.output, /stay code/)

    for (const folder of ['dist', 'dist/entries']) {
      for (const page of ['markdown', 'component']) {
        const tree = site.read(`${folder}/${page}/index.html`)
        assertCommonPage(tree, handled)
        assert.match(toString(tree), /“grade”/)
      }

      assert.match(
        toString(site.read(`${folder}/flags/index.html`)),
        /--dry-run [–—] no cuts/
      )
      assertComponents(site.read(`${folder}/component/index.html`))
    }

    assertOverrides(site.read('dist/entries/component/index.html'))
    await visitPage(site.at('dist'), '/entries/component/', (page) =>
      screenshot(page, `astro-${name}`)
    )
  })

  test(`${name}: the dev server shows an error in the page`, async () => {
    setBroken(...brokenFiles)
    const result = await assertDevShowsError(
      site,
      'astro dev --host 127.0.0.1',
      ['/broken/', '/broken-too/', '/entries/broken/', '/entries/broken-too/']
    )
    for (const file of brokenFiles) assertReported(result, file)
  })

  test(`${name}: an error fails the build, whatever is in the cache`, () => {
    // Astro caches the Markdown entries of a collection, and no other page.
    setBroken('src/entries/broken.md')
    assertBuilt(
      build(...changes, ['tableBlock()', "tableBlock({report: 'log'})"])
    )
    site.configure('astro.config.js', ...changes)
    assertFailsTwice(() => site.run('astro', 'build'), 'entries/broken.md')

    setBroken('src/pages/broken-too.mdx')
    const result = site.run('astro', 'build')
    assert.notEqual(result.status, 0)
    assertReported(result, 'pages/broken-too.mdx')
  })
}

test('MDX with a processor of its own gets a warning, whose remedy works', () => {
  const warned = /component\.mdx: Its table blocks stay code/
  assert.match(
    build(['mdx()', 'mdx({extendMarkdownConfig: false})']).output,
    warned
  )

  const withOwn = (plugins) =>
    build(
      [
        'import mdx',
        "import {satteri} from '@astrojs/markdown-satteri'\nimport own from 'astro-table-block/satteri'\nimport mdx"
      ],
      ['mdx()', `mdx({processor: satteri({mdastPlugins: [${plugins}]})})`]
    )
  assert.match(withOwn('').output, warned)
  assert.doesNotMatch(withOwn('own()').output, /stay code/)
  assertCommonPage(site.read('dist/component/index.html'), handled)
})

test('the integration is reached in the one tarball', () => {
  site.installWhole()
  site.remove('src/pages/entries')

  for (const changes of Object.values(processors)) {
    assertBuilt(build(...changes))
    assertCommonPage(site.read('dist/markdown/index.html'), handled)
  }
})

test.run()
