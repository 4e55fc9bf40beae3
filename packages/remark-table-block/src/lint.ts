import type {Root} from 'mdast'
import {lintBlocks} from 'mdast-util-table-block/internal'
import {checkOptions, checks} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {FormatOptions} from 'table-block/internal'
import type {Processor, Transformer} from 'unified'
import {lintRule, type Label, type Severity} from 'unified-lint-rule'
import type {VFile} from 'vfile'
import {createHost} from './create-host.js'
import {findWideTables} from './find-wide.js'
import {addMessages} from './processor.js'

export interface Options extends FormatOptions {
  /** Report values that other YAML parsers would refuse. Default: `false`. */
  standardYaml?: boolean | null | undefined
  /** Report pipe tables with a line wider than this. Default: no limit. */
  maxPipeWidth?: number | null | undefined
}

type Level = Label | Severity | boolean

const levels = [0, 1, 2, true, false, 'off', 'on', 'warn', 'error']

/** The remark-lint rule `table-block`: reports the problems of every block, and changes nothing. */
export default function remarkLintTableBlock(
  this: Processor,
  config?:
    | Readonly<Options>
    | Level
    | [level: Level, options?: Readonly<Options>]
    | null
): Transformer<Root> | undefined {
  const [level, given] = Array.isArray(config)
    ? config
    : config && typeof config === 'object'
      ? [true, config]
      : [config ?? true]
  if (!levels.includes(level))
    throw new TypeError(
      `remark-table-block/lint: Unexpected severity ${JSON.stringify(level)}, expected 'off', 'warn' or 'error'`
    )
  checkOptions('remark-table-block/lint', given, {
    ...checks.format,
    standardYaml: checks.flag,
    maxPipeWidth: checks.count
  })
  const options = given ?? {}
  const tags = createTags(options)

  const rule = lintRule(
    'remark-lint:table-block',
    (tree: Root, file: VFile) => {
      const host = {...createHost(this, file, options), tags}
      const {maxPipeWidth, standardYaml} = options
      const messages = [
        ...lintBlocks(tree, host, standardYaml ?? false),
        ...(maxPipeWidth
          ? findWideTables(tree, host.source ?? '', maxPipeWidth)
          : [])
      ]

      // remark-lint gives every message the rule's name and severity.
      for (const message of messages) {
        Object.assign(message, {
          tableBlock: {ruleId: message.ruleId, fatal: message.fatal}
        })
      }

      addMessages(file, messages)
    }
  )

  return rule.call(this, [level])
}
