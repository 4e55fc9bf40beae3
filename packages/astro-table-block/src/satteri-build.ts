import {fileURLToPath} from 'node:url'
import type {Code, Root, RootContent} from 'mdast'
import {
  expandBlocks,
  styleMdast,
  useFileLines
} from 'mdast-util-table-block/internal'
import {markdownToMdast, mdxToMdast} from 'satteri'
import type {MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import {surfaceProblems, type AdapterOptions} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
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
    const toMdast = isMdx ? mdxToMdast : markdownToMdast
    const inCell = {features: {...features, frontmatter: false, rawHtml: false}}
    const path =
      fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : fileURL?.href
    // Sätteri's own nodes are read-only views. This page has copies of those that blocks need.
    const page: Root = {type: 'root', children: []}
    const add = (node: RootContent) => void page.children.push(node)
    const fences = new Map<number, Code>()

    return {
      name: 'table-block',
      options: {position: true},
      definition: ({identifier, type, url}) => add({identifier, type, url}),
      footnoteDefinition: ({identifier, type}) =>
        add({identifier, type, children: []}),
      heading(view, context) {
        const value = context.textContent(view)
        add({type: 'heading', depth: 1, children: [{type: 'text', value}]})
      },
      code(view) {
        const {data, lang, meta, position, type, value} = view
        if (tags.languageOf(lang)) fences.set(page.children.length, view)
        add({data, lang, meta, position, type, value})
      },
      after(_root, context) {
        useFileLines(page.children, source, path)
        const messages = expandBlocks(page, tags, () => ({
          checksKeys: report !== 'message',
          hasDefaults: Boolean(defaults),
          limits,
          parse: (markdown) => keepFlags(toMdast(markdown, inCell), markdown),
          rendersOnly: true,
          source,
          syntax: deriveSyntax(features, isMdx)
        }))
        const dropped = styleMdast(page, {allowedProperties, styles, wrapper})
        surfaceProblems([...messages, ...dropped], path, report)
        for (const [index, view] of fences)
          context.replaceNode(view, page.children.slice(index, index + 1))
      }
    }
  }
}
