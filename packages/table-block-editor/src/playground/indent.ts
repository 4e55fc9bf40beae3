// Enter and Tab in the source. An author who types their own indentation does not get ours as well.
import {indentLess, indentMore} from '@codemirror/commands'
import {Prec, StateField, type Extension} from '@codemirror/state'
import {EditorView, keymap} from '@codemirror/view'
import {EditorPage} from 'table-block-service/internal'
import {languages} from 'table-block/internal'

/** `isFresh`: the line has only the indentation that Enter gave it. `typesOwn` lasts until the cursor is moved. */
const habit = StateField.define({
  create: () => ({isFresh: false, typesOwn: false}),
  update(old, transaction) {
    if (!transaction.docChanged)
      return transaction.selection ? {isFresh: false, typesOwn: false} : old
    let inserted = ''
    transaction.changes.iterChanges(
      (_a, _b, _c, _d, text) => (inserted = text.toString())
    )
    return {
      isFresh: /^\n[\t >]+$/.test(inserted),
      typesOwn: old.typesOwn || transaction.isUserEvent('input.type.indent')
    }
  }
})

export const indentation: Extension = [
  habit,
  EditorView.inputHandler.of(retype),
  Prec.high(keymap.of([{key: 'Enter', run: keepIndent}])),
  // After Escape, CodeMirror lets Tab move the focus.
  keymap.of([{key: 'Tab', run: pressTab, shift: indentLess}])
]

function keepIndent(view: EditorView): boolean {
  const {doc, selection} = view.state
  const line = doc.lineAt(selection.main.head)
  const indent =
    selection.main.head === line.to
      ? pageOf(view).findIndent(line.number - 1)
      : undefined
  if (indent === undefined) return false
  const {isFresh, typesOwn} = view.state.field(habit)
  const insert = '\n' + (typesOwn ? quoteMarksOf(indent) : indent)
  // A line that is left blank keeps no spaces.
  const from = isFresh
    ? line.from + line.text.trimEnd().length
    : selection.main.from
  view.dispatch({
    changes: {from, to: line.to, insert},
    selection: {anchor: from + insert.length},
    scrollIntoView: true,
    userEvent: 'input'
  })
  return true
}

/** The first character on a fresh line can say that it belongs further back. */
function retype(
  view: EditorView,
  from: number,
  to: number,
  text: string
): boolean {
  const line = view.state.doc.lineAt(from)
  if (!view.state.field(habit).isFresh || from !== to || to !== line.to)
    return false
  const isOwn = text.startsWith(' ')
  let above = line.number - 1
  while (above > 1 && !view.state.doc.line(above).text.trim()) above--
  const indent = isOwn
    ? quoteMarksOf(line.text)
    : /^[`-]$/.test(text)
      ? pageOf(view).findIndent(above - 1, text)
      : undefined
  if (indent === undefined) return false
  view.dispatch({
    changes: {from: line.from, to, insert: indent + text},
    selection: {anchor: line.from + indent.length + text.length},
    userEvent: isOwn ? 'input.type.indent' : 'input.type'
  })
  return true
}

function pressTab(view: EditorView): boolean {
  const {empty, head} = view.state.selection.main
  const block = empty ? pageOf(view).blockAt(head) : undefined
  if (!block || languages[block.text.language].separator !== '\t')
    return indentMore(view)
  view.dispatch(view.state.replaceSelection('\t'), {userEvent: 'input.type'})
  return true
}

function quoteMarksOf(indent: string): string {
  return /^.*> ?/.exec(indent)?.[0] ?? ''
}

function pageOf({state}: EditorView): EditorPage {
  return new EditorPage(state.doc.toString())
}
