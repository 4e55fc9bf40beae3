// Keeps the page, with its undo history, over a reload.
import {historyField} from '@codemirror/commands'
import {EditorState, type Extension} from '@codemirror/state'
import {notify} from './frame.js'

/** What the text alone does not tell of its file. */
export interface FileFormat {
  name: string
  lineEnding: string
  hasByteOrderMark: boolean
}

export interface PageFile extends FileFormat {
  /** The text is as it was opened or saved, so replacing it loses nothing. */
  isSaved: boolean
  /** The files that undo and redo lead back to, the nearest last. The editor's own history cannot keep them over a reload. */
  history: Record<'redo' | 'undo', Array<{step: string; file: FileFormat}>>
}

export interface Draft {
  file: PageFile
  state: EditorState
}

const fields = {history: historyField}

export function newFormat(name = 'table.md'): FileFormat {
  return {name, lineEnding: '\n', hasByteOrderMark: false}
}

export function newFile(): PageFile {
  return {...newFormat(), isSaved: true, history: {redo: [], undo: []}}
}

/** A draft as the browser has it. */
interface Kept {
  file: PageFile
  state: {doc: string}
  /** Its place among all drafts, and when it was written there. */
  key?: string
  time?: number
  /** It began as the page of a share link. */
  isShared?: boolean
  linkEnd?: string
}

const name = 'table-block-playground'
/** Before a draft's key, this marks it as open in some tab. */
const openMark = 'open '

/**
 * A tab has its own draft for a reload, and a copy of it among all drafts for a later visit. No two
 * tabs write the same copy. `link` is the fragment of a share link, whose page never replaces the user's own.
 */
export class DraftStore {
  #key = `${name} ${Math.random().toString(36).slice(2)}`

  constructor(private readonly link = '') {}

  /** Tells links apart, since each ends in the checksum of its page. */
  get #linkEnd(): string {
    return this.link.slice(-40)
  }

  /** Marks this tab's draft as open again, after another tab has asked by taking the mark off. */
  answer({key, newValue}: StorageEvent): void {
    if (key === openMark + this.#key && newValue === null)
      put('localStorage', key, {})
  }

  /** Lets a later tab go on with this draft. */
  close(): void {
    put('localStorage', openMark + this.#key)
  }

  /** This tab's draft, or else the newest that began with the same link, or with none. */
  read(extensions: Extension): Draft | undefined {
    const kept =
      get('sessionStorage', name + this.link) ??
      listKept().find(({isShared, linkEnd}) =>
        this.link ? linkEnd === this.#linkEnd : !isShared
      )
    if (!kept) return
    const {key = name, time} = kept

    if (
      !get('localStorage', openMark + key) &&
      get('localStorage', key)?.time === time
    ) {
      this.#key = key
      put('localStorage', openMark + key, {})
    }

    put('sessionStorage', name + this.link, kept)
    return attempt(() => ({
      file: {...newFile(), ...kept.file},
      state: EditorState.fromJSON(kept.state, {extensions}, fields)
    }))
  }

  /** Gives `false` if the draft could not be kept. */
  write({file, state}: Draft): boolean {
    const own = {
      file,
      key: this.#key,
      time: Date.now(),
      isShared: this.link !== '',
      linkEnd: this.#linkEnd
    }
    put('localStorage', openMark + this.#key, {})
    const places = [
      ['sessionStorage', name + this.link],
      ['localStorage', this.#key]
    ] as const
    const isKept = places
      // The history is dropped before the text is.
      .map(([store, key]) =>
        [fields, {}].some((kept) =>
          put(store, key, {...own, state: state.toJSON(kept) as unknown})
        )
      )
      .every(Boolean)
    if (!isKept)
      notify(
        'The browser has no room to keep this page over a reload. Save it as a file.'
      )
    return isKept
  }

  /** The drafts of other tabs and earlier visits, the newest first. */
  listOthers(): Array<{title: string; open: () => void; forget: () => void}> {
    return listKept()
      .filter(({key}) => key !== this.#key)
      .map((kept) => ({
        title: `${/[\p{L}\p{N}].{0,30}/u.exec(kept.state.doc)?.[0] ?? kept.file.name} (${new Date(kept.time ?? 0).toLocaleString()})`,
        open() {
          put('sessionStorage', name, kept)
          if (location.hash) location.hash = ''
          else location.reload()
        },
        // An open draft only loses its mark. A tab that has crashed does not put that back, so its draft goes the next time.
        forget() {
          const {key = name} = kept
          const mark = openMark + key
          put('localStorage', get('localStorage', mark) ? mark : key)
        }
      }))
  }
}

function listKept(): Kept[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .flatMap((key) => (key.startsWith(name) && get('localStorage', key)) || [])
    .toSorted((a, b) => (b.time ?? 0) - (a.time ?? 0))
}

type Store = 'localStorage' | 'sessionStorage'

function get(store: Store, key: string): Kept | undefined {
  return attempt(() => JSON.parse(globalThis[store].getItem(key) ?? '') as Kept)
}

/** With no value, the entry is removed. Says whether that was done. */
function put(store: Store, key: string, value?: object): true | undefined {
  return attempt(() => {
    if (value) globalThis[store].setItem(key, JSON.stringify(value))
    else globalThis[store].removeItem(key)
    return true
  })
}

/** The browser may keep this page from its storage, or have no room. An entry may be missing or damaged. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use()
  } catch {
    return undefined
  }
}
