import {forEachDiagnostic, setDiagnosticsEffect} from '@codemirror/lint'
import type {Extension} from '@codemirror/state'
import {showPanel, type EditorView} from '@codemirror/view'
import {button, h, withCode} from '../dom.js'
import {reveal} from './source.js'

const mostListed = 20

/** Lists the problems below the source, each with its fixes. CodeMirror's own list puts its buttons where a screen reader cannot reach them. */
export const problemList: Extension = showPanel.of((view) => {
  const list = h('ul', {class: 'problems', 'aria-label': 'Problems'})

  return {
    dom: list,
    update({transactions}) {
      const effects = transactions.flatMap((one) => one.effects)
      if (effects.some((effect) => effect.is(setDiagnosticsEffect)))
        list.replaceChildren(...listProblems(view))
    }
  }
})

function listProblems(view: EditorView): HTMLElement[] {
  const items: HTMLElement[] = []

  forEachDiagnostic(
    view.state,
    ({actions = [], message, severity}, from, to) => {
      if (items.length === mostListed) return
      const show = () => {
        reveal(view, from)
        view.focus()
      }
      const fixes = actions.map(({apply, name}) =>
        button(name, () => {
          show()
          apply(view, from, to)
        })
      )
      const line = button(`Line ${view.state.doc.lineAt(from).number}`, show)
      const parts = [line, ' ', ...withCode(message), ...fixes]
      items.push(h('li', {'data-severity': severity}, ...parts))
    }
  )
  return items
}
