// Slips on a fence's own lines. Markdown takes both for what was meant, so only an editor asks.
import {readFenceMarks} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {BlockPage} from './block-page.js'
import {linesIn, listFences} from './find-fence.js'
import type {Finding} from './finding.js'
import {warnAt} from './finding.js'

export function checkFences(page: BlockPage): Finding[] {
  return [...listFences(page)].flatMap((fence) => {
    const {start, text} = page.lineAt(fence.first)
    const at = text.indexOf(fence.mark)
    const {tag = ''} = readFenceMarks(text.slice(at)) ?? {}
    const tagStart = start + text.indexOf(tag, at + fence.mark.length)
    // A space in a tag ends it, as in `yaml: table`.
    const [split] =
      /^\w+(?: *: *| +)table(?!\S)/i.exec(text.slice(tagStart - start)) ?? []
    const typed = (!fence.language && split) || tag
    const range = {start: tagStart, end: tagStart + typed.length}
    const joined = typed.replace(/[ :]+/, ':')
    const meant = fence.language
      ? undefined
      : page.tags.languageOf(joined)
        ? joined
        : page.tags.findNear(tag)

    if (meant) {
      const reason = `${quote(typed)} is no tag of a table block, so this shows as code. Did you mean ${quote(meant)}?`
      return warnAt(page, range, 'tag', reason, {
        title: `Change to ${meant}`,
        edits: [{...range, text: meant}]
      })
    }

    // The end of a later fence may have closed this one.
    const isOpen =
      fence.language &&
      (!fence.isClosed ||
        linesIn(page, fence).some((line) => line.startsWith(fence.mark)))
    const reason = `This fence has no end of its own, so it takes in the text below. Add a line of ${fence.mark} below its data.`
    return isOpen ? warnAt(page, range, 'open-fence', reason) : []
  })
}
