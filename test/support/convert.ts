import {toHtml} from 'hast-util-to-html'
import rehypeRaw from 'rehype-raw'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import remarkTableBlockConvert from 'remark-table-block/convert'
import {VFile} from 'vfile'
import {gfm} from './render.ts'

export function convert(markdown, options, processor = gfm()) {
  const file = processor
    .use(remarkStringify)
    .use(remarkTableBlockConvert, options)
    .processSync(markdown)
  return {text: String(file), messages: file.messages}
}

/** As a browser would see it: raw HTML is parsed, and white space is left out. */
export function renderRaw(markdown) {
  const file = new VFile(markdown)
  const processor = gfm()
    .use(remarkTableBlock)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRaw)
  const tree = processor.runSync(processor.parse(file), file)
  return {
    tree,
    html: toHtml(tree).replaceAll(/\s+/g, ''),
    messages: file.messages
  }
}
