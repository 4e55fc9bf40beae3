import {locateInPage, quote} from 'table-block/internal'
import {checkText} from '../check/check-text.js'
import {lineEndingAt} from '../page/margin.js'
import {mayHaveBlock, mayHavePipeTable} from '../page/may-have.js'
import {EditorPage} from './editor-page.js'
import type {Finding} from './mend.js'

const definition = /^[\t >]*\[([^\n[\]^][^\n[\]]*)\]:[\t ]*\S.*/gm
/** Code, which is skipped, and a label that no destination follows. */
const reference =
  /(`+)[^\n`]+\1|(?<![\w\\])(?:\[[^\n[\]]*\](?=\[[^\]]))?\[([^\n[\]]+)\](?![(:])/g

/** Checks one page as it is being edited. */
export class Checker {
  /** Those that the page has had, by their labels. VS Code deletes one that only cells use when it organizes them. */
  readonly #definitions = new Map<string, string>()
  #last: {page: EditorPage; findings: Finding[]} | undefined

  check(page: EditorPage): Finding[] {
    if (this.#last?.page !== page)
      this.#last = {
        page,
        findings: [...findProblems(page), ...this.#findLostLinks(page)]
      }
    return this.#last.findings
  }

  #findLostLinks(page: EditorPage): Finding[] {
    const defined = new Map(
      [...page.text.matchAll(definition)].map(([line, label = '']) => [
        normalize(label),
        line.replace(/^[\t >]*/, '')
      ])
    )
    for (const [label, line] of defined) this.#definitions.set(label, line)
    const locate = locateInPage(page.text, 0)

    return page.listBlocks().flatMap((block) =>
      [...block.text.value.matchAll(reference)].flatMap(
        ({0: whole, 2: label, index}): Finding | [] => {
          const line = label && this.#definitions.get(normalize(label))
          const isFull =
            whole.includes('][') &&
            /\p{L}{2}/u.test(label ?? '') &&
            !label?.startsWith('^')
          if (!label || defined.has(normalize(label)) || !(line ?? isFull))
            return []
          const place = locate(
            block.toPage(index),
            block.toPage(index + whole.length)
          )
          if (!place) return []
          const {length} = page.text
          const ending = lineEndingAt(page.text, 0)
          const gap = /(?:\r?\n){2}$/.test(page.text.slice(-4))
            ? ''
            : page.text.endsWith('\n')
              ? ending
              : ending + ending

          return {
            severity: 'warning',
            ruleId: 'undefined-reference',
            reason: line
              ? `The definition of ${quote(label)} is gone, so this is no link any more. Tools that do not look into blocks take it for unused.`
              : `The page has no definition of ${quote(label)}, so this is no link.`,
            ...place.start,
            place,
            ...(line && {
              mend: {
                title: `Bring back ${line}`,
                edits: [{start: length, end: length, text: gap + line + ending}]
              }
            })
          }
        }
      )
    )
  }
}

/** The page's link definitions, each on a line. */
export function listDefinitions(text: string): string[] {
  return [...text.matchAll(definition)].map(([line]) =>
    line.replace(/^[\t >]*/, '')
  )
}

function findProblems({options, text}: EditorPage): Finding[] {
  if (
    !mayHaveBlock(text, options) &&
    !(options.maxPipeWidth && mayHavePipeTable(text))
  )
    return []
  return checkText(text, options, true).filter((problem): problem is Finding =>
    Boolean(problem.place && problem.ruleId)
  )
}

function normalize(label: string): string {
  return label.trim().replaceAll(/\s+/g, ' ').toLowerCase()
}
