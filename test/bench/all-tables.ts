// `npm run bench allTables <folder>`: whole pages, with and without `allTables` and all four defaults.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import satteriTableBlock from 'astro-table-block/satteri'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from 'rehype-table-block'
import remarkRehype from 'remark-rehype'
import {markdownToHtml} from 'satteri'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {gfm} from '../support/render.ts'
import {printTable, race} from './measure.ts'
import {extractTables} from './real-documents.ts'

const served = {
  allTables: true,
  defaults: {filter: true, sortable: true, stack: true, sticky: true}
}
const hosts = {
  unified(options) {
    const processor = gfm()
      .use(remarkRehype)
      .use(rehypeTableBlock, options)
      .use(rehypeStringify)
    return (text) => String(processor.processSync(text))
  },
  'markdown-it'(options) {
    const md = createMarkdownIt(versions[15], options)
    return (text) => md.render(text)
  },
  Sätteri(options) {
    const mdastPlugins = [satteriTableBlock(options)]
    return (text) => markdownToHtml(text, {mdastPlugins}).html
  }
}

export function allTables(folder) {
  const pages = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(path.join(folder, name), 'utf8'))
    .filter((text) => extractTables(text))

  const rows = Object.entries(hosts).map(([host, create]) => {
    const renderers = {plain: create({}), served: create(served)}
    const times = race(
      Object.keys(renderers),
      11,
      (name) => () => pages.map((text) => renderers[name](text)),
      (output, name) =>
        assert.ok(
          output.every(
            (html) => html.includes('table-block-sort') === (name === 'served')
          )
        )
    )
    const perPage = (time) => `${(time / pages.length).toFixed(1)} ms`
    return [
      host,
      perPage(times.plain),
      perPage(times.served),
      (times.served / times.plain).toFixed(2)
    ]
  })
  printTable(
    `A page, of ${pages.length}`,
    ['', 'Without', 'With', 'Ratio'],
    rows
  )
}
