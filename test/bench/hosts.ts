// Each host, from a page's text to its output. Without `options` for our plugin, it has only its pipe tables.
import {compileSync} from '@mdx-js/mdx'
import satteriTableBlock from 'astro-table-block/satteri'
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import markdownItTableBlock from 'markdown-it-table-block'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from 'rehype-table-block'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {markdownToHtml} from 'satteri'
import {gfm} from '../support/render.ts'

const trusting = {allowDangerousHtml: true}

export const hosts = {
  remark(options) {
    const processor = gfm()
      .use(options ? [remarkTableBlock] : [])
      .use(remarkRehype, trusting)
      .use(options ? [[rehypeTableBlock, options]] : [])
      .use(rehypeStringify, trusting)
    return (text) => String(processor.processSync(text))
  },
  MDX(options) {
    const settings = {
      remarkPlugins: options ? [remarkGfm, remarkTableBlock] : [remarkGfm],
      rehypePlugins: options ? [[rehypeTableBlock, options]] : []
    }
    return (text) => String(compileSync(text, settings))
  },
  'markdown-it'(options) {
    const md = new MarkdownIt({html: true, linkify: true}).use(footnote)
    if (options) md.use(markdownItTableBlock, options)
    return (text) => md.render(text)
  },
  Sätteri(options, plugin = satteriTableBlock) {
    const mdastPlugins = options ? [plugin(options)] : []
    return (text) => markdownToHtml(text, {mdastPlugins}).html
  }
}
