import type {Nodes, Root, RootContent, Table} from 'mdast'
import {
  checkRequest,
  convertTarget,
  findTargets,
  type ConvertRequest,
  type Target
} from 'mdast-util-table-block/internal/convert'
import type {Handle, Options as ToMarkdownOptions} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {createConversion} from './create-conversion.js'
import {dropNarrow} from './find-wide.js'
import {addMessages, dataOf, useLast} from './processor.js'

export type Options = ConvertRequest

type Writers = WeakMap<Nodes, () => string>

/** Converts table blocks to and from pipe tables and HTML tables. */
export default function remarkTableBlockConvert(
  this: Processor,
  options: Readonly<Options>
): (tree: Root, file: VFile) => undefined {
  checkRequest(options)
  const writers: Writers = new WeakMap()
  const extensions = dataOf(this, 'toMarkdownExtensions') as ToMarkdownOptions[]
  // Its handler has to come after that of remark-gfm.
  if (options.to === 'table')
    useLast(
      this,
      () => void extensions.push(writeOwnTables(writers, extensions))
    )

  return (tree, file) => {
    const messages: VFileMessage[] = []
    const conversion = createConversion(this, tree, file, {
      ...options,
      report: (message) => messages.push(message)
    })

    // An HTML table that has to stay may still have pipe tables in its cells.
    if (options.html && options.to === 'block' && options.from !== 'block') {
      const {source} = conversion.host
      replace(findTargets(tree, {source}).filter(({run}) => run))
    }

    replace(dropNarrow(findTargets(tree), String(file), options.maxPipeWidth))
    addMessages(file, messages)

    function replace(targets: Target[]): void {
      const replacements = new Map<Nodes, RootContent[]>()

      for (const target of targets) {
        const {nodes, pipes} = convertTarget(target, options, conversion) ?? {}
        if (!nodes) continue
        for (const [index, node] of target.nodes.entries())
          replacements.set(node, index === 0 ? nodes : [])
        if (pipes) writers.set(pipes.table, pipes.write)
        // In a tight list item, no blank line would part the tags from the Markdown.
        if (
          target.parent.type === 'listItem' &&
          nodes.some(({type}) => type === 'html')
        )
          target.parent.spread = true
      }

      const parents = targets.map(({parent}) => parent)
      for (const parent of new Set<{children: RootContent[]}>(parents))
        parent.children = parent.children.flatMap(
          (node) => replacements.get(node) ?? node
        )
    }
  }
}

/** Leaves tables that were there before to the handler that was there before. */
function writeOwnTables(
  writers: Writers,
  extensions: ToMarkdownOptions[]
): ToMarkdownOptions {
  const earlier = findTableHandler(extensions)

  const table: Handle = (node: Table, ...rest) => {
    const written = writers.get(node)?.() ?? earlier?.(node, ...rest)
    if (written === undefined)
      throw new Error('Cannot write a pipe table without `remark-gfm`')
    return written
  }

  return {handlers: {table}}
}

function findTableHandler(extensions: ToMarkdownOptions[]): Handle | undefined {
  return extensions
    .map(
      (extension) =>
        extension.handlers?.table ??
        findTableHandler(extension.extensions ?? [])
    )
    .findLast(Boolean)
}
