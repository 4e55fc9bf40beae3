import type {ChangeDesc, Transaction} from '@codemirror/state'
import {decodePage} from 'table-block-service'
import {h} from '../dom.js'
import {newFormat, type FileFormat, type PageFile} from './draft.js'
import {worker} from './worker.js'

const dataExtensions = ['csv', 'json', 'tsv', 'yaml', 'yml']

/** Gives nothing for as long as no file is chosen. */
export function chooseFile(): Promise<File> {
  const input = h('input', {
    type: 'file',
    accept: ['md', 'markdown', 'txt', ...dataExtensions]
      .map((end) => '.' + end)
      .join()
  })
  return new Promise((resolve) => {
    input.addEventListener(
      'change',
      () => input.files?.[0] && resolve(input.files[0])
    )
    input.click()
  })
}

/** A data file becomes a page with one block. `warning` tells what saving would not keep. */
export async function readFile(
  given: File
): Promise<{file: FileFormat; text: string; warning: string}> {
  const bytes = new Uint8Array(await given.arrayBuffer())
  const [, stem = '', end = ''] = /^(.*)\.(\w+)$/.exec(given.name) ?? []

  if (dataExtensions.includes(end.toLowerCase())) {
    const {problems, text} = await worker.readData(end.toLowerCase(), bytes)
    const problem =
      problems.find(({severity}) => severity === 'error') ?? problems[0]
    const warning = problem
      ? `${given.name}:${problem.line ?? 1}: ${problem.reason}`
      : ''
    if (!text) throw new Error(warning)
    return {file: newFormat(stem + '.md'), text, warning}
  }

  const decoded = decodePage(bytes)
  if (!('encode' in decoded))
    throw new Error(`${given.name}:${decoded.line ?? 1}: ${decoded.reason}`)
  const text = decoded.text.replaceAll(/\r\n?/g, '\n')
  const [lineEnding = '\n', other] = new Set(decoded.text.match(/\r\n?|\n/g))
  const mark = decoded.encode('').length
  const warnings = [
    other &&
      'Its line endings are mixed, and saving makes them all like the first.',
    mark === 2 && 'It is UTF-16, and saving makes it UTF-8.'
  ]
  return {
    file: {name: given.name, lineEnding, hasByteOrderMark: mark > 0},
    text,
    warning: warnings.filter(Boolean).join(' ')
  }
}

export function saveFile(
  {hasByteOrderMark, lineEnding, name}: FileFormat,
  text: string
): void {
  const href = URL.createObjectURL(
    new Blob(
      [hasByteOrderMark ? '\uFEFF' : '', text.replaceAll('\n', lineEnding)],
      {type: 'text/markdown'}
    )
  )
  h('a', {href, download: name}).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** `changes` have replaced the page by that of `next`. The way back is `way`. */
export function switchFile(
  file: PageFile,
  next: FileFormat,
  changes: ChangeDesc,
  way: 'redo' | 'undo' = 'undo'
): void {
  const {history, isSaved: _, ...old} = file
  history[way].push({step: JSON.stringify(changes.invertedDesc), file: old})
  Object.assign(file, next)
}

/** The step that undoes or redoes the opening of a file also brings back its name and line ends. */
export function followHistory(file: PageFile, transaction: Transaction): void {
  const way = (['redo', 'undo'] as const).find((one) =>
    transaction.isUserEvent(one)
  )
  const last = way && file.history[way].at(-1)
  if (!way || last?.step !== JSON.stringify(transaction.changes.desc)) return
  file.history[way].pop()
  const back = way === 'undo' ? 'redo' : 'undo'
  switchFile(file, last.file, transaction.changes, back)
}
