import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {assertControls} from '../support/controls.ts'
import {screenshot, visitPage} from '../support/browser.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('gatsby', ['gatsby-remark-table-block'])
const handled = {
  highlight: '.token.keyword',
  image: '.gatsby-resp-image-image[src^="/static/"]'
}
const transformerOptions = "options: {report: 'log'}"
const mdxOptions = "[remarkTableBlock, {report: 'log'}]"

site.write({
  'src/pages/away.mdx':
    "import {Link} from 'gatsby'\n\nGo <Link to='/controls/'>Back</Link>\n",
  'src/pages/controls.mdx': String(content.controls).replace(
    '[Away](../away/)',
    "import {Link} from 'gatsby'\n\nGo <Link to='/away/'>Away</Link>"
  ),
  'src/badge.js': content.badge,
  'src/pages/broken.md': content.broken,
  'src/pages/broken-too.mdx': content.broken,
  'src/pages/component.mdx': content.mdx('../badge.js'),
  'src/pages/markdown.md': content.markdown,
  'src/pages/picture.png': content.picture,
  // Gatsby's Markdown excerpt crashes on a local image or a footnote, in a table or not.
  'src/pages/excerpted.md': String(content.markdown).replaceAll(
    /!(?=\[)|\[\^grade\]:?/g,
    ''
  )
})

const others = "'gatsby-remark-images', 'gatsby-remark-prismjs'"
const extras = [
  [
    'import remarkTableBlock',
    "import remarkGfm from 'remark-gfm'\nimport remarkTableBlock"
  ],
  ["'./src/pages'}},", "'./src/pages'}}, 'gatsby-plugin-sharp',"],
  [`${transformerOptions}}`, `${transformerOptions}}, ${others}`],
  ['mdxOptions:', `gatsbyRemarkPlugins: [${others}], mdxOptions:`],
  ['remarkFileLines,', 'remarkGfm, remarkFileLines,']
]

function build(...changes) {
  site.configure('gatsby-config.mjs', ...extras, ...changes)
  site.remove('.cache', 'public')
  const result = site.run('gatsby', 'build')
  // Gatsby's reporter wraps its lines.
  return {...result, output: result.output.replaceAll(/\s+/g, ' ')}
}

test('the site builds, and names its broken blocks', () => {
  const result = build()
  assertBuilt(result)
  assertReported(result, 'pages/broken.md')
  assertReported(result, 'pages/broken-too.mdx')
  assertErrorShown(site.read('public/broken/index.html'))
  assertErrorShown(site.read('public/broken-too/index.html'))
})

test('gatsby-transformer-remark shows the page', async () => {
  assertCommonPage(site.read('public/markdown/index.html'), handled)
  await visitPage(site.at('public'), '/markdown/', (page) =>
    screenshot(page, 'gatsby')
  )
})

test('readers can sort and filter, also after a navigation', () =>
  assertControls(site.at('public'), 'gatsby', {staysLoaded: true}))

test('excerpts keep the words of cells apart', () => {
  const excerpt = (format) =>
    toString(
      select('#' + format, site.read('public/markdown/index.html'))
    ).replaceAll(/\s+/g, ' ')
  assert.match(
    excerpt('plain'),
    /has\. Tools Tool Notes Price Saw crosscut rip/
  )
  assert.match(excerpt('markdown'), /Tool Notes Price Saw/)
  assert.match(excerpt('markup'), /<th scope="row">Saw<\/th>/)
})

test('gatsby-plugin-mdx shows the page', async () => {
  const tree = site.read('public/component/index.html')
  assertCommonPage(tree, handled)
  assertComponents(tree)
  await visitPage(site.at('public'), '/component/', (page) =>
    screenshot(page, 'gatsby-mdx')
  )
})

for (const [file, options] of Object.entries({
  'broken.md': transformerOptions,
  'broken-too.mdx': mdxOptions
})) {
  test(`report: 'throw' fails the build on ${file}`, () => {
    const result = build([options, options.replace('log', 'throw')])
    assert.notEqual(result.status, 0)
    assertReported(result, file)
  })
}

test('the options schema names a wrong option', () => {
  const {status, output} = build([
    transformerOptions,
    "options: {report: 'loud'}"
  ])
  assert.notEqual(status, 0)
  assert.match(output, /Unexpected "loud" for option `report`/)
})

test('the plugins are reached in the one tarball', () => {
  site.installWhole()
  assertBuilt(build())
  assertCommonPage(site.read('public/markdown/index.html'), handled)
  assertCommonPage(site.read('public/component/index.html'), handled)
})

test.run()
