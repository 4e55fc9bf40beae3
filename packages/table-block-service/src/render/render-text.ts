import {toString} from 'mdast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from 'rehype-table-block'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import type {FormatOptions, StyleOptions} from 'table-block/internal'
import {VFile} from 'vfile'
import {createParser} from '../page/create-parser.js'
import {formatOf} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'

export interface RenderOptions
  extends FormatOptions, Pick<StyleOptions, 'allTables' | 'defaults'> {
  /** Put each table in a region that scrolls sideways. Default: `false`. */
  wrapper?: boolean | null | undefined
}

export interface Rendered {
  /** Raw HTML is passed through. Absent if the page cannot be rendered at all. */
  html?: string
  /** The page's YAML front matter, and the text of its first heading. Each may be empty. */
  frontMatter: string
  heading: string
  problems: PageProblem[]
}

export function renderText(text: string, options: RenderOptions): Rendered {
  const {allTables, defaults, wrapper} = options
  const file = new VFile(text)
  const processor = createParser('GFM')
    .use(remarkTableBlock, formatOf(options))
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeTableBlock, {allTables, defaults, wrapper})
    .use(rehypeStringify, {allowDangerousHtml: true})
  const tree = processor.parse(file)

  return {
    html: processor.stringify(processor.runSync(tree, file)),
    frontMatter:
      tree.children.find((node) => node.type === 'yaml')?.value ?? '',
    heading: toString(
      tree.children.find(({type}) => type === 'heading'),
      {includeHtml: false}
    ),
    problems: toProblems(file.messages)
  }
}
