// The service's diagnostics, fixes and completion, as CodeMirror takes them.
import {
  autocompletion,
  closeCompletion,
  selectedCompletion,
  snippet
} from '@codemirror/autocomplete'
import type {Completion, CompletionContext} from '@codemirror/autocomplete'
import {forceLinting, linter, lintGutter} from '@codemirror/lint'
import type {Diagnostic} from '@codemirror/lint'
import {Prec, type Extension} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'
import {respellSnippet} from 'table-block-service/internal'
import {editSource} from './source.js'
import {worker} from './worker.js'

export const assistance: Extension = [
  linter(check, {delay: 400}),
  lintGutter(),
  // The open list of completions takes Enter, unless this comes first.
  Prec.highest(keymap.of([{key: 'Enter', run: passWholeWord}])),
  autocompletion({override: [suggest], icons: false})
]

async function check({state: {doc}}: EditorView): Promise<Diagnostic[]> {
  return (await worker.check(doc.toString())).map(
    ({mends, place, reason, severity}) => ({
      from: place.start.offset ?? 0,
      to: place.end.offset ?? 0,
      message: reason,
      severity,
      actions: mends.map(({edits, title}) => ({
        name: title,
        // The edits count from the text that was checked.
        apply: (view: EditorView) =>
          view.state.doc === doc ? editSource(view, edits) : forceLinting(view)
      }))
    })
  )
}

async function suggest({explicit, pos, state}: CompletionContext) {
  const line = state.doc.lineAt(pos)
  if (!explicit && !/(?:\p{L}-?|=)$/u.test(state.sliceDoc(line.from, pos)))
    return null
  const found = await worker.complete(state.doc.toString(), {
    line: line.number - 1,
    character: pos - line.from
  })
  if (found.length === 0) return null

  const options = found.map(
    ({description, end, label, snippet: text, start}, index): Completion => ({
      label,
      ...(text === label && {type: 'word'}),
      info: description.replaceAll('`', ''),
      // Columns stay in the table's order.
      boost: -Math.min(index, 99),
      apply(view, completion, _, to) {
        const {from} = view.state.doc.lineAt(to)
        const before = view.state.sliceDoc(from, from + start)
        // CodeMirror would add the line's indentation to each line of a snippet that has its own.
        view.dispatch({changes: {from, to: to + end - (pos - line.from)}})
        snippet(before.replaceAll(/[{}]/g, '\\$&') + toTemplate(text))(
          view,
          completion,
          from,
          from
        )
      }
    })
  )
  const [word = ''] =
    /[\p{L}\p{N}_-]*$/u.exec(
      state.sliceDoc(
        line.from + Math.min(...found.map(({start}) => start)),
        pos
      )
    ) ?? []
  return {from: pos - word.length, options, validFor: /^[\p{L}\p{N}_-]*$/u}
}

/** CodeMirror's fields always have braces, and offer no choices. Its last one is no `$0`. */
function toTemplate(text: string): string {
  // With no field at all, the cursor would stay in front.
  return respellSnippet(
    /(?<!\\)\$/.test(text) ? text : text + '$0',
    (number, typed) => `\${${number || 999}:${typed}}`,
    (character) => character.replace(/[{}]/, '\\$&')
  )
}

/** A word that is typed in full has nothing to accept, so Enter breaks the line. */
function passWholeWord(view: EditorView): boolean {
  const {doc, selection} = view.state
  const {head} = selection.main
  const {label, type} = selectedCompletion(view.state) ?? {}
  if (
    type === 'word' &&
    doc
      .sliceString(doc.lineAt(head).from, head)
      .split(/[\s,=]/)
      .at(-1) === label
  )
    closeCompletion(view)
  return false
}
