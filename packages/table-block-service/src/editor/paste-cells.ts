import type {Code} from 'mdast'
import {codeToTableBlock, tableBlockToCode} from 'mdast-util-table-block'
import {toMarkdown} from 'mdast-util-to-markdown'
import {
  createTags,
  locateInPage,
  tagFor,
  type Language,
  type TagOptions
} from 'table-block/internal'
import {joinLines, toMargin} from '../page/margin.js'

/** The blocks that cells from a spreadsheet can become. `before` and `after` are the rest of the cursor's line. */
export function pasteCells(
  cells: string,
  {before, after}: {before: string; after: string},
  options: TagOptions
): Array<{language: Language; text: string}> {
  const value = cells.replaceAll(/\r\n?/g, '\n').replace(/\n+$/, '')
  const source = `\n${value}\n`
  const code: Code = {
    type: 'code',
    lang: tagFor('tsv', createTags(options)),
    value,
    position: locateInPage(source, 0)(0, source.length)
  }
  const node = codeToTableBlock(code, {...options, source})?.node
  if (node?.type !== 'tableBlock') return []

  const [container = ''] = /^(?:[\t >]|[*+-] |\d+[.)] )*/.exec(before) ?? []

  return (['yaml', 'tsv'] as const).map((language) => {
    const fence = toMarkdown(
      tableBlockToCode(node, {...options, language, source})
    ).trimEnd()
    // A fence needs its lines to itself.
    const text =
      (before === container ? '' : '\n\n') +
      fence +
      (after.trim() ? '\n\n' : '')
    return {
      language,
      text: joinLines(text.split('\n'), toMargin(container), '\n', true)
    }
  })
}
