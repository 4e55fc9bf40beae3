import {Disposable, languages, workspace, type TextDocument} from 'vscode'
import {selector, toDiagnostic} from './documents.js'
import {getPage} from './pages.js'

const shortestPause = 300

interface State {
  timer?: ReturnType<typeof setTimeout>
  /** How long the last check took. */
  cost: number
  /** What is on show. */
  shown: string
}

const collection = languages.createDiagnosticCollection('table-block')
const states = new Map<TextDocument, State>()

/** Checks each open page, once its author pauses. */
export function registerDiagnostics(): Disposable {
  checkAll()
  return Disposable.from(
    workspace.onDidOpenTextDocument(schedule),
    workspace.onDidChangeTextDocument(
      ({contentChanges, document}) => contentChanges[0] && schedule(document)
    ),
    workspace.onDidCloseTextDocument(forget),
    new Disposable(() => [...states.keys()].map(forget)),
    collection
  )
}

export function checkAll(): void {
  for (const document of workspace.textDocuments) schedule(document)
}

/** The old side of a diff is a document too. */
export function isChecked(document: TextDocument): boolean {
  return (
    languages.match(selector, document) > 0 && document.uri.scheme !== 'git'
  )
}

function schedule(document: TextDocument): void {
  if (!isChecked(document)) return
  const state = states.get(document) ?? {cost: 0, shown: '[]'}
  // The longer a check takes, the surer it must be that typing has stopped.
  // The first check also notes the page's definitions, before any command can delete one.
  const pause = document.version > 1 ? shortestPause + state.cost * 2 : 0
  states.set(document, state)
  clearTimeout(state.timer)
  state.timer = setTimeout(() => void check(document, state), pause)
}

async function check(document: TextDocument, state: State): Promise<void> {
  const page = await getPage(document)
  const [start, {version}] = [Date.now(), document]
  const findings = await page.checkAll()
  state.cost = Date.now() - start
  if (document.isClosed || document.version !== version) return
  // Setting the same diagnostics again would close an open menu of code actions.
  const shown = JSON.stringify(findings)
  if (shown !== state.shown)
    collection.set(document.uri, findings.map(toDiagnostic))
  state.shown = shown
}

function forget(document: TextDocument): void {
  clearTimeout(states.get(document)?.timer)
  states.delete(document)
  collection.delete(document.uri)
}
