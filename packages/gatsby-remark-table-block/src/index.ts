import type {Root} from 'mdast'
import {
  createStyler,
  expandBlocks,
  findBlocks,
  mdastElements,
  parseGfm
} from 'mdast-util-table-block/internal'
import {createStyling, createTags, surfaceProblems} from 'table-block/internal'
import remarkFileLines from './file-lines.js'
import {prefixLinks, retype} from './fit-nodes.js'
import type {Options} from './options.js'

export type {Options} from './options.js'

/** The part of what `gatsby-transformer-remark` hands over that is used. */
interface Context {
  basePath?: string | undefined
  markdownAST: Root
  markdownNode: {
    fileAbsolutePath?: string | undefined
    internal: {content?: string | undefined}
  }
  reporter: {warn(text: string): void}
}

interface Processor {
  parse(markdown: string): Root
}

/** Gatsby passes the same options to both functions below, which is what links them. */
const processors = new WeakMap<Options, Processor>()

/** The sub-plugin for `gatsby-transformer-remark`. */
export default function gatsbyRemarkTableBlock(
  {basePath, markdownAST, markdownNode, reporter}: Context,
  options: Options = {}
): Root {
  const tags = createTags(options)
  if (findBlocks(markdownAST, tags).blocks.length === 0) return markdownAST
  const path = markdownNode.fileAbsolutePath
  const source = markdownNode.internal.content
  remarkFileLines()(markdownAST, {path, value: source})

  const messages = [
    ...expandBlocks(markdownAST, tags, () => ({
      limits: options.limits,
      parse,
      rendersOnly: true,
      source
    })),
    ...createStyler(mdastElements, createStyling(options))(markdownAST)
  ]
  retype(markdownAST)
  surfaceProblems(messages, path, options.report ?? 'log', (line) =>
    reporter.warn(line)
  )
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
