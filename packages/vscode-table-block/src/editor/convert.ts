import {convertPage} from 'table-block-service'
import type {Config, ConvertOptions} from 'table-block-service'
import {window, type Disposable, type TextEditor} from 'vscode'
import {applyEdits, registerCommand} from './documents.js'
import {getPage} from './pages.js'

type Request = Pick<ConvertOptions, 'html' | 'to'>

const conversions = Object.entries<Request>({
  convertSelectionToMarkdownTableBlock: {to: 'block'},
  convertSelectionToMarkdownTable: {to: 'table'},
  convertSelectionToHtmlTable: {to: 'html'},
  convertHtmlTableToMarkdownTableBlock: {to: 'block', html: true}
})

const languages = [
  {label: 'yaml', description: 'A list of records, one key on each line'},
  {label: 'json', description: 'An array of objects'},
  {label: 'js', description: 'The same, with bare keys'}
] as const
const anyway = 'Convert Anyway'

export function registerConverting(): Disposable[] {
  return conversions.map(([name, request]) =>
    registerCommand(name, async (editor) => {
      const config = (await getPage(editor.document)).optionsForChosen
      const language =
        request.to === 'block' ? await askLanguage(config) : 'yaml'
      const lines = selectedLines(editor)
      if (language)
        await convert(editor, {...config, ...request, language, lines})
    })
  )
}

export function findCommand({html, to}: Request): string | undefined {
  return conversions.find(([, own]) => own.to === to && own.html === html)?.[0]
}

async function askLanguage({language, defaultLanguage}: Config) {
  const rank = (name: string) => Number(name !== (language ?? defaultLanguage))
  const items = languages.toSorted((a, b) => rank(a.label) - rank(b.label))
  const placeHolder = 'The language of the block'
  return (await window.showQuickPick(items, {placeHolder}))?.label
}

async function convert(editor: TextEditor, request: ConvertOptions) {
  const {document} = editor
  const {version: before} = document
  const {edits, left, problems} = await convertPage(document.getText(), request)
  if (document.version !== before)
    throw new Error('The file has changed meanwhile. Run the command again.')
  await applyEdits(document, edits)
  const reasons = problems.filter(({severity}) => severity !== 'info')
  const form = request.html ? 'HTML table' : 'pipe table'
  const none = `There is no ${request.to === 'block' ? form : 'table block'} at the cursor, or in the selection.`
  if (left === 0 && edits.length === 0)
    void window.showInformationMessage(reasons[0]?.reason ?? none)
  if (left === 0) return

  const lossy = reasons.find(({remedy}) => remedy === 'lossy')
  const {line, reason = ''} = lossy ?? reasons.at(-1) ?? {}
  const count = left > 1 ? `${left} tables stay. ` : ''
  const text = `${count}Line ${line}: ${reason.replace('`lossy`', `“${anyway}”`)}`
  // The answer may come much later, when the cursor is in another table.
  const [version, lines] = [document.version, selectedLines(editor)]
  const outdated = 'The file has changed since. Run the command again.'

  void window
    .showWarningMessage(text, ...(lossy ? [anyway] : []))
    .then((answer) => {
      if (!answer) return
      if (document.version !== version)
        void window.showInformationMessage(outdated)
      else void convert(editor, {...request, lines, lossy: true})
    })
}

function selectedLines({selections}: TextEditor): ConvertOptions['lines'] {
  return selections.map(({start, end}) => ({
    first: start.line + 1,
    // A selection of whole lines ends at the start of the next.
    last: end.character === 0 && end.line > start.line ? end.line : end.line + 1
  }))
}
