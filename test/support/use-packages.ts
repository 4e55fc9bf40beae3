// A user's program, which must compile and run against the installed packages.
import assert from 'node:assert/strict'
import process from 'node:process'
import {createFolder, install, root, succeed} from './install.ts'

const markdown = '```yaml:table\n- a: {value: "*b*", styles: {top: 0}}\n```\n'

export const program = (rehype, mdast, markdownIt) => `
import MarkdownIt from 'markdown-it'
import markdownItTableBlock from '${markdownIt}'
import type {RootContent} from 'mdast'
import {codeToTableBlock} from '${mdast}'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from '${rehype}'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkTableBlock, {type TableBlock} from 'remark-table-block'
import remarkTableBlockConvert from 'remark-table-block/convert'
import remarkLintTableBlock from 'remark-table-block/lint'
import {unified} from 'unified'

export const asBlock = (node: RootContent): TableBlock | undefined => node.type === 'tableBlock' ? node : undefined
export const converter = unified().use(remarkTableBlockConvert, {to: 'block'}).use(remarkLintTableBlock, ['error'])
export const built = codeToTableBlock({type: 'code', value: ''})
// @ts-expect-error: the options have types.
unified().use(remarkTableBlock, {report: 'loud'})

const processor = unified()
  .use(remarkParse)
  .use(remarkTableBlock, {report: 'throw'})
  .use(remarkRehype)
  .use(rehypeTableBlock, {wrapper: false})
  .use(rehypeStringify)
console.log(String(processor.processSync(${JSON.stringify(markdown)})))
console.log(new MarkdownIt().use(markdownItTableBlock, {report: 'throw'}).render(${JSON.stringify(markdown)}))
`

/** Each entry, by its own name and by that in the one tarball. */
export const entries = {
  'astro-table-block': '/astro',
  'astro-table-block/satteri': '/satteri',
  'docusaurus-plugin-table-block': '/docusaurus',
  'vitepress-plugin-table-block': '/vitepress',
  'gatsby-remark-table-block': '/gatsby',
  'gatsby-remark-table-block/file-lines': '/gatsby/file-lines',
  'gatsby-remark-table-block/package.json': '/gatsby/package.json',
  'markdown-it-table-block': '/markdown-it',
  'mdast-util-table-block': '/mdast',
  'mdast-util-table-block/html': '/mdast/html',
  'rehype-table-block': '/rehype',
  'rehype-table-block/base.css': '/base.css',
  'rehype-table-block/client': '/client',
  'rehype-table-block/style.css': '/style.css',
  'remark-table-block': '',
  'remark-table-block/convert': '/convert',
  'remark-table-block/fumadocs': '/fumadocs',
  'remark-table-block/lint': '/lint',
  'table-block': '/core',
  'table-block-editor': '/editor',
  'table-block-editor/grid.css': '/grid.css',
  'table-block-service': '/service'
}

/** A program that loads each of these entries. */
export const loader = (names) => `import {readFileSync} from 'node:fs'
    for (const name of ${JSON.stringify(names)})
      if (/\\.(?:css|json)$/.test(name)) readFileSync(new URL(import.meta.resolve(name)))
      else await import(name)`

export function assertUsable(specifiers, names, source) {
  const cwd = createFolder({
    'package.json': '{"type": "module"}',
    'main.ts': source
  })
  install(cwd, specifiers)
  succeed(
    `${root}/node_modules/.bin/tsc`,
    ['--strict', '--module', 'nodenext', 'main.ts'],
    {cwd}
  )
  succeed(process.execPath, ['--input-type=module', '--eval', loader(names)], {
    cwd
  })
  const expected = /<td style="top: 0"><em>b<\/em><\/td>/

  const {stdout} = succeed(process.execPath, ['main.js'], {cwd})
  assert.equal(stdout.split(expected).length - 1, 2, stdout)
  assert.match(
    succeed('node_modules/.bin/table-block', ['render', '--standalone'], {
      cwd,
      input: markdown
    }).stdout,
    expected
  )
}
