// A contender gets the tables' records, prepares its input, and gives the function to time.
import {
  mdast2hastGridTablesHandler,
  TYPE_TABLE
} from '@adobe/mdast-util-gridtables'
import remarkGridTables from '@adobe/remark-gridtables'
import satteriTableBlock from 'astro-table-block/satteri'
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import markdownItTableBlock from 'markdown-it-table-block'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from 'rehype-table-block'
import {extendedTableHandlers, remarkExtendedTable} from 'remark-extended-table'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import remarkTableBlockConvert from 'remark-table-block/convert'
import {markdownToHtml} from 'satteri'
import {build, gfm} from '../support/render.ts'
import {write} from './documents.ts'

const html = (remarkPlugins, handlers = {}, rehypePlugins = []) =>
  gfm()
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: true, handlers})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
const through = (processor) => (markdown) =>
  String(processor.processSync(markdown))
const converter = (to) =>
  through(gfm().use(remarkStringify).use(remarkTableBlockConvert, {to}))
const host = html([])
const satteriOptions = {mdastPlugins: [satteriTableBlock()]}

export const withoutPlugins = through(host)
export const withPlugins = through(
  html([remarkTableBlock], {}, [rehypeTableBlock])
)

const createMarkdownIt = () =>
  new MarkdownIt({html: true, linkify: true}).use(footnote)
const [bare, extended] = [
  createMarkdownIt(),
  createMarkdownIt().use(markdownItTableBlock)
]
export const markdownIt = (markdown) => bare.render(markdown)
export const markdownItWithPlugin = (markdown) => extended.render(markdown)

const documentOf = (syntax, tables, end = '') =>
  tables.map((records) => write[syntax](records)).join('\n') + '\n' + end

const contender = (syntax, process) => (tables, end) => {
  const markdown = documentOf(syntax, tables, end)
  return () => process(markdown)
}

export const contenders = {
  'remark-gfm': contender('pipes', withoutPlugins),
  'remark-extended-table': contender(
    'pipes',
    through(html([remarkExtendedTable], extendedTableHandlers))
  ),
  '@adobe/remark-gridtables': contender(
    'grid',
    through(
      html([remarkGridTables], {[TYPE_TABLE]: mdast2hastGridTablesHandler()})
    )
  ),
  HTML: contender('html', withoutPlugins),
  YAML: contender('yaml', withPlugins),
  JSON: contender('json', withPlugins),
  JS: contender('js', withPlugins),
  CSV: contender('csv', withPlugins),
  'YAML through Sätteri': contender(
    'yaml',
    (markdown) => markdownToHtml(markdown, satteriOptions).html
  ),

  /** What remark does whatever the plugin: it parses the fence, and writes the finished tree. */
  floor(tables, end) {
    const markdown = documentOf('yaml', tables, end)
    const {tree} = build(markdown)

    return () => {
      host.parse(markdown)
      return host.stringify(host.runSync(tree))
    }
  },

  'convert to block': contender('pipes', converter('block')),
  'convert to table': contender('yaml', converter('table'))
}
