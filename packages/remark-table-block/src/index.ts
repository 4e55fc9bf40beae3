import type {Root} from 'mdast'
import {expandBlocks} from 'mdast-util-table-block/internal'
import {checkOptions, checks, surfaceProblems} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {FormatOptions, Report} from 'table-block/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {addBoundaries} from './add-boundaries.js'
import {createHost} from './create-host.js'
import {createWriting, finishBlocks} from './finish-blocks.js'
import {addMessages, dataOf, useLast} from './processor.js'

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
  /** What becomes of problems. Default: `'message'`. For a site, choose `'fail-build'`. */
  report?: Report | null | undefined
}

/** Turns fences such as `yaml:table` into tables. */
export default function remarkTableBlock(
  this: Processor,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  checkOptions('remark-table-block', options, {
    ...checks.format,
    report: checks.report
  })
  const settings = options ?? {}
  const report = settings.report ?? 'message'
  const tags = createTags(settings)

  dataOf(this, 'toMarkdownExtensions').push(createWriting(this, settings))
  useLast(this, () => finishBlocks)

  return (tree, file) => {
    const messages = expandBlocks(
      tree,
      tags,
      () => ({
        ...createHost(this, file, settings),
        checksKeys: report !== 'message',
        hasDefaults: 'tableBlockDefaults' in this.data()
      }),
      (node, {value, meta}) => {
        if (/["']/.test(value + meta)) addBoundaries(node)
      }
    )
    addMessages(file, messages)
    surfaceProblems(messages, file.path, report)
  }
}
