// What is left to do once all other plugins have run, if the tree is still Markdown by then.
import type {Nodes} from 'mdast'
import {
  createMessage,
  createToMarkdown,
  removeBoundaries
} from 'mdast-util-table-block/internal'
import {listWords, surfaceProblems} from 'table-block/internal'
import type {FormatOptions, Report} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {createHost} from './create-host.js'
import {addMessages, type Parsing} from './processor.js'

/** A handler of `remark-stringify` is not told which file it writes. */
const files = new WeakMap<Nodes, VFile>()
const holdsNoBlock = /^(?:element|paragraph|table)$/

/** This runs on every page, and a general visitor costs several times as much for each node. */
export function finishBlocks(node: Nodes, file: VFile): undefined {
  if (node.type === 'tableBlock') {
    removeBoundaries(node)
    visit(node, 'tableBlock', (block) => void files.set(block, file))
  } else if ('children' in node && !holdsNoBlock.test(node.type)) {
    for (const child of node.children) finishBlocks(child, file)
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
        const {position} = block
        const file = files.get(block)
        const reason = `A plugin changed this table in a way that no edit can express, so it is written afresh, and loses ${listWords(losses, 'and')}.`
        const message = createMessage('warning', 'lossy', reason, position)
        if (file) addMessages(file, [message])
        surfaceProblems([message], file?.path, options.report ?? 'message')
      }
    },
    () => getHost().syntax
  )
}
