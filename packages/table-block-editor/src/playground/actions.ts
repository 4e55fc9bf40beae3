// The buttons at the top of the page.
import {redo, undo} from '@codemirror/commands'
import type {EditorView} from '@codemirror/view'
import {button} from '../dom.js'
import {menuButton} from '../menu.js'
import {copyAs, forms} from './copy-as.js'
import {DraftStore, newFormat, type PageFile} from './draft.js'
import {chooseFile, readFile, saveFile, switchFile} from './files.js'
import {copyText, notify} from './frame.js'
import {GridPane} from './grid-pane.js'
import {toShareLink} from './share.js'
import {editSource} from './source.js'

/** The build puts in the pages of `examples`. */
declare const EXAMPLES: string[]
export const examples = EXAMPLES

export function createActions(
  view: EditorView,
  file: PageFile,
  grid: GridPane,
  store: DraftStore
): HTMLElement[] {
  const drafts = menuButton('Drafts', () => {
    const others = store.listOthers()
    return [
      others.map(({open: run, title}) => ({label: title, run})),
      [{label: 'Forget these', run: () => forget(others)}]
    ]
  })
  const showDrafts = () => (drafts.hidden = store.listOthers().length === 0)
  showDrafts()
  addEventListener('storage', showDrafts)

  return [
    menuButton('Examples', () => [
      examples.map((text) => ({
        label: /^# (.*)/.exec(text)?.[1] ?? '',
        run: () => replace(text)
      })),
      [{label: 'Empty page', run: () => replace('')}]
    ]),
    drafts,
    button('Open', () => report(open)),
    button('Save', () => {
      saveFile(file, view.state.doc.toString())
      file.isSaved = true
    }),
    button('Undo', () => undo(view)),
    button('Redo', () => redo(view)),
    menuButton('Copy as', () => {
      const {current} = grid
      return [
        (Object.keys(forms) as Array<keyof typeof forms>).map((label) => ({
          label,
          run:
            current &&
            (() => report(() => copyAs(label, current.page, current.block)))
        }))
      ]
    }),
    button('Help', () => document.querySelector('dialog')?.showModal()),
    button('Share', () =>
      report(async () =>
        copyText(
          await toShareLink(view.state.doc.toString(), location),
          location.protocol === 'file:'
            ? 'Copied a link with the page in it. It works for others once this file is on the web.'
            : 'Copied a link with the page in it.'
        )
      )
    )
  ]

  function forget(others: Array<{forget: () => void}>): void {
    if (
      !confirm('Delete the drafts that no tab has open? That cannot be undone.')
    )
      return
    for (const other of others) other.forget()
    showDrafts()
  }

  async function open(): Promise<void> {
    const opened = await readFile(await chooseFile())
    if (replace(opened.text, opened.file))
      notify(`Opened ${opened.file.name}. ${opened.warning}`)
  }

  function replace(text: string, next = newFormat()): boolean {
    if (
      !file.isSaved &&
      !confirm('Replace the page? You have changed it since it was last saved.')
    )
      return false
    const {length} = view.state.doc
    const changes = view.state.changes({from: 0, to: length, insert: text})
    switchFile(file, next, changes)
    editSource(view, [{start: 0, end: length, text}], {
      selection: {anchor: 0},
      scrollIntoView: true
    })
    file.isSaved = true
    return true
  }
}

async function report(work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error))
  }
}
