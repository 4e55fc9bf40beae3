// Puts the playground together. The source is the one state, and the grid and the preview follow it.
import {EditorState, StateEffect, type Extension} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {button, h} from '../dom.js'
import {createActions, examples} from './actions.js'
import {assistance} from './assist.js'
import {convertOnPaste} from './convert.js'
import {DraftStore, newFile, type Draft} from './draft.js'
import {followHistory} from './files.js'
import {addTabs, find, notify} from './frame.js'
import {GridPane} from './grid-pane.js'
import {indentation} from './indent.js'
import {Preview} from './preview.js'
import {problemList} from './problems.js'
import {fromShareLink, isShareLink} from './share.js'
import {sourceBasics} from './source.js'

const extensions: Extension = [
  assistance,
  convertOnPaste,
  indentation,
  problemList,
  sourceBasics
]

void findDraft().then(({draft, store}) => openPage(draft, store))
// A link that is opened in this tab changes only the fragment.
addEventListener('hashchange', () => location.reload())

async function findDraft(): Promise<{draft: Draft; store: DraftStore}> {
  const start = (doc = '') => ({
    file: newFile(),
    state: EditorState.create({doc, extensions})
  })

  if (isShareLink(location)) {
    try {
      const store = new DraftStore(location.hash)
      const draft =
        store.read(extensions) ?? start(await fromShareLink(location))
      find('#shared').hidden = false
      find('#shared').append(
        button('Back to my draft', () => (location.hash = ''))
      )
      return {draft, store}
    } catch (error) {
      notify(
        `${error instanceof Error ? error.message : ''} This is your own draft.`
      )
    }
  }

  const store = new DraftStore()
  return {draft: store.read(extensions) ?? start(examples[0]), store}
}

function openPage({file, state}: Draft, store: DraftStore): void {
  const view = new EditorView({parent: find('#source'), state})
  // An image tells its server who is looking, so each visit asks anew.
  const images = h('input', {type: 'checkbox'})

  const grid = new GridPane(find('#grid'), view, images)
  const preview = new Preview(view, images)
  let pause: ReturnType<typeof setTimeout> | undefined
  let isKept = true

  find('#actions').append(...createActions(view, file, grid, store))

  find('#preview > .title').append(
    h('label', {hidden: ''}, images, 'Load images')
  )
  find('#preview').append(preview.element)
  addTabs()

  view.dispatch({
    effects: StateEffect.appendConfig.of(
      EditorView.updateListener.of((update) => {
        grid.track(update)
        for (const one of update.transactions) followHistory(file, one)
        if (update.docChanged) file.isSaved = isKept = false
        if (
          update.docChanged ||
          (update.selectionSet &&
            !update.transactions.some((one) => one.isUserEvent('select.grid')))
        ) {
          clearTimeout(pause)
          // Reading a long block takes long enough to be felt, so that waits for a longer pause.
          pause = setTimeout(
            catchUp,
            Math.min(30 + update.state.doc.length / 300, 500)
          )
        }
      })
    )
  })
  images.addEventListener('change', catchUp)
  addEventListener('storage', (event) => store.answer(event))
  addEventListener('pagehide', () => {
    keep()
    store.close()
  })
  addEventListener('beforeunload', (event) => {
    if (!keep() && !file.isSaved) event.preventDefault()
  })
  catchUp()

  function catchUp(): void {
    grid.refresh()
    void preview.refresh()
    keep()
  }

  /** A tab that has changed nothing leaves the draft of another tab alone. */
  function keep(): boolean {
    return (isKept ||= store.write({file, state: view.state}))
  }
}
