import {findFormAt, type Form} from 'table-block-service/internal'
import {
  CodeAction,
  CodeActionKind,
  languages,
  workspace,
  WorkspaceEdit,
  type Disposable,
  type Range,
  type TextDocument
} from 'vscode'
import {conversions} from './convert.js'
import {toDiagnostic, type Diagnostics} from './diagnostics.js'
import {selector, toRange} from './documents.js'
import {getSettings} from './settings.js'
import {syncCommand} from './sync.js'

/** By what stands at the cursor, the titles of its commands. */
const offers: Record<Form, Record<string, string>> = {
  block: {
    'Convert to pipe table': conversions.toPipes,
    'Convert to HTML table': conversions.toHtml
  },
  copy: {'Sync tables from data files': syncCommand},
  html: {'Convert to table block': conversions.fromHtml},
  pipes: {'Convert to table block': conversions.toBlock}
}

export function registerCodeActions(diagnostics: Diagnostics): Disposable {
  return languages.registerCodeActionsProvider(
    selector,
    {
      provideCodeActions: (document, range) => [
        ...offerFixes(document, range, diagnostics),
        ...offerCommands(document, range)
      ]
    },
    {
      providedCodeActionKinds: [
        CodeActionKind.QuickFix,
        CodeActionKind.RefactorRewrite
      ]
    }
  )
}

function offerFixes(
  document: TextDocument,
  range: Range,
  diagnostics: Diagnostics
): CodeAction[] {
  return diagnostics.findingsOf(document).flatMap((finding) => {
    const {fix, place} = finding
    if (
      !fix ||
      place.start.line - 1 > range.end.line ||
      place.end.line - 1 < range.start.line
    )
      return []
    const edit = new WorkspaceEdit()
    edit.replace(document.uri, toRange(fix.place), fix.expected)
    const action = new CodeAction(
      `TextEdit to ${fix.expected}`,
      CodeActionKind.QuickFix
    )
    return Object.assign(action, {
      diagnostics: [toDiagnostic(finding)],
      edit,
      isPreferred: true
    })
  })
}

function offerCommands(document: TextDocument, {start}: Range): CodeAction[] {
  const form = findFormAt(document, start.line, getSettings().tags)
  if (!form || (form === 'copy' && !workspace.isTrusted)) return []

  return Object.entries(offers[form]).map(([title, command]) =>
    Object.assign(new CodeAction(title, CodeActionKind.RefactorRewrite), {
      command: {title, command}
    })
  )
}
