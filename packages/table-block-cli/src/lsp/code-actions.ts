import {EditError, type TextEdit} from 'table-block'
import {convertPage} from 'table-block-service'
import type {Caret, EditorPage} from 'table-block-service/internal'
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type Connection,
  type WorkspaceEdit
} from 'vscode-languageserver/node'
import {Pages} from './pages.js'
import {toDiagnostic, toWorkspaceEdit} from './to-protocol.js'

export const applyCommand = 'table-block.apply'

/** Names one of the actions at a place, which a client hands back to have it worked out. */
interface Ticket {
  uri: string
  version: number
  start: Caret
  end: Caret
  title: string
}

interface Action {
  title: string
  kind: CodeActionKind
  diagnostics?: CodeAction['diagnostics']
  getEdits: () => Promise<TextEdit[]> | TextEdit[]
}

/** A client gets actions whose edits come later, actions with their edits, or commands, by what it can take. */
export function serveCodeActions(
  connection: Connection,
  pages: Pages,
  getCapabilities: () => ClientCapabilities
): void {
  connection.onCodeAction(
    async ({context: {only}, range: {start, end}, textDocument: {uri}}) => {
      const {codeActionLiteralSupport, resolveSupport} =
        getCapabilities().textDocument?.codeAction ?? {}
      const {actions, page, version} = await list(uri, start, end)
      const results: Array<CodeAction | Command> = []

      for (const {diagnostics, getEdits, kind, title} of actions) {
        if (only && !only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)))
          continue
        const data: Ticket = {uri, version, start, end, title}
        const action = {
          title,
          kind,
          ...(diagnostics && {diagnostics, isPreferred: true})
        }
        const isLater =
          !diagnostics && resolveSupport?.properties.includes('edit')
        if (!codeActionLiteralSupport)
          results.push({title, command: applyCommand, arguments: [data]})
        else if (isLater) results.push({...action, data})
        else {
          const edits = await orRefuse(getEdits).catch(() => [])
          if (edits.length > 0)
            results.push({
              ...action,
              edit: toWorkspaceEdit(
                uri,
                {page, version},
                edits,
                getCapabilities()
              )
            })
        }
      }

      return results
    }
  )

  connection.onCodeActionResolve(async (action) =>
    action.edit
      ? action
      : {...action, edit: await redeem(action.data as Ticket)}
  )

  connection.onExecuteCommand(async ({arguments: [ticket] = []}) => {
    await connection.workspace.applyEdit(await redeem(ticket as Ticket))
    return null
  })

  async function redeem({
    uri,
    version,
    start,
    end,
    title
  }: Ticket): Promise<WorkspaceEdit> {
    const now = await list(uri, start, end)
    const action = now.actions.find((one) => one.title === title)
    if (!action || now.version !== version)
      throw new ResponseError(
        LSPErrorCodes.ContentModified,
        'The page has changed. Ask for the action again.'
      )
    return toWorkspaceEdit(
      uri,
      now,
      await orRefuse(action.getEdits),
      getCapabilities()
    )
  }

  async function list(
    uri: string,
    start: Caret,
    end: Caret
  ): Promise<{actions: Action[]; page: EditorPage; version: number}> {
    const {checker, copies, page, version} = await pages.get(uri)
    const selected = {...start, end}

    const actions: Action[] = [
      ...checker
        .listMends(
          page,
          {first: start.line, last: end.line},
          await copies?.check()
        )
        .map(({edits, finding, title}) => ({
          title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [toDiagnostic(finding)],
          getEdits: () => edits
        })),
      ...page.listChanges(selected).map(({name, title}) => ({
        title,
        kind: CodeActionKind.RefactorRewrite,
        getEdits: () => page.makeChange(selected, name).edits
      })),
      ...page.listConversions(start.line).map(({request, title}) => ({
        title,
        kind: CodeActionKind.RefactorRewrite,
        async getEdits() {
          const {edits, problems} = await convertPage(page.text, request)
          if (edits.length === 0)
            throw new EditError(
              'unsupported',
              problems.at(-1)?.reason ?? 'There is no table here.'
            )
          return edits
        }
      }))
    ]
    return {actions, page, version}
  }
}

/** A change that is refused becomes an answer that the client shows. */
export async function orRefuse<Result>(
  work: () => Promise<Result> | Result
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof EditError
      ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
      : error
  }
}
