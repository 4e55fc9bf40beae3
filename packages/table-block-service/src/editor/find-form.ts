import type {ConvertOptions} from '../convert/convert-text.js'
import type {BlockPage} from './block-page.js'
import {findComment, findFence, findPairSource} from './find-fence.js'

/** `'copy'`: a table that is filled from a data file. */
export type Form = 'block' | 'copy' | 'html' | 'pipes'

/** A quick guess at the kind of table at a line. The commands themselves parse the page. */
export function findFormAt(page: BlockPage, line: number): Form | undefined {
  const block = page.blockAt(page.lineAt(line).start)
  if (block?.src !== undefined) return 'copy'
  if (block) return block.fence.mark ? 'block' : 'pipes'
  if (findFence(page, line)) return
  if (findComment(page, line) ?? findPairSource(page, line)) return 'copy'
  let depth = 0

  for (let index = line; index >= 0; index--) {
    const {text} = page.lineAt(index)
    if (index < line && /<\/table>/i.test(text)) depth++
    if (/^[\t >]*<table\b/i.test(text) && depth-- === 0) return 'html'
  }

  return undefined
}

/** By what stands at the cursor, what it can be converted to, under the title of each action. */
const conversions: Record<Form, Record<string, ConvertOptions>> = {
  block: {
    'Convert to pipe table': {to: 'table'},
    'Convert to HTML table': {to: 'html'}
  },
  copy: {},
  html: {'Convert to table block': {to: 'block', html: true}},
  pipes: {'Convert to table block': {to: 'block'}}
}

/** A quick guess. Converting itself parses the page. */
export function listConversions(page: BlockPage, line: number) {
  const form = findFormAt(page, line)
  const lines = [{first: line + 1, last: line + 1}]
  return Object.entries(form ? conversions[form] : {}).map(([title, own]) => {
    const request: ConvertOptions = {...page.optionsForChosen, ...own, lines}
    return {title, request}
  })
}
