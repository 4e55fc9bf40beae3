import type {Position} from 'table-block'
import {checkPage, type PageProblem} from 'table-block-service'
import {
  Diagnostic,
  DiagnosticSeverity,
  Disposable,
  languages,
  workspace,
  type TextDocument
} from 'vscode'
import {kindOf, selector, toRange} from './documents.js'
import {getSettings} from './settings.js'

/** A problem that has a place. MDX that is being typed often does not parse, which is for other tools to report. */
export type Finding = PageProblem & {place: Position; ruleId: string}

const shortestPause = 300

interface State {
  timer?: ReturnType<typeof setTimeout>
  /** How long the last check took. */
  cost: number
  findings: Finding[]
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

  constructor() {
    this.checkAll()
  }

  checkAll(): void {
    for (const document of workspace.textDocuments) this.#schedule(document)
  }

  /** None while the page has changed since its last check. */
  findingsOf(document: TextDocument): Finding[] {
    return this.#states.get(document)?.findings ?? []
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
    const state = this.#states.get(document) ?? {cost: 0, findings: []}
    this.#states.set(document, state)
    state.findings = []
    clearTimeout(state.timer)
    // The longer a check takes, the surer it must be that typing has stopped.
    state.timer = setTimeout(
      () => void this.#check(document, state),
      shortestPause + state.cost * 2
    )
  }

  async #check(document: TextDocument, state: State): Promise<void> {
    const {format, standardYaml} = getSettings()
    const start = Date.now()
    const {version} = document
    const problems = await checkPage(document.getText(), {
      ...format,
      ...kindOf(document),
      standardYaml
    })
    if (document.version !== version) return
    state.findings = problems.filter((problem): problem is Finding =>
      Boolean(problem.place && problem.ruleId)
    )
    state.cost = Date.now() - start
    this.#collection.set(document.uri, state.findings.map(toDiagnostic))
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
