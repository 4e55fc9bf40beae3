import remarkLint from 'remark-lint'
import remarkLintTableBlock, {type Options} from 'remark-table-block/lint'
import {VFile} from 'vfile'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {readPage} from '../page/read-page.js'

export interface CheckOptions extends PageOptions, Options {}

export function checkText(text: string, options: CheckOptions): PageProblem[] {
  const {maxPipeWidth, standardYaml} = options
  const file = new VFile(text)
  const {parser, tree} = readPage(text, options)
  parser()
    .use(remarkLint)
    .use(remarkLintTableBlock, {
      ...formatOf(options),
      maxPipeWidth,
      standardYaml
    })
    .runSync(tree, file)

  return toProblems(file.messages).map(({fix, ...problem}) =>
    // In a block that is nested in a string, a place can be rougher than the fix needs.
    fix &&
    text.slice(fix.place.start.offset, fix.place.end.offset) === fix.actual
      ? {...problem, fix}
      : problem
  )
}
