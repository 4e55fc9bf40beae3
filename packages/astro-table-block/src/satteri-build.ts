import {fileURLToPath} from 'node:url'
import type {Code, Root} from 'mdast'
import {
  buildBlocks,
  createMdastStyler,
  labelOf,
  useFileLines,
  type TaggedCode
} from 'mdast-util-table-block/internal'
import {markdownToMdast, mdxToMdast} from 'satteri'
import type {MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import {surfaceProblems} from 'table-block/internal'
import {checkTag, createTags} from 'table-block/internal/basics'
import type {AdapterOptions} from 'table-block/internal'
import {keepFlags} from './keep-flags.js'
import {deriveSyntax} from './satteri-syntax.js'

/** Gives the factory of a plugin that builds table blocks, and gives them their styles. */
export function createBuilder(
  options: Readonly<AdapterOptions>
): (document: PluginFactoryContext) => MdastPluginDefinition | undefined {
  const {allTables, allowedProperties, defaults, limits, styles} = options
  const report = options.report ?? 'log'
  const tags = createTags(options)
  // Wrappers are numbered in the order of the page, so one stage makes them all.
  const wrapper = allTables || defaults ? false : options.wrapper

  return ({features, fileURL, source, sourceFormat}) => {
    // Tracking positions costs time, which a document with no block is spared.
    if (!tags.mayBeIn(source)) return
    const isMdx = sourceFormat === 'mdx'
    const cellOptions = {
      features: {...features, frontmatter: false, rawHtml: false}
    }
    const path =
      fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : fileURL?.href
    const blocks: Array<TaggedCode & {original: Code}> = []
    const nearFences: Code[] = []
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
        const language = tags.languageOf(lang)
        // Sätteri's own nodes are read-only views of its tree.
        const code: Code = {type: 'code', lang, meta, value, position}
        if (data) code.data = data
        if (language) blocks.push({code, language, original})
        else if (tags.findNear(code)) nearFences.push(code)
      },
      after(_root, context) {
        useFileLines(
          [...blocks.map(({code}) => code), ...nearFences],
          source,
          path
        )
        const style = createMdastStyler({allowedProperties, styles, wrapper})
        const results = buildBlocks(blocks, {
          checksKeys: report !== 'message',
          hasDefaults: Boolean(defaults),
          findHeadings: () => headings,
          labels,
          limits,
          parse: (markdown) =>
            keepFlags(
              (isMdx ? mdxToMdast : markdownToMdast)(markdown, cellOptions),
              markdown
            ),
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
        const slips = nearFences.flatMap((code) => checkTag(code, tags) ?? [])
        surfaceProblems([...messages, ...slips], path, report)
      }
    }
  }
}
