import {forEachDiagnostic, setDiagnosticsEffect} from '@codemirror/lint'
import type {Extension} from '@codemirror/state'
import {EditorView, showPanel} from '@codemirror/view'
import {button, h, withCode} from '../dom.js'

const mostListed = 20

/** Lists the problems below the source, each with its fixes. CodeMirror's own list puts its buttons where a screen reader cannot reach them. */
export const problemList: Extension = showPanel.of((view) => {
  const list = h('ul', {class: 'problems', 'aria-label': 'Problems'})

  return {
    dom: list,
    update({transactions}) {
      if (
        transactions.some(({effects}) =>
          effects.some((effect) => effect.is(setDiagnosticsEffect))
        )
      )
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
        const anchor = Math.min(from, view.state.doc.length)
        view.dispatch({
          selection: {anchor},
          effects: EditorView.scrollIntoView(anchor, {yMargin: 60})
        })
        view.focus()
      }
      const fixes = actions.map(({apply, name}) =>
        button(name, () => {
          show()
          apply(view, from, to)
        })
      )
      items.push(
        h(
          'li',
          {'data-severity': severity},
          button(`Line ${view.state.doc.lineAt(from).number}`, show),
          ' ',
          ...withCode(message),
          ...fixes
        )
      )
    }
  )
  return items
}
