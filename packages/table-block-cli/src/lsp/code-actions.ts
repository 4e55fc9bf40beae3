import {EditError} from 'table-block'
import {convertPage, type ConvertOptions} from 'table-block-service'
import type {EditorPage} from 'table-block-service/internal'
import * as lsp from 'vscode-languageserver/node'
import type {Pages} from './pages.js'
import {toDiagnostic, toWorkspaceEdit} from './to-protocol.js'

export const applyCommand = 'table-block.apply'

/** Names one of the actions at a place, which a client hands back to have it worked out. */
interface Ticket {
  uri: string
  version: number
  range: lsp.Range
  title: string
}

/** A client gets actions whose edits come later, actions with their edits, or commands, by what it can take. */
export function serveCodeActions(
  connection: lsp.Connection,
  pages: Pages,
  client: lsp.ClientCapabilities
): void {
  const {codeActionLiteralSupport, resolveSupport} =
    client.textDocument?.codeAction ?? {}
  const resolves = resolveSupport?.properties.includes('edit')

  connection.onCodeAction(async ({context, range, textDocument: {uri}}) => {
    const {diagnostics, only, triggerKind} = context
    // A client may ask by itself at each move of the cursor, which must not check a long page.
    const isAsked = triggerKind !== lsp.CodeActionTriggerKind.Automatic
    const now = await pages.get(uri)
    const all = await listActions(
      now.page,
      range,
      isAsked || diagnostics.length > 0
    )
    const results: Array<lsp.CodeAction | lsp.Command> = []

    for (const {getEdits, ...action} of all) {
      const {kind, title} = action
      if (only?.every((one) => !`${kind}.`.startsWith(`${one}.`))) continue
      const data: Ticket = {uri, version: now.version, range, title}

      if (!codeActionLiteralSupport) {
        results.push(lsp.Command.create(title, applyCommand, data))
      } else if (resolves && kind !== lsp.CodeActionKind.QuickFix) {
        results.push({...action, data})
      } else {
        // One that is refused, or that changes nothing, is not offered.
        const edits = await getEdits().catch(() => [])
        const edit = await toWorkspaceEdit(now, () => edits, client)
        if (edits.length > 0) results.push({...action, edit})
      }
    }

    return results
  })

  connection.onCodeActionResolve(async (action) => ({
    ...action,
    edit: action.edit ?? (await redeem(action.data as Ticket))
  }))

  connection.onExecuteCommand(async ({arguments: [ticket] = []}) => {
    await connection.workspace.applyEdit(await redeem(ticket as Ticket))
    return null
  })

  async function redeem({uri, version, range, title}: Ticket) {
    const now = await pages.get(uri)
    const actions =
      now.version === version ? await listActions(now.page, range) : []
    const action = actions.find((one) => one.title === title)
    if (action) return toWorkspaceEdit(now, action.getEdits, client)
    throw new lsp.ResponseError(
      lsp.LSPErrorCodes.ContentModified,
      'The page has changed. Ask for the action again.'
    )
  }
}

async function listActions(
  page: EditorPage,
  {start, end}: lsp.Range,
  withFixes = true
) {
  const selected = {...start, end}
  const lines = {first: start.line, last: end.line}
  const mends = withFixes ? await page.listMends(lines) : []

  return [
    ...mends.map(({edits, finding, title}) => ({
      title,
      kind: lsp.CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(finding)],
      isPreferred: true,
      getEdits: async () => edits
    })),
    ...page.listChanges(selected).map(({name, title}) => ({
      title,
      kind: lsp.CodeActionKind.RefactorRewrite,
      getEdits: async () => page.makeChange(selected, name).edits
    })),
    ...page.listConversions(start.line).map(({request, title}) => ({
      title,
      kind: lsp.CodeActionKind.RefactorRewrite,
      getEdits: () => convert(page, request)
    }))
  ]
}

async function convert({text}: EditorPage, request: ConvertOptions) {
  const {edits, problems} = await convertPage(text, request)
  if (edits.length > 0) return edits
  const reason = problems.at(-1)?.reason ?? 'There is no table here.'
  throw new EditError('unsupported', reason)
}
