import {
  findFormAt,
  findMends,
  listChanges,
  type EditorPage
} from 'table-block-service/internal'
import {
  CodeAction,
  CodeActionKind,
  CodeActionTriggerKind,
  languages,
  workspace,
  type Disposable,
  type Range
} from 'vscode'
import {conversions} from './convert.js'
import {Diagnostics, toDiagnostic} from './diagnostics.js'
import {selector, toWorkspaceEdit} from './documents.js'
import {getPage} from './get-page.js'
import {section} from './settings.js'
import {syncCommand} from './sync.js'

/** By what stands at the cursor, the titles of its commands. */
const offers = {
  block: {
    'Convert to pipe table': conversions.toPipes,
    'Convert to HTML table': conversions.toHtml,
    'Edit as grid': `${section}.editAsGrid`
  },
  copy: {'Sync tables from data files': syncCommand},
  html: {'Convert to table block': conversions.fromHtml},
  pipes: {'Convert to table block': conversions.toBlock}
}

export function registerCodeActions(diagnostics: Diagnostics): Disposable {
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
        const wantsFixes =
          shown.length > 0 || triggerKind === CodeActionTriggerKind.Invoke
        const fixes = (wantsFixes ? diagnostics.findingsOf(document, page) : [])
          .filter(
            ({place}) =>
              place.start.line - 1 <= range.end.line &&
              range.start.line <= place.end.line - 1
          )
          .flatMap((finding) =>
            findMends(page, finding).map(({edits, title}) =>
              Object.assign(new CodeAction(title, CodeActionKind.QuickFix), {
                diagnostics: [toDiagnostic(finding)],
                edit: toWorkspaceEdit(document, edits),
                isPreferred: true
              })
            )
          )
        return [
          ...fixes,
          ...offerCommands(
            page,
            range,
            triggerKind === CodeActionTriggerKind.Invoke
          )
        ]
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
  {start}: Range,
  withChanges: boolean
): CodeAction[] {
  const form = findFormAt(page, start.line, page.tags)
  if (!form || (form === 'copy' && !workspace.isTrusted)) return []
  return [
    ...Object.entries(offers[form]).map(([title, command]) => ({
      title,
      command
    })),
    ...(withChanges ? listChanges(page, start) : []).map(({name, title}) => ({
      title,
      command: `${section}.${name}`
    }))
  ].map((command) =>
    Object.assign(
      new CodeAction(command.title, CodeActionKind.RefactorRewrite),
      {command}
    )
  )
}
