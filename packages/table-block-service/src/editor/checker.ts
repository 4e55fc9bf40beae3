import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {quote} from 'table-block/internal/basics'
import {checkText} from '../check/check-text.js'
import {lineEndingAt} from '../page/margin.js'
import {mayHaveProblem} from '../page/page-options.js'
import {overlap, type Lines} from '../page/places.js'
import {BlockPage} from './block-page.js'
import {checkFences} from './check-fences.js'
import {warnAt} from './finding.js'
import type {Finding, Mend} from './finding.js'
import {findMends} from './mend.js'

/** Code, which is skipped, and a label that no destination follows. */
const reference =
  /(`+)[^\n`]+\1|(?<![\w\\])(?:\[[^\n[\]]*\](?=\[[^\]]))?\[([^\n[\]]+)\](?![(:])/g

/** Checks one page as it is being edited. */
export class Checker {
  /** Those that the page has had, by their labels. VS Code deletes one that only cells use when it organizes them. */
  readonly #definitions = new Map<string, string>()
  #last: {page: BlockPage; findings: Finding[]} | undefined

  check(page: BlockPage): Finding[] {
    if (this.#last?.page !== page)
      this.#last = {
        page,
        findings: [
          ...checkFences(page),
          ...findProblems(page),
          ...this.#findLostLinks(page)
        ]
      }
    return this.#last.findings
  }

  /** The fixes for the problems on some lines, counted from 0. `more` are those that others have found. */
  listMends(
    page: BlockPage,
    lines: Lines,
    more: Finding[] = []
  ): Array<Mend & {finding: Finding}> {
    return [...this.check(page), ...more]
      .filter(({place, lastLine = place.end.line}) =>
        overlap(lines, {first: place.start.line - 1, last: lastLine - 1})
      )
      .flatMap((finding) =>
        findMends(page, finding).map((mend) => ({...mend, finding}))
      )
  }

  #findLostLinks(page: BlockPage): Finding[] {
    const defined = new Map(
      Array.from(page.definitions, ([label, line]) => [
        normalizeIdentifier(label),
        line
      ])
    )
    for (const [label, line] of defined) this.#definitions.set(label, line)

    return page.listBlocks().flatMap((block) =>
      [...block.text.value.matchAll(reference)].flatMap(
        ({0: whole, 2: label, index}): Finding | [] => {
          const line =
            label && this.#definitions.get(normalizeIdentifier(label))
          const isFull =
            whole.includes('][') &&
            /\p{L}{2}/u.test(label ?? '') &&
            !label?.startsWith('^')
          if (
            !label ||
            defined.has(normalizeIdentifier(label)) ||
            !(line ?? isFull)
          )
            return []
          const range = block.toPageRange({
            start: index,
            end: index + whole.length
          })
          const {length} = page.text
          const ending = lineEndingAt(page.text, 0)
          const gap = /(?:\r?\n){2}$/.test(page.text.slice(-4))
            ? ''
            : page.text.endsWith('\n')
              ? ending
              : ending + ending

          const reason = line
            ? `The definition of ${quote(label)} is gone, so this is no link any more. Tools that do not look into blocks take it for unused.`
            : `The page has no definition of ${quote(label)}, so this is no link.`
          const edits = [
            {start: length, end: length, text: gap + line + ending}
          ]
          return warnAt(
            page,
            range,
            'undefined-reference',
            reason,
            line ? {title: `Bring back ${line}`, edits} : undefined
          )
        }
      )
    )
  }
}

function findProblems({options, text}: BlockPage): Finding[] {
  if (!mayHaveProblem(text, options)) return []
  return checkText(text, options, true).filter((problem): problem is Finding =>
    Boolean(problem.place && problem.ruleId)
  )
}
