import assert from 'node:assert/strict'
import {test} from 'uvu'
import {fence, textRows} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertErrorShown,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('eleventy', ['markdown-it-table-block'])
const handled = {highlight: '.token', image: '[src="./picture.png"]'}

site.write({
  'tools.md': content.markdown,
  'broken.md': content.broken,
  'liquid.md': `---\ntitle: Saw\n---\n\n${fence('yaml:table', '- a: {{ title }}')}`
})

function build(...changes) {
  site.configure(
    'eleventy.config.js',
    [
      'import tableBlock',
      `import highlight from '@11ty/eleventy-plugin-syntaxhighlight'
      import footnote from 'markdown-it-footnote'
      import tableBlock`
    ],
    ['config.amend', 'config.addPlugin(highlight)\nconfig.amend'],
    ['md.use(', 'md.use(footnote).use('],
    ...changes
  )
  site.remove('_site')
  return site.run('eleventy')
}

test('the common page, a broken one, and Liquid in a block', () => {
  const result = build()
  assertBuilt(result)
  assertCommonPage(site.read('_site/tools/index.html'), handled)
  assertErrorShown(site.read('_site/broken/index.html'))
  assertReported(result, 'broken.md')
  assert.deepEqual(textRows(site.read('_site/liquid/index.html')), [
    ['a'],
    ['Saw']
  ])
})

test("report: 'throw' fails the build", () => {
  const result = build(['(tableBlock)', "(tableBlock, {report: 'throw'})"])
  assert.notEqual(result.status, 0)
  assertReported(result, 'broken.md')
})

test.run()
