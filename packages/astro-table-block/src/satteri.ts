import {fileURLToPath} from 'node:url'
import type {Code, Root} from 'mdast'
import {
  buildBlocks,
  createStyler,
  labelOf,
  mdastElements,
  type TaggedCode
} from 'mdast-util-table-block/internal'
import {
  markdownToMdast,
  mdxToMdast,
  type MdastPluginDefinition,
  type PluginFactoryContext
} from 'satteri'
import {
  createFencePattern,
  createStyling,
  createTags,
  languageOf,
  surfaceProblems
} from 'table-block/internal'
import {checkAstroOptions, type Options} from './options.js'
import {deriveSyntax} from './satteri-syntax.js'
import {useFileLines} from './use-file-lines.js'

export type {Options} from './options.js'

/** An entry for Sätteri's `mdastPlugins` that builds and styles table blocks. */
export default function satteriTableBlock(
  options?: Readonly<Options> | null
): (document: PluginFactoryContext) => MdastPluginDefinition | undefined {
  checkAstroOptions(options)
  const {limits, report} = options ?? {}
  const tags = createTags(options ?? {})
  const styling = createStyling(options ?? {})
  const anyFence = createFencePattern(tags)

  return ({features, fileURL, source, sourceFormat}) => {
    // Tracking positions costs time, which a document with no block is spared.
    if (!anyFence.test(source)) return
    const isMdx = sourceFormat === 'mdx'
    const cellOptions = {
      features: {...features, frontmatter: false, rawHtml: false}
    }
    const path =
      fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : fileURL?.href
    const blocks: Array<TaggedCode & {original: Code}> = []
    const labels = new Set<string>()
    const headings: string[] = []

    return {
      name: 'table-block',
      options: {position: true},
      definition: (node) => void labels.add(labelOf(node) ?? ''),
      footnoteDefinition: (node) => void labels.add(labelOf(node) ?? ''),
      heading: (node, context) => void headings.push(context.textContent(node)),
      code(original) {
        const {lang, meta, value, position, data} = original
        const language = languageOf(lang, tags)
        // Sätteri's own nodes are read-only views of its tree.
        if (language)
          blocks.push({
            code: {
              type: 'code',
              lang,
              meta,
              value,
              position,
              ...(data && {data})
            },
            language,
            original
          })
      },
      after(_root, context) {
        useFileLines(
          blocks.map(({code}) => code),
          source,
          path
        )
        const style = createStyler(mdastElements, styling)
        const results = buildBlocks(blocks, {
          findHeadings: () => headings,
          labels,
          limits,
          parse: (markdown) =>
            (isMdx ? mdxToMdast : markdownToMdast)(markdown, cellOptions),
          rendersOnly: true,
          source,
          syntax: deriveSyntax(features, isMdx),
          tags
        })

        const messages = results.flatMap((result, index) => {
          const holder: Root = {type: 'root', children: [result.node]}
          const dropped = style(holder)
          const original = blocks[index]?.original
          if (original) context.replaceNode(original, holder.children)
          return [...result.messages, ...dropped]
        })
        surfaceProblems(messages, path, report ?? 'log')
      }
    }
  }
}
