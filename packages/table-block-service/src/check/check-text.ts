import remarkLint from 'remark-lint'
import remarkLintTableBlock, {type Options} from 'remark-table-block/lint'
import {VFile} from 'vfile'
import {createParser} from '../page/create-parser.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toFailure, toProblems, type PageProblem} from '../page/page-problem.js'
import {ignoreIndentation, readPage} from '../page/read-page.js'

export interface CheckOptions extends PageOptions, Options {}

/** With `onlyBlocks`, a fault in the rest of an MDX page is left to other tools. */
export function checkText(
  text: string,
  options: CheckOptions,
  onlyBlocks = false
): PageProblem[] {
  const {maxPipeWidth, standardYaml} = options
  const file = new VFile(text)
  const {parser, tree, failure} = readAnyhow(text, options)
  parser()
    .use(remarkLint)
    .use(remarkLintTableBlock, {
      ...formatOf(options),
      maxPipeWidth,
      standardYaml
    })
    .runSync(tree, file)

  return [...(onlyBlocks ? [] : failure), ...toProblems(file.messages)].map(
    ({fix, ...problem}) =>
      // In a block that is nested in a string, a place can be rougher than the fix needs.
      fix &&
      text.slice(fix.place.start.offset, fix.place.end.offset) === fix.actual
        ? {...problem, fix}
        : problem
  )
}

/** A typo anywhere makes MDX refuse a whole page. Markdown still finds its blocks, whose cells stay MDX. */
function readAnyhow(text: string, options: CheckOptions) {
  try {
    return {...readPage(text, options), failure: []}
  } catch (error) {
    if (!options.mdx) throw error
    const tree = createParser('GFM').use(ignoreIndentation).parse(text)
    return {
      parser: createParser('MDX with directives and math'),
      tree,
      failure: [toFailure(error, 'Cannot check the file')]
    }
  }
}
