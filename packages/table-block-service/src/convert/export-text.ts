import {findBlocks} from 'mdast-util-table-block/internal'
import {writeSheet} from 'mdast-util-table-block/internal/convert'
import {createConversion} from 'remark-table-block/internal'
import {listWords} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {isOnLines, linesOf, type Lines} from '../page/places.js'
import {readPage} from '../page/read-page.js'

export interface ExportOptions extends PageOptions {
  to: 'csv' | 'tsv'
  /** Picks the block, on a page that has several. */
  lines?: Lines[] | undefined
}

export interface Exported {
  /** Absent if there is an error. */
  text: string | undefined
  problems: PageProblem[]
}

/** Writes the one block of a page as a file for spreadsheets. */
export function exportText(source: string, options: ExportOptions): Exported {
  const file = new VFile(source)
  const {parser, tree} = readPage(source, options)
  const blocks = findBlocks(tree, createTags(options))
    .blocks.map(({code}) => code)
    .filter((code) => isOnLines(code, options.lines))
  const [only, other] = blocks
  if (!only) throw new Error('there is no block here')
  if (other) {
    const starts = blocks.map((code) => String(linesOf(code).first))
    throw new Error(
      `blocks start on lines ${listWords(starts, 'and')}. Choose one with \`--lines\``
    )
  }

  const conversion = createConversion(parser.freeze(), tree, file, {
    ...formatOf(options),
    report: (message) => file.messages.push(message)
  })
  return {
    text: writeSheet(only, options.to, conversion),
    problems: toProblems(file.messages)
  }
}
