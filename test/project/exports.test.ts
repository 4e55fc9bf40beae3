import assert from 'node:assert/strict'
import {test} from 'uvu'

const expected = {
  'astro-table-block': ['default'],
  'astro-table-block/satteri': ['default'],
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
    'exportPage',
    'findConfig',
    'mergeConfig',
    'renderPage',
    'syncPage'
  ]
}

for (const [specifier, names] of Object.entries(expected)) {
  test(`${specifier} exports what it promises, and no more`, async () => {
    assert.deepEqual(Object.keys(await import(specifier)), names)
  })
}

test.run()
