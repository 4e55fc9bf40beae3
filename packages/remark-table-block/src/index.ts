import type {Root} from 'mdast'
import {addBoundaries, expandBlocks} from 'mdast-util-table-block/internal'
import {
  checkFormatOptions,
  createTags,
  reportCheck,
  surfaceProblems,
  type FormatOptions,
  type Report
} from 'table-block/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {addMessages} from './add-messages.js'
import {createHost, dataOf} from './create-host.js'
import {createWriting, finishBlocks} from './finish-blocks.js'

export type {
  TableBlock,
  TableBlockCaption,
  TableBlockCell,
  TableBlockColumn,
  TableBlockColumnGroup,
  TableBlockError,
  TableBlockRow,
  TableBlockSection
} from 'mdast-util-table-block'

export interface Options extends FormatOptions {
  /**
   * `'message'` (default): attach problems to the file. `'log'`: also print each.
   * `'throw'`: fail on any.
   */
  report?: Report | null | undefined
}

/** Turns fences such as `yaml:table` into tables. */
export default function remarkTableBlock(
  this: Processor,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  checkFormatOptions('remark-table-block', options, {report: reportCheck})
  const settings = options ?? {}
  const tags = createTags(settings)
  dataOf(this, 'toMarkdownExtensions').push(createWriting(this, settings))
  // A plugin that is added now is attached after all the others.
  this.use(finishBlocks)

  return (tree, file) => {
    const messages = expandBlocks(
      tree,
      tags,
      () => createHost(this, file, settings),
      (node, {value, meta}) => {
        if (/["']/.test(value + meta)) addBoundaries(node)
      }
    )
    addMessages(file, messages)
    surfaceProblems(messages, file.path, settings.report ?? 'message')
  }
}
