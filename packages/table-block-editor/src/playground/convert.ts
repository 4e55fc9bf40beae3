// Tables that come into the page in another form, and blocks that leave it in one.
import type {Extension} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import type {PageProblem} from 'table-block-service'
import {
  EditorPage,
  listDefinitions,
  listPastes,
  type PageBlock
} from 'table-block-service/internal'
import {applyEdits, tidyEdits} from 'table-block/internal'
import {ask} from './ask.js'
import {copyText, notify} from './frame.js'
import {editSource} from './source.js'

/** The text is first pasted as it is, so that one undo gives it back unconverted. */
export const convertOnPaste: Extension = EditorView.domEventHandlers({
  paste({clipboardData}, view) {
    const [text = '', html] = ['text/plain', 'text/html'].map((type) =>
      clipboardData?.getData(type).replaceAll(/\r\n?/g, '\n')
    )
    const {from, to} = view.state.selection.main
    const page = new EditorPage(view.state.doc.toString())
    const [cells] = listPastes(page, {start: from, end: to}, {html, text})
    const isTable =
      /^[\t >:|-]*(?:-[\t :]*\||\|[\t :]*-)[\t :|-]*$|<table\b/im.test(text)
    if (!cells && !isTable) return false

    editSource(view, [{start: from, end: to, text}], {
      selection: {anchor: from + text.length},
      scrollIntoView: true
    })
    const {doc} = view.state

    if (cells) {
      // Those edits count from the text as it was before the paste.
      const result = applyEdits(page.text, cells.edits)
      const edits = tidyEdits(doc.toString(), [
        {start: 0, end: doc.length, text: result}
      ])
      editSource(view, edits, {
        selection: {
          anchor: (edits[0]?.start ?? from) + (edits[0]?.text.length ?? 0)
        }
      })
      notify(
        `Pasted as ${cells.kind === 'rows' ? 'records' : 'a block'}. Undo gives the plain text.`
      )
    } else {
      void convertLines(
        view,
        doc.lineAt(from).number,
        doc.lineAt(from + text.trimEnd().length).number
      )
    }

    return true
  }
})

/** Converts the pipe tables and HTML tables on these lines, and says why one stays. */
export async function convertLines(
  view: EditorView,
  first: number,
  last: number
): Promise<void> {
  const {doc} = view.state
  const {edits, left, problems} = await ask('convert', doc.toString(), {
    to: 'block',
    html: true,
    bare: true,
    lines: [{first, last}]
  })
  if (doc !== view.state.doc) return
  const [edit] = edits

  if (edit)
    editSource(view, edits, {
      selection: {anchor: edit.start + 3},
      scrollIntoView: true
    })
  const done = edit
    ? `Converted ${edits.length === 1 ? 'the table' : `${edits.length} tables`}. Undo takes that back. `
    : ''
  if (edit || problems.length > 0)
    notify(done + (left > 0 || !edit ? reasonOf(problems) : ''))
}

/** The block stays in the page, so a copy may lose what its form cannot hold. The message names that. */
export async function copyAs(
  to: 'block' | 'html' | 'table',
  page: EditorPage,
  {fence, text: block}: PageBlock
): Promise<void> {
  const {text: opening} = page.lineAt(fence.first)
  const source = [
    opening.slice(opening.indexOf(fence.mark)),
    block.value,
    fence.mark,
    ''
  ].join('\n')
  if (to === 'block') return copyText(source, 'Copied the block.')

  const {
    edits: [edit],
    problems
  } = await ask(
    'convert',
    source + '\n' + listDefinitions(page.text).join('\n'),
    {to, lossy: true}
  )
  if (!edit) return notify(reasonOf(problems))
  const losses = problems.flatMap((problem) => problem.losses ?? [])
  return copyText(
    edit.text + '\n',
    `Copied as ${to === 'html' ? 'HTML' : 'a pipe table'}${losses.length > 0 ? `, without ${losses.join(', ')}` : ''}.`
  )
}

function reasonOf([problem]: PageProblem[]): string {
  return problem?.reason ?? 'There is no table to convert.'
}
