// What is left to do once all other plugins have run, if the tree is still Markdown by then.
import type {Nodes} from 'mdast'
import {
  createMessage,
  createToMarkdown,
  removeBoundaries
} from 'mdast-util-table-block/internal'
import {
  listWords,
  surfaceProblems,
  type FormatOptions,
  type Report
} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {addMessages} from './add-messages.js'
import {createHost, type Parsing} from './create-host.js'

/** A handler of `remark-stringify` is not told which file it writes. */
const files = new WeakMap<Nodes, VFile>()

export function finishBlocks() {
  return (tree: Nodes, file: VFile): undefined => finish(tree, file)
}

/** This runs on every page, and a general visitor costs several times as much for each node. */
function finish(node: Nodes, file: VFile): undefined {
  if (node.type === 'tableBlock') {
    removeBoundaries(node)
    visit(node, 'tableBlock', (block) => void files.set(block, file))
  } else if (
    'children' in node &&
    !/^(?:element|paragraph|table)$/.test(node.type)
  ) {
    for (const child of node.children) finish(child, file)
  }
}

/** The extension for `remark-stringify`, which reads cells as the processor does, and warns of what is lost. */
export function createWriting(
  processor: Parsing,
  options: FormatOptions & {report?: Report | null | undefined}
) {
  let host: ReturnType<typeof createHost> | undefined
  // The processor has its parser only once all plugins are attached.
  const getHost = () => (host ??= createHost(processor, new VFile(), options))

  return createToMarkdown(
    {
      ...options,
      parse: (markdown) => getHost().parse(markdown),
      onLoss(losses, block) {
        const file = files.get(block)
        const reason = `A plugin changed this table in a way that no edit can express, so it is written afresh, and loses ${listWords(losses, 'and')}.`
        const messages = [
          createMessage('warning', 'lossy', reason, block.position)
        ]
        if (file) addMessages(file, messages)
        surfaceProblems(messages, file?.path, options.report ?? 'message')
      }
    },
    () => getHost().syntax
  )
}
