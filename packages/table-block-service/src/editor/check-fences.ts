// Markdown ends an open fence with its page. That is fine for a reader, so only an editor asks.
import {BlockPage} from './block-page.js'
import {listFences} from './find-fence.js'
import type {Finding} from './finding.js'
import {warnAt} from './finding.js'

export function checkFences(page: BlockPage): Finding[] {
  return [...listFences(page)].flatMap(({first, isClosed, language, mark}) => {
    if (!language || isClosed) return []
    const {start, text} = page.lineAt(first)
    const range = {start: start + text.indexOf(mark), end: start + text.length}
    const reason = `This fence has no end of its own, so it takes in the text below. Add a line of ${mark.length} ${mark[0] === '`' ? 'backticks' : 'tildes'} below its data.`
    return warnAt(page, range, 'open-fence', reason)
  })
}
