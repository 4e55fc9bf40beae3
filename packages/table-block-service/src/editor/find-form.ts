import type {Tags} from 'table-block/internal'
import {findFence, isCopy, type PageText} from './find-fence.js'

/** `'copy'`: a table that is filled from a data file. */
export type Form = 'block' | 'copy' | 'html' | 'pipes'

const rule = /^[\t >]*(?=.*\|)[\t :|]*-[\t :|-]*$/

/** A quick guess at the kind of table at a line. The commands themselves parse the page. */
export function findFormAt(
  page: PageText,
  line: number,
  tags: Tags
): Form | undefined {
  const fence = findFence(page, line, tags)
  if (fence) return fence.language && (isCopy(page, fence) ? 'copy' : 'block')
  let form: Form | undefined
  let isBelowGap = false
  let depth = 0
  if (
    line + 1 < page.lineCount &&
    page.lineAt(line).text.includes('|') &&
    rule.test(page.lineAt(line + 1).text)
  )
    form = 'pipes'

  for (let index = line; index >= 0; index--) {
    const {text} = page.lineAt(index)
    isBelowGap ||= text.trim() === ''
    if (!isBelowGap && rule.test(text)) form ??= 'pipes'
    if (!text.includes('table')) continue
    if (index < line && /\/table-block\s/.test(text)) break
    if (/(?:<!--|\{\/\*)\s*table-block\s.*src=/.test(text)) return 'copy'
    if (index < line && /<\/table>/i.test(text)) depth++
    if (/^[\t >]*<table\b/i.test(text) && depth-- === 0) form ??= 'html'
  }

  return form
}
