import type {Nodes, Root, RootContent} from 'mdast'
import {
  expandBlocks,
  findBlocks,
  parseGfm,
  styleMdast
} from 'mdast-util-table-block/internal'
import {surfaceProblems} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {visit} from 'unist-util-visit'
import remarkFileLines from './file-lines.js'
import type {Options} from './options.js'
import {storeErrors, type Cache, type MarkdownNode} from './recall-errors.js'

export type {Options} from './options.js'

/** The part of what `gatsby-transformer-remark` hands over that is used. */
interface Context {
  basePath?: string | undefined
  cache: Cache
  markdownAST: Root
  markdownNode: MarkdownNode
  reporter: {warn(text: string): void}
}

interface Processor {
  parse(markdown: string): Root
}

/** Gatsby passes the same options to both functions below, which is what links them. */
const processors = new WeakMap<Options, Processor>()

/** The sub-plugin for `gatsby-transformer-remark`. */
export default function gatsbyRemarkTableBlock(
  {basePath, cache, markdownAST, markdownNode, reporter}: Context,
  options: Options = {}
): Root {
  const tags = createTags(options)
  const report = options.report ?? 'fail-build'
  const {blocks, nearFences} = findBlocks(markdownAST, tags)
  if (!options.allTables && blocks.length + nearFences.length === 0)
    return markdownAST

  const path = markdownNode.fileAbsolutePath
  const source = markdownNode.internal.content
  remarkFileLines()(markdownAST, {path, value: source})

  const messages = [
    ...expandBlocks(markdownAST, tags, () => ({
      checksKeys: report !== 'message',
      hasDefaults: Boolean(options.defaults),
      limits: options.limits,
      parse,
      rendersOnly: true,
      source
    })),
    ...styleMdast(markdownAST, options)
  ]
  retype(markdownAST)
  surfaceProblems(messages, path, report, (line) => reporter.warn(line))
  storeErrors(cache, markdownNode, messages)
  return markdownAST

  function parse(markdown: string): Root {
    const tree = processors.get(options)?.parse(markdown) ?? parseGfm(markdown)
    if (basePath) prefixLinks(tree, basePath)
    return tree
  }
}

// The way to the host's parser: `compiler.parseString` would run every sub-plugin on each cell.
gatsbyRemarkTableBlock.setParserPlugins = (options: Options) => [
  function (this: Processor): void {
    processors.set(options, this)
  }
]

const inlineTypes =
  /^(?:break|delete|emphasis|footnote|html|image|inline|link|strong|text)/

/** Makes our nodes fit for Gatsby's excerpts, which crash on types that they do not know. */
function retype(tree: Nodes): void {
  visit(tree, (node) => {
    if (!node.type.startsWith('tableBlock')) return
    const children: RootContent[] = 'children' in node ? node.children : []
    // A Markdown excerpt joins the children of a paragraph with nothing between.
    const spaced = children.flatMap((child, index): RootContent[] =>
      index > 0 &&
      !inlineTypes.test(child.type) &&
      children[index - 1]?.type !== 'text' &&
      node.type !== 'tableBlockColumnGroup'
        ? [{type: 'text', value: '\n'}, child]
        : [child]
    )
    Object.assign(node, {type: 'paragraph', children: spaced})
  })
}

/** Gatsby gives links its `pathPrefix` before sub-plugins run, so before cells exist. */
function prefixLinks(tree: Nodes, basePath: string): void {
  visit(tree, (node) => {
    if (
      (node.type === 'link' || node.type === 'definition') &&
      /^\/(?!\/)/.test(node.url)
    ) {
      node.url = (basePath + node.url).replace('//', '/')
    }
  })
}
