// Keeps the page, with its undo history, over a reload.
import {historyField} from '@codemirror/commands'
import {EditorState, type Extension} from '@codemirror/state'
import {notify} from './frame.js'

/** What the text alone does not tell of its file. */
export interface PageFile {
  name: string
  lineEnding: string
  hasByteOrderMark: boolean
  /** The text is as it was opened or saved, so replacing it loses nothing. */
  isSaved: boolean
}

export interface Draft {
  file: PageFile
  state: EditorState
}

const fields = {history: historyField}

export function newFile(name = 'table.md'): PageFile {
  return {name, lineEnding: '\n', hasByteOrderMark: false, isSaved: true}
}

/** Where a draft is kept. `link` is the fragment of a share link, whose page never replaces the user's own. */
export class DraftStore {
  readonly #key: string
  /** A tab has its own copy, so that two tabs do not take each other's page at a reload. */
  readonly #stores: Array<'localStorage' | 'sessionStorage'>

  constructor(link = '') {
    this.#key = 'table-block-playground' + link
    this.#stores = link
      ? ['sessionStorage']
      : ['sessionStorage', 'localStorage']
  }

  read(extensions: Extension): Draft | undefined {
    for (const store of this.#stores) {
      try {
        const kept = JSON.parse(globalThis[store].getItem(this.#key) ?? '') as {
          file: PageFile
          state: unknown
        }
        return {
          file: {...newFile(), ...kept.file},
          state: EditorState.fromJSON(kept.state, {extensions}, fields)
        }
      } catch {
        // There is none, or the browser keeps this page from its storage.
      }
    }

    return undefined
  }

  /** Gives `false` if the draft could not be kept. */
  write({file, state}: Draft): boolean {
    const isKept = this.#stores
      .map((store) =>
        // The history is dropped before the text is.
        [fields, {}].some((kept) => {
          try {
            globalThis[store].setItem(
              this.#key,
              JSON.stringify({file, state: state.toJSON(kept) as unknown})
            )
            return true
          } catch {
            return false
          }
        })
      )
      .every(Boolean)

    if (!isKept)
      notify(
        'The browser has no room to keep this page over a reload. Save it as a file.'
      )
    return isKept
  }
}
