import {isObject} from 'mdast-util-table-block/internal/core'
import remarkLint from 'remark-lint'
import remarkLintTableBlock, {type Options} from 'remark-table-block/lint'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {readPage, type PageKind} from './read-page.js'

/** Adds the problems of a file's blocks to its messages. */
export function checkText(file: VFile, options: Options, kind: PageKind): void {
  const {parser, tree} = readPage(String(file), kind)
  parser()
    .use(remarkLint)
    .use(remarkLintTableBlock, options)
    .runSync(tree, file)
}

/** The lint rule keeps these aside, since remark-lint overwrites them. */
export function originalOf(
  message: VFileMessage
): Pick<VFileMessage, 'fatal' | 'ruleId'> {
  const kept: unknown = Reflect.get(message, 'tableBlock')
  return isObject(kept)
    ? {fatal: kept.fatal === true, ruleId: String(kept.ruleId)}
    : message
}
