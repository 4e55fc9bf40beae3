import assert from 'node:assert/strict'
import {test} from 'uvu'

const expected = {
  'astro-table-block': ['default'],
  'astro-table-block/satteri': ['default'],
  'docusaurus-plugin-table-block': ['default', 'withTableBlock'],
  'vitepress-plugin-table-block': ['default', 'withTableBlock'],
  'gatsby-remark-table-block': ['default'],
  'gatsby-remark-table-block/file-lines': ['default'],
  'markdown-it-table-block': ['default'],
  'mdast-util-table-block': [
    'codeToTableBlock',
    'tableBlockToCode',
    'tableBlockToMarkdown',
    'tableBlockToTable',
    'tableToTableBlock'
  ],
  'mdast-util-table-block/html': ['htmlToTableBlock', 'tableBlockToHtml'],
  'rehype-table-block': ['default', 'extendSanitizeSchema'],
  'rehype-table-block/client': ['default'],
  'remark-table-block': ['default'],
  'remark-table-block/convert': ['default'],
  'remark-table-block/fumadocs': ['default'],
  'remark-table-block/lint': ['default'],
  'table-block': [
    'EditError',
    'createAdapter',
    'describeError',
    'editBlock',
    'readBlock',
    'toAttributes'
  ],
  'table-block-editor': ['mountGrid'],
  'table-block-service': [
    'checkPage',
    'convertPage',
    'decodePage',
    'draftComments',
    'exportPage',
    'findConfig',
    'getRows',
    'mergeConfig',
    'renderPage',
    'setRow',
    'syncPage'
  ]
}

for (const [specifier, names] of Object.entries(expected)) {
  test(`${specifier} exports what it promises, and no more`, async () => {
    assert.deepEqual(Object.keys(await import(specifier)), names)
  })
}

test('the internal entries stay small', async () => {
  const entries = [
    'table-block/internal',
    'table-block/internal/basics',
    'table-block/internal/records',
    'table-block/internal/width',
    'mdast-util-table-block/internal',
    'mdast-util-table-block/internal/convert',
    'remark-table-block/internal',
    'table-block-service/internal'
  ]
  const modules = await Promise.all(entries.map((entry) => import(entry)))
  const {length} = modules.flatMap((one) => Object.keys(one))
  assert.ok(length <= 200, `${length} values`)
})

test.run()
