import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {select} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {assertControls} from '../support/controls.ts'
import {assertLooks} from '../support/looks.ts'
import {count, fence} from '../support/render.ts'
import {
  assertBuilt,
  assertCommonPage,
  assertComponents,
  assertErrorShown,
  assertReported,
  content,
  createSite
} from '../support/site.ts'

const site = createSite('starlight', ['astro-table-block'])
const handled = {highlight: 'span[style]', image: '[src^="/_astro/"]'}
const docs = 'src/content/docs'

site.write({
  [`${docs}/away.md`]: content.away,
  [`${docs}/controls.md`]: content.controls,
  'src/Badge.astro': readFileSync(
    'test/hosts/astro/src/components/Badge.astro'
  ),
  [`${docs}/aside.md`]: `---\ntitle: Aside\n---\n\n${fence('yaml:table', '- a: |\n    :::tip\n    Oil it.\n    :::')}`,
  [`${docs}/broken.md`]: content.broken,
  [`${docs}/component.mdx`]: content.mdx('../../Badge.astro'),
  [`${docs}/looks.md`]: content.looks,
  [`${docs}/markdown.md`]: content.markdown,
  [`${docs}/picture.png`]: content.picture
})

test('the site builds', () => {
  site.remove('dist', '.astro', 'node_modules/.astro')
  const result = site.run('astro', 'build')
  assertBuilt(result)
  assertReported(result, 'broken.md')
  assertErrorShown(site.read('dist/broken/index.html'))
  assertComponents(site.read('dist/component/index.html'))
  assert.equal(count('td > aside', site.read('dist/aside/index.html')), 1)
  for (const page of ['markdown', 'component'])
    assertCommonPage(site.read(`dist/${page}/index.html`), handled)
})

test('search finds the words of cells apart', () => {
  assert.match(
    toString(select('table', site.read('dist/markdown/index.html'))),
    /Tool\s+Notes\s+Price\s+Saw/
  )
})

test('the integration brings the script', () =>
  assertControls(site.at('dist'), 'starlight', {staysLoaded: false}))

test('the integration brings the mends', () =>
  assertLooks(site.at('dist'), '/looks/', 'starlight'))

test.run()
