import assert from 'node:assert/strict'
import {test} from 'uvu'
import {assertDevShowsError} from '../support/dev-server.ts'
import {fence, textRows} from '../support/render.ts'
import {
  assertCommonPage,
  assertReported,
  assertWarned,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('eleventy', ['markdown-it-table-block'])
const handled = {highlight: '.token', image: '[src="./picture.png"]'}

site.write({
  'tools.md': content.markdown,
  'warned.md': content.warned,
  'liquid.md': `---\ntitle: Saw\n---\n\n${fence('yaml:table', '- a: {{ title }}')}`
})

function build() {
  site.configure(
    'eleventy.config.js',
    [
      'import tableBlock',
      `import highlight from '@11ty/eleventy-plugin-syntaxhighlight'
      import footnote from 'markdown-it-footnote'
      import tableBlock`
    ],
    ['config.amend', 'config.addPlugin(highlight)\nconfig.amend'],
    ['md.use(', 'md.use(footnote).use(']
  )
  site.remove('_site')
  return site.run('eleventy')
}

test('the common page, a warning, and Liquid in a block', () => {
  assertWarned(build())
  assertCommonPage(site.read('_site/tools/index.html'), handled)
  assert.deepEqual(textRows(site.read('_site/liquid/index.html')), [
    ['a'],
    ['Saw']
  ])
})

test('an error shows in the dev server, and fails the build', async () => {
  site.write({'broken.md': content.broken})
  await assertDevShowsError(site, 'eleventy --serve', ['/broken/'])
  const result = build()
  site.remove('broken.md')
  assert.notEqual(result.status, 0)
  assertReported(result, 'broken.md')
})

test.run()
