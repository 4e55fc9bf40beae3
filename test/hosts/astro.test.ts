import assert from 'node:assert/strict'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {screenshot, visitPage} from '../support/browser.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertOverrides,
  assertReported,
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
    [`${folder}/broken.md`]: content.broken,
    [`${folder}/broken-too.mdx`]: content.broken,
    [`${folder}/picture.png`]: content.picture
  })
}

function build(...changes) {
  site.configure('astro.config.js', ...changes)
  site.remove('dist', '.astro', 'node_modules/.astro')
  return site.run('astro', 'build')
}

for (const [name, changes] of Object.entries(processors)) {
  test(`${name}: pages and collections, in Markdown and MDX`, async () => {
    const result = build(...changes)
    assertBuilt(result)
    assert.doesNotMatch(result.output, /stay code/)

    for (const folder of ['dist', 'dist/entries']) {
      for (const page of ['markdown', 'component']) {
        const tree = site.read(`${folder}/${page}/index.html`)
        assertCommonPage(tree, handled)
        assert.match(toString(tree), /“grade”/)
      }

      assertComponents(site.read(`${folder}/component/index.html`))
      assertErrorShown(site.read(`${folder}/broken/index.html`))
      assertErrorShown(site.read(`${folder}/broken-too/index.html`))
    }

    assertOverrides(site.read('dist/entries/component/index.html'))
    for (const file of [
      'pages/broken.md',
      'pages/broken-too.mdx',
      'entries/broken.md',
      'entries/broken-too.mdx'
    ])
      assertReported(result, file)
    await visitPage(site.at('dist'), '/entries/component/', (page) =>
      screenshot(page, `astro-${name}`)
    )
  })

  test(`${name}: report: 'throw' fails the build`, () => {
    const result = build(...changes, [
      'tableBlock()',
      "tableBlock({report: 'throw'})"
    ])
    assert.notEqual(result.status, 0)
    assert.match(result.output, /broken(?:\.md|-too\.mdx):9:3: error/)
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
