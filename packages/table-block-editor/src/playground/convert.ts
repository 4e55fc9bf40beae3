// Tables that come into the page in another form, and blocks that leave it in one.
import type {Range} from 'table-block/internal'
import type {Extension} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import type {Converted, PageProblem} from 'table-block-service'
import {EditorPage, readClipboard} from 'table-block-service/internal'
import {applyEdits, tidyEdits} from 'table-block/internal'
import {notify} from './frame.js'
import {editSource, showTable} from './source.js'
import {worker} from './worker.js'

const toBlock = {to: 'block', html: true, bare: true} as const

/** The text is first pasted as it is, so that one undo gives it back unconverted. */
export const convertOnPaste: Extension = EditorView.domEventHandlers({
  paste({clipboardData}, view) {
    const [text = '', html] = ['text/plain', 'text/html'].map((type) =>
      clipboardData?.getData(type).replaceAll(/\r\n?/g, '\n')
    )
    const {from: start, to: end} = view.state.selection.main
    const page = new EditorPage(view.state.doc.toString())
    const [cells] = page.listPastes({start, end}, {html, text})
    if (!cells && readClipboard({text}).kind !== 'markup') return false
    editSource(view, [{start, end, text}], {
      selection: {anchor: start + text.length},
      scrollIntoView: true
    })

    if (!cells) {
      void convertPasted(view, page, {start, end}, text)
      return true
    }

    const result = applyEdits(page.text, cells.edits)
    const {start: at = start, text: added = ''} = cells.edits.at(-1) ?? {}
    const isRows = cells.kind === 'rows'
    if (isRows) replaceAll(view, result, at + added.length, at)
    else finishPaste(view, result, page.text.length - end)
    notify(
      `Pasted as ${isRows ? 'rows' : 'a block'}. Undo gives the plain text.`
    )
    return true
  }
})

async function convertPasted(
  view: EditorView,
  page: EditorPage,
  range: Range,
  text: string
): Promise<void> {
  const {doc} = view.state
  const markup = unindent(text)
  const edit = page.placeBlock(range, markup)
  const placed = applyEdits(page.text, [edit])
  const first =
    page.caretAt(range.start).line +
    (/^[\s>]*\n/.exec(edit.text)?.[0] ?? '').split('\n').length
  const lines = [{first, last: first + markup.split('\n').length - 1}]
  const isHtml = /<table\b/i.test(text)
  const converted = await worker.convert(placed, {
    ...toBlock,
    lines,
    lossy: isHtml
  })
  // In code, it is no table.
  if (doc !== view.state.doc || converted.edits.length + converted.left === 0)
    return
  finishPaste(view, converted.text, page.text.length - range.end)
  notify(describe(converted))
}

/** In Markdown, an indented table would be code. So would the indented rest of an HTML table, after a blank line. */
function unindent(text: string): string {
  const [indent = ''] = /^[\t ]*(?=\S)/m.exec(text) ?? []
  return text
    .replaceAll('\n' + indent, '\n')
    .trim()
    .replace(/<table\b[^]*<\/table>/i, (table) =>
      !/^ {0,3}(?:```|~~~)/m.test(table) &&
      /\n[\t ]*\n(?: {4}| *\t)(?:[^\n<]|\n(?![\t ]*\n))*</.test(table)
        ? table.replaceAll(
            /\n(?=[\t ]*\n)/g,
            table.includes('<pre') ? '&#10;' : ''
          )
        : table
    )
}

/** Puts the cursor on the line after what was pasted. `tail` counts the characters below that. */
function finishPaste(view: EditorView, text: string, tail: number): void {
  const end = text.length - tail
  const last = text.slice(0, end).replace(/[\s>]*$/, '').length
  const endsLine = last === end
  const result = endsLine && tail === 0 ? text + '\n' : text
  const nextLine = result.indexOf('\n', end) + 1 || result.length
  replaceAll(view, result, endsLine ? nextLine : end, last)
}

function replaceAll(
  view: EditorView,
  text: string,
  anchor: number,
  shown: number
): void {
  const {doc} = view.state
  const edits = tidyEdits(doc.toString(), [{start: 0, end: doc.length, text}])
  const effects = showTable.of(shown)
  editSource(view, edits, {effects, selection: {anchor}, scrollIntoView: true})
}

/** Converts the table on a line, and says why it stays, if so. */
export async function convertAt(
  view: EditorView,
  line: number,
  to: 'block' | 'table',
  lossy = false
): Promise<void> {
  const {doc} = view.state
  const converted = await worker.convert(doc.toString(), {
    ...(to === 'block' ? toBlock : {to}),
    lines: [{first: line, last: line}],
    lossy
  })
  if (doc !== view.state.doc) return
  const [edit] = converted.edits
  const losses = lossesOf(converted)
  const {line: at, reason, remedy} = converted.problems[0] ?? {}
  const question = losses
    ? `A ${to === 'block' ? to : 'pipe table'} cannot hold ${losses}.`
    : `Line ${at}: ${reason?.split('. ')[0]}.`
  if (
    !edit &&
    !lossy &&
    remedy === 'lossy' &&
    confirm(`${question} Convert anyway?`)
  )
    return convertAt(view, line, to, true)
  if (edit)
    editSource(view, converted.edits, {
      effects: showTable.of(edit.start + edit.text.length)
    })
  notify(describe(converted))
}

function describe(converted: Converted): string {
  const {edits, left, problems} = converted
  const losses = left === 0 && lossesOf(converted)
  const tables = edits.length === 1 ? 'the table' : `${edits.length} tables`
  const done =
    edits.length > 0
      ? `Converted ${tables}${losses ? `, without ${losses}` : ''}. Undo takes that back. `
      : ''
  return done + (left > 0 || !done ? reasonOf(problems) : '')
}

export function lossesOf({problems}: Converted): string {
  return problems.flatMap(({losses = []}) => losses).join(', ')
}

export function reasonOf([problem]: PageProblem[]): string {
  if (!problem) return 'There is no table to convert.'
  const way =
    problem.remedy === 'lossy'
      ? ' Here, the button above the grid offers that.'
      : ''
  return `Line ${problem.line}: ${problem.reason}${way}`
}
