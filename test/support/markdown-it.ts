import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import footnote from 'markdown-it-footnote'
import tableBlock from 'markdown-it-table-block'

export const versions = {14: MarkdownIt14, 15: MarkdownIt15}

/** As near to GFM as markdown-it comes. */
export function createMarkdownIt(MarkdownIt, options, settings) {
  return new MarkdownIt({html: true, linkify: true, ...settings})
    .use(footnote)
    .use(tableBlock, {report: 'message', ...options})
}
