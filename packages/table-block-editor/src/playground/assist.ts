// The service's diagnostics, fixes, completion and indentation, as CodeMirror takes them.
import {
  autocompletion,
  snippet,
  type Completion,
  type CompletionContext
} from '@codemirror/autocomplete'
import {
  forceLinting,
  linter,
  lintGutter,
  type Diagnostic
} from '@codemirror/lint'
import {Prec, type Extension} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'
import {EditorPage, findIndent} from 'table-block-service/internal'
import {ask} from './ask.js'
import {editSource} from './source.js'

export const assistance: Extension = [
  linter(check, {delay: 400}),
  lintGutter(),
  autocompletion({override: [suggest], icons: false}),
  // The keys of the open list of completions come before this.
  Prec.high(keymap.of([{key: 'Enter', run: keepIndent}]))
]

async function check({state: {doc}}: EditorView): Promise<Diagnostic[]> {
  return (await ask('check', doc.toString())).map(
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
  const found = await ask('complete', state.doc.toString(), {
    line: line.number - 1,
    character: pos - line.from
  })
  if (found.length === 0) return null

  const options = found.map(
    ({description, end, label, snippet: text, start}, index): Completion => ({
      label,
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
  const defaults = new Map<string, string>()

  // With no field at all, the cursor would stay in front.
  return (/(?<!\\)\$/.test(text) ? text : text + '$0').replaceAll(
    /\\([$\\}])|\$(\d+)|\$\{(\d+)(?:[:|]([^,|}]*)[^}]*)?\}|\{/g,
    (
      whole,
      escaped?: string,
      bare?: string,
      braced?: string,
      given?: string
    ) => {
      const field = bare ?? braced
      if (!field) return (escaped ?? whole).replace(/[{}]/, '\\$&')
      if (given) defaults.set(field, given)
      return `\${${field === '0' ? 999 : field}:${defaults.get(field) ?? ''}}`
    }
  )
}

function keepIndent(view: EditorView): boolean {
  const {doc, selection} = view.state
  const line = doc.lineAt(selection.main.head)
  const indent =
    selection.main.head === line.to
      ? findIndent(new EditorPage(doc.toString()), line.number - 1)
      : undefined
  if (indent === undefined) return false
  view.dispatch(view.state.replaceSelection('\n' + indent), {
    scrollIntoView: true,
    userEvent: 'input'
  })
  return true
}
