import type {EditorPage, PageBlock} from 'table-block-service/internal'
import {lossesOf, reasonOf} from './convert.js'
import {copyText, notify} from './frame.js'
import {worker} from './worker.js'

/** Each form is reached by converting. Only a block converts to HTML with Markdown in its cells. */
export const forms = {
  Block: {noun: 'a block', fromBlock: [], fromPipes: ['block']},
  'Pipe table': {noun: 'a pipe table', fromBlock: ['table'], fromPipes: []},
  HTML: {noun: 'HTML', fromBlock: [], fromPipes: []},
  'HTML for Markdown': {
    noun: 'HTML for Markdown',
    fromBlock: ['html'],
    fromPipes: ['block', 'html']
  }
} as const

/** The table stays in the page, so a copy may lose what its form cannot hold. The message names that. */
export async function copyAs(
  form: keyof typeof forms,
  page: EditorPage,
  {fence, line, text}: PageBlock
): Promise<void> {
  const {fromBlock, fromPipes, noun} = forms[form]
  const {text: opening} = page.lineAt(line)
  const table = fence.mark
    ? `${opening.slice(opening.indexOf(fence.mark))}\n${text.value}\n${fence.mark}`
    : text.value
  let copy = await worker.extract(page.text, table)
  const losses: string[] = []

  for (const to of fence.mark ? fromBlock : fromPipes) {
    const converted = await worker.convert(copy, {
      to,
      bare: to === 'block',
      lossy: true
    })
    if (converted.edits.length === 0)
      return notify(reasonOf(converted.problems))
    copy = converted.text
    losses.push(lossesOf(converted))
  }

  if (form === 'HTML') {
    const {html, problems} = await worker.toHtml(copy)
    const errors = problems.filter(({severity}) => severity === 'error')
    if (!html || errors.length > 0) return notify(reasonOf(errors))
    copy = html + '\n'
  }

  const lost = losses.filter(Boolean).join(', ')
  return copyText(copy, `Copied as ${noun}${lost && `, without ${lost}`}.`)
}
