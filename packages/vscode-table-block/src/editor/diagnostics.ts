import {Checker, type Finding} from 'table-block-service/internal'
import {
  Diagnostic,
  DiagnosticSeverity,
  Disposable,
  languages,
  workspace,
  type TextDocument
} from 'vscode'
import {CopyFinder} from './copies.js'
import {selector, toRange} from './documents.js'
import {getPage} from './settings.js'

const shortestPause = 300

interface State {
  timer?: ReturnType<typeof setTimeout>
  /** How long the last check took. */
  cost: number
  checker: Checker
  /** What is on show. */
  shown: string
}

/** Checks each open page, once its author pauses. */
export class Diagnostics {
  readonly #collection = languages.createDiagnosticCollection('table-block')
  readonly #states = new Map<TextDocument, State>()
  readonly #listeners = Disposable.from(
    workspace.onDidOpenTextDocument((document) => this.#schedule(document)),
    workspace.onDidChangeTextDocument(
      ({contentChanges, document}) =>
        contentChanges.length > 0 && this.#schedule(document)
    ),
    workspace.onDidCloseTextDocument((document) => this.#forget(document))
  )

  constructor(private readonly copies: CopyFinder) {
    this.checkAll()
  }

  checkAll(): void {
    for (const document of workspace.textDocuments) this.#schedule(document)
  }

  /** It checks the page as it is now, so that a fix need not wait for the pause. */
  checkerOf(document: TextDocument): Checker | undefined {
    return this.#states.get(document)?.checker
  }

  dispose(): void {
    for (const document of this.#states.keys()) this.#forget(document)
    this.#listeners.dispose()
    this.#collection.dispose()
  }

  #schedule(document: TextDocument): void {
    // The old side of a diff is a document too.
    if (!languages.match(selector, document) || document.uri.scheme === 'git')
      return
    const state = this.#states.get(document) ?? {
      checker: new Checker(),
      cost: 0,
      shown: '[]'
    }
    this.#states.set(document, state)

    clearTimeout(state.timer)
    // The longer a check takes, the surer it must be that typing has stopped.
    state.timer = setTimeout(
      () => void this.#check(document, state),
      // The first check also notes the page's definitions, before any command can delete one.
      document.version > 1 ? shortestPause + state.cost * 2 : 0
    )
  }

  async #check(document: TextDocument, state: State): Promise<void> {
    const page = await getPage(document)
    if (document.isClosed) return
    const start = Date.now()
    const {version} = document
    const findings = [
      ...state.checker.check(page),
      ...((await this.copies.get(document, page)?.check()) ?? [])
    ]
    state.cost = Date.now() - start
    if (document.isClosed || document.version !== version) return
    // Setting the same diagnostics again would close an open menu of code actions.
    const shown = JSON.stringify(findings)
    if (shown !== state.shown)
      this.#collection.set(document.uri, findings.map(toDiagnostic))
    state.shown = shown
  }

  #forget(document: TextDocument): void {
    clearTimeout(this.#states.get(document)?.timer)
    this.#states.delete(document)
    this.#collection.delete(document.uri)
  }
}

export function toDiagnostic({
  severity: level,
  place,
  reason,
  ruleId
}: Finding): Diagnostic {
  const severity =
    level === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning
  return Object.assign(new Diagnostic(toRange(place), reason, severity), {
    code: ruleId,
    source: 'table-block'
  })
}
