import type {EditorPage} from 'table-block-service/internal'
import {
  CodeAction,
  CodeActionKind,
  CodeActionTriggerKind,
  languages,
  workspace
} from 'vscode'
import type {Disposable, Range} from 'vscode'
import {findCommand} from './convert.js'
import {CopyFinder} from './copies.js'
import {Diagnostics, toDiagnostic} from './diagnostics.js'
import {selector, toSelected, toWorkspaceEdit} from './documents.js'
import {getPage, section} from './settings.js'

export function registerCodeActions(
  diagnostics: Diagnostics,
  copies: CopyFinder
): Disposable {
  return languages.registerCodeActionsProvider(
    selector,
    {
      async provideCodeActions(
        document,
        range,
        {diagnostics: shown, triggerKind}
      ) {
        const page = await getPage(document)
        // The editor also asks by itself at each move of the cursor, which must not check a long page.
        const isAsked = triggerKind === CodeActionTriggerKind.Invoke
        const wantsFixes = shown.length > 0 || isAsked
        const lines = {first: range.start.line, last: range.end.line}
        const mends = wantsFixes
          ? diagnostics
              .checkerOf(document)
              ?.listMends(
                page,
                lines,
                await copies.get(document, page)?.check()
              )
          : []
        const fixes: CodeAction[] = (mends ?? []).map(
          ({edits, finding, title}) =>
            Object.assign(new CodeAction(title, CodeActionKind.QuickFix), {
              diagnostics: [toDiagnostic(finding)],
              edit: toWorkspaceEdit(document, edits),
              isPreferred: true
            })
        )
        return [...fixes, ...offerCommands(page, range, isAsked)]
      }
    },
    {
      providedCodeActionKinds: [
        CodeActionKind.QuickFix,
        CodeActionKind.RefactorRewrite
      ]
    }
  )
}

function offerCommands(
  page: EditorPage,
  range: Range,
  withChanges: boolean
): CodeAction[] {
  const form = page.findFormAt(range.start.line)
  const offers = page
    .listConversions(range.start.line)
    .map(({request, title}) => ({name: findCommand(request), title}))
  if (form === 'block' || form === 'pipes')
    offers.push({name: 'editAsGrid', title: 'Edit as grid'})
  if (form === 'copy' && workspace.isTrusted)
    offers.push({name: 'syncFile', title: 'Sync tables from data files'})
  if (withChanges) offers.push(...page.listChanges(toSelected(range)))

  return offers.map(({name, title}) =>
    Object.assign(new CodeAction(title, CodeActionKind.RefactorRewrite), {
      command: {title, command: `${section}.${name}`}
    })
  )
}
