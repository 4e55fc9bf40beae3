import {convertPage} from 'table-block-service'
import type {Config, ConvertOptions} from 'table-block-service'
import {commands, window, type Disposable, type TextEditor} from 'vscode'
import {applyEdits} from './documents.js'
import {getPage, section} from './settings.js'

type Request = Pick<ConvertOptions, 'html' | 'to'>

/** Each with the kind of table that it takes. */
const conversions: Array<[command: string, Request, wanted: string]> = [
  ['convertSelectionToMarkdownTableBlock', {to: 'block'}, 'pipe table'],
  ['convertSelectionToMarkdownTable', {to: 'table'}, 'table block'],
  ['convertSelectionToHtmlTable', {to: 'html'}, 'table block'],
  [
    'convertHtmlTableToMarkdownTableBlock',
    {to: 'block', html: true},
    'HTML table'
  ]
]

const languages = [
  {label: 'yaml', description: 'A list of records, one key on each line'},
  {label: 'json', description: 'An array of objects'},
  {label: 'js', description: 'The same, with bare keys'}
] as const
const anyway = 'Convert Anyway'

export function registerConverting(): Disposable[] {
  return conversions.map((conversion) => register(...conversion))
}

export function findCommand({html, to}: Request): string | undefined {
  return conversions.find(([, own]) => own.to === to && own.html === html)?.[0]
}

function register(name: string, request: Request, wanted: string): Disposable {
  return commands.registerCommand(`${section}.${name}`, async () => {
    const editor = window.activeTextEditor
    if (!editor) return
    const config = (await getPage(editor.document)).optionsForChosen
    const language = request.to === 'block' ? await askLanguage(config) : 'yaml'
    if (language)
      await convert(
        editor,
        {...config, ...request, language, lines: selectedLines(editor)},
        wanted
      )
  })
}

async function askLanguage(config: Config) {
  const defaultLanguage = config.language ?? config.defaultLanguage
  const items = languages.toSorted(
    (a, b) =>
      Number(b.label === defaultLanguage) - Number(a.label === defaultLanguage)
  )
  return (
    await window.showQuickPick(items, {
      placeHolder: 'The language of the block'
    })
  )?.label
}

async function convert(
  editor: TextEditor,
  request: ConvertOptions,
  wanted: string
): Promise<void> {
  const {document} = editor
  const {version: before} = document
  const {edits, left, problems} = await convertPage(document.getText(), request)
  if (document.version !== before)
    throw new Error('The file has changed meanwhile. Run the command again.')
  await applyEdits(document, edits)
  const reasons = problems.filter(({severity}) => severity !== 'info')

  if (left === 0) {
    if (edits.length === 0)
      void window.showInformationMessage(
        reasons[0]?.reason ??
          `There is no ${wanted} at the cursor, or in the selection.`
      )
    return
  }

  const lossy = reasons.find(({remedy}) => remedy === 'lossy')
  const {line, reason = ''} = lossy ?? reasons.at(-1) ?? {}
  const count = left > 1 ? `${left} tables stay. ` : ''
  const text = `${count}Line ${line}: ${reason.replace('`lossy`', `“${anyway}”`)}`
  // The answer may come much later, when the cursor is in another table.
  const [version, lines] = [document.version, selectedLines(editor)]

  void window
    .showWarningMessage(text, ...(lossy ? [anyway] : []))
    .then(async (answer) => {
      if (!answer) return
      if (document.version === version)
        await convert(editor, {...request, lines, lossy: true}, wanted)
      else
        void window.showInformationMessage(
          'The file has changed since. Run the command again.'
        )
    })
}

function selectedLines({selections}: TextEditor): ConvertOptions['lines'] {
  return selections.map(({start, end}) => ({
    first: start.line + 1,
    // A selection of whole lines ends at the start of the next.
    last: end.character === 0 && end.line > start.line ? end.line : end.line + 1
  }))
}
