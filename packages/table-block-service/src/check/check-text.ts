import remarkLint from 'remark-lint'
import remarkLintTableBlock, {type Options} from 'remark-table-block/lint'
import type {VFile} from 'vfile'
import {readPage, type PageKind} from '../page/read-page.js'

/** Adds the problems of a file's blocks to its messages. */
export function checkText(file: VFile, options: Options, kind: PageKind): void {
  const {parser, tree} = readPage(String(file), kind)
  parser()
    .use(remarkLint)
    .use(remarkLintTableBlock, options)
    .runSync(tree, file)
}
