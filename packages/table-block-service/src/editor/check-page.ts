// The problems of a page as it is being edited: those that `check` reports, and two that only an editor asks for.
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {quote} from 'table-block/internal/basics'
import {checkText} from '../check/check-text.js'
import {lineEndingAt} from '../page/margin.js'
import {mayHaveProblem} from '../page/page-options.js'
import type {BlockPage} from './block-page.js'
import {warnAt, type Finding} from './finding.js'
import type {PageBlock} from './page-block.js'

/** Code, which is skipped, and a label that no destination follows. */
const reference =
  /(`+)[^\n`]+\1|(?<![\w\\])(?:\[[^\n[\]]*\](?=\[[^\]]))?\[([^\n[\]]+)\](?![(:])/g

/** `known` has the definitions that the page has had, by their labels, and gets those that it has now. */
export function checkPage(
  page: BlockPage,
  known: Map<string, string>
): Finding[] {
  const {definitions, options, text} = page
  const problems = mayHaveProblem(text, options)
    ? checkText(text, options, true)
    : []
  const blocks = page.listBlocks()
  for (const [label, line] of definitions) known.set(label, line)

  return [
    ...blocks.flatMap(findOpenFence),
    ...problems.filter((one): one is Finding =>
      Boolean(one.place && one.ruleId)
    ),
    ...blocks.flatMap(findLostLinks)
  ]

  /** Markdown ends an open fence with its page, which is fine for a reader. */
  function findOpenFence({
    fence: {first, isClosed, mark}
  }: PageBlock): Finding[] {
    if (isClosed) return []
    const {start, text: line} = page.lineAt(first)
    const range = {start: start + line.indexOf(mark), end: start + line.length}
    const reason = `This fence has no end of its own, so it takes in the text below. Add a line of ${mark.length} ${mark[0] === '`' ? 'backticks' : 'tildes'} below its data.`
    return [warnAt(page, range, 'open-fence', reason)]
  }

  /** VS Code deletes a definition that only cells use when it organizes them. */
  function findLostLinks(block: PageBlock): Finding[] {
    return [...block.text.value.matchAll(reference)].flatMap((match) => {
      const {0: whole, 2: label, index: start} = match
      if (!label || definitions.has(normalizeIdentifier(label))) return []
      const line = known.get(normalizeIdentifier(label))
      const isFull = whole.includes('][') && /^(?!\^).*\p{L}{2}/u.test(label)
      if (!line && !isFull) return []
      const range = block.toPageRange({start, end: start + whole.length})
      const reason = line
        ? `The definition of ${quote(label)} is gone, so this is no link any more. Tools that do not look into blocks take it for unused.`
        : `The page has no definition of ${quote(label)}, so this is no link.`
      const finding = warnAt(page, range, 'undefined-reference', reason)
      return line ? {...finding, mend: bringBack(line)} : finding
    })
  }

  function bringBack(line: string) {
    const ending = lineEndingAt(text, 0)
    const endings = text.slice(-4).match(/\r?\n(?=(?:\r?\n)?$)/g)?.length ?? 0
    const added = ending.repeat(2 - endings) + line + ending
    const edits = [{start: text.length, end: text.length, text: added}]
    return {title: `Bring back ${line}`, edits}
  }
}
