// Finds the fence at a line without parsing the page, since this runs as the cursor moves.
import {languageOf, type Language, type Tags} from 'table-block/internal'

/** The part of the editor's document that is used. */
export interface PageText {
  lineCount: number
  lineAt(line: number): {text: string}
}

export interface FenceLines {
  /** None: it is no table block. */
  language: Language | undefined
  /** The line of the opening fence, and that of the closing one or the page's end. */
  first: number
  last: number
  /** How many characters of each line belong to a list or a quote. */
  margin: number
  meta: string
}

const opening =
  /^((?:[\t >]|[*+-] |\d+[.)] )*)(`{3,}(?=[^`]*$)|~{3,})[\t ]*(\S*)(.*)/

/** The innermost one, if blocks are nested. */
export function findFence(
  page: PageText,
  line: number,
  tags: Tags,
  from = 0
): FenceLines | undefined {
  for (let first = from; first <= line; first++) {
    const [, prefix = '', mark, tag, meta = ''] =
      opening.exec(page.lineAt(first).text) ?? []
    if (!mark) continue
    const closing = new RegExp(
      `^[\\t >]{0,${prefix.length + 3}}${mark}+[\\t ]*$`
    )
    let last = first + 1
    while (last < page.lineCount && !closing.test(page.lineAt(last).text))
      last++

    if (last >= line) {
      const language = languageOf(tag, tags)
      const inner =
        language && last > line
          ? findFence(page, line, tags, first + 1)
          : undefined
      return inner?.language
        ? inner
        : {language, first, last, margin: prefix.length, meta}
    }

    first = last
  }

  return undefined
}
