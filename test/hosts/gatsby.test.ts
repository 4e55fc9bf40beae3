import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {assertControls} from '../support/controls.ts'
import {assertDevShowsError} from '../support/dev-server.ts'
import {screenshot, visitPage} from '../support/browser.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertFailsTwice,
  assertWarned,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('gatsby', ['gatsby-remark-table-block'])
const handled = {
  highlight: '.token.keyword',
  image: '.gatsby-resp-image-image[src^="/static/"]'
}
const plugin = "'gatsby-remark-table-block'"

site.write({
  'src/pages/away.mdx':
    "import {Link} from 'gatsby'\n\nGo <Link to='/controls/'>Back</Link>\n",
  'src/pages/controls.mdx': String(content.controls).replace(
    '[Away](../away/)',
    "import {Link} from 'gatsby'\n\nGo <Link to='/away/'>Away</Link>"
  ),
  'src/badge.js': content.badge,
  'src/pages/warned.md': content.warned,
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
  [plugin, `${plugin}, ${others}`],
  ['mdxOptions:', `gatsbyRemarkPlugins: [${others}], mdxOptions:`],
  ['remarkFileLines,', 'remarkGfm, remarkFileLines,']
]

function build(...changes) {
  site.configure('gatsby-config.mjs', ...extras, ...changes)
  site.remove('.cache', 'public')
  return rebuild()
}

function rebuild() {
  const result = site.run('gatsby', 'build')
  // Gatsby's reporter wraps its lines.
  return {...result, output: result.output.replaceAll(/\s+/g, ' ')}
}

test('the site builds, and prints a warning', () => assertWarned(build()))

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

test('an error fails the build', () => {
  site.write({'src/pages/broken.md': content.broken})
  assertFailsTwice(rebuild, 'pages/broken.md')
})

test('the dev server shows an error in the page, and its cache lets none into a build', async () => {
  site.write({'src/pages/broken-too.mdx': content.broken})
  await assertDevShowsError(site, 'gatsby develop --host 127.0.0.1', [
    '/broken/',
    '/broken-too/'
  ])
  site.remove('src/pages/broken-too.mdx')
  assertFailsTwice(rebuild, 'pages/broken.md')
  site.remove('src/pages/broken.md')
})

test('an error in MDX fails the build', () => {
  site.write({'src/pages/broken-too.mdx': content.broken})
  assertFailsTwice(rebuild, 'pages/broken-too.mdx')
  site.remove('src/pages/broken-too.mdx')
})

test('the options schema names a wrong option', () => {
  const {status, output} = build([
    plugin,
    `{resolve: ${plugin}, options: {report: 'loud'}}`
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
