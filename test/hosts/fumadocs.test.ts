import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {assertLooks} from '../support/looks.ts'
import {fence} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('fumadocs')
const withComponent = fence(
  'yaml:table',
  '- Tool: Saw\n  Care: |\n    <Callout title="Oil">\n      Yearly.\n\n      And {1 + 1} times in winter.\n    </Callout>\n\n    ## Winter\n  Price: 24'
)
const keepsMarkdown = [
  "'content/docs'",
  "'content/docs', docs: {postprocess: {includeProcessedMarkdown: true}}"
]
const keepsBroken = ["'fail-build'", "'log'"]
const shown = (page, id) =>
  toString(select('#' + id, site.read(`out/${page}/index.html`)))

site.write({
  'content/badge.js': content.badge,
  'content/docs/broken.mdx': content.broken,
  'content/docs/callout.mdx': `---\ntitle: Callout\n---\n\n${withComponent}`,
  'content/docs/care.mdx': content.care,
  'content/docs/looks.mdx': content.looks,
  'content/docs/picture.png': content.picture,
  'content/docs/tools.mdx': content.mdx('../badge.js')
})

test('the site builds, with local images bundled', () => {
  site.configure('source.config.js', keepsMarkdown, keepsBroken)
  site.remove('.next', '.source', 'out')
  const result = site.run('next', 'build')
  assertBuilt(result)
  const tree = site.read('out/tools/index.html')
  assertCommonPage(tree, {
    highlight: 'span[style]',
    image: '[src^="/_next/static/"]'
  })
  assertComponents(tree)
  assertReported(result, 'broken.mdx')
  assertErrorShown(site.read('out/broken/index.html'))
})

test('cells are in the search data, as their text', () => {
  const texts = JSON.parse(shown('tools', 'search')).contents.map(
    (one) => one.content
  )
  for (const text of [
    'Tools',
    'Notes',
    'crosscut rip',
    'Not for sale',
    'small',
    'Whole Below'
  ])
    assert.equal(
      texts.filter((one) => one === text).length,
      1,
      `${text} in ${texts.join('|')}`
    )
  assert.doesNotMatch(texts.join(), /colspan|Size:|\|/)
})

test('the processed Markdown has the block as it was typed', () => {
  assert.equal(shown('callout', 'processed').trim(), withComponent.trim())
})

test('the mends work under the theme', () =>
  assertLooks(site.at('out'), '/looks/', 'fumadocs'))

test('the one tarball works', async () => {
  site.installWhole()
  site.remove('.next', '.source', 'out')
  site.configure('source.config.js', keepsMarkdown, keepsBroken)
  assertBuilt(site.run('next', 'build'))
  await assertLooks(site.at('out'), '/looks/', 'fumadocs')
})

test.run()
