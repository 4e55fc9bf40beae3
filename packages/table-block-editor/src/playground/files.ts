import type {Language} from 'table-block'
import {decodePage} from 'table-block-service'
import {languages} from 'table-block/internal'
import {h} from '../dom.js'
import {newFile, type PageFile} from './draft.js'

const dataLanguages: Record<string, Language | undefined> = {
  csv: 'csv',
  json: 'json',
  tsv: 'tsv',
  yaml: 'yaml',
  yml: 'yaml'
}

/** Gives nothing for as long as no file is chosen. */
export function chooseFile(): Promise<File> {
  const input = h('input', {
    type: 'file',
    accept: ['md', 'markdown', 'txt', ...Object.keys(dataLanguages)]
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
): Promise<{file: PageFile; text: string; warning: string}> {
  const decoded = decodePage(new Uint8Array(await given.arrayBuffer()))
  if (!('encode' in decoded))
    throw new Error(`${given.name}:${decoded.line ?? 1}: ${decoded.reason}`)
  const text = decoded.text.replaceAll(/\r\n?/g, '\n')
  const [, stem = '', end = ''] = /^(.*)\.(\w+)$/.exec(given.name) ?? []
  const language = dataLanguages[end.toLowerCase()]

  if (language) {
    const fence = '`'.repeat(
      [...text.matchAll(/`{3,}/g)].reduce(
        (most, [run]) => Math.max(most, run.length + 1),
        3
      )
    )
    // A spreadsheet's `2*3*4` is no emphasis.
    const isPlain =
      languages[language].separator !== undefined && /[&*<[\\_`~]/.test(text)
    return {
      file: newFile(stem + '.md'),
      text: `${fence}${language}:table${isPlain ? ' markdown=false' : ''}\n${text.replace(/\n$/, '')}\n${fence}\n`,
      warning: isPlain
        ? 'Its cells show as plain text. For Markdown, delete `markdown=false`.'
        : ''
    }
  }

  const [lineEnding = '\n', other] = new Set(decoded.text.match(/\r\n?|\n/g))
  const mark = decoded.encode('').length
  const warnings = [
    other &&
      'Its line endings are mixed, and saving makes them all like the first.',
    mark === 2 && 'It is UTF-16, and saving makes it UTF-8.'
  ]
  return {
    file: {...newFile(given.name), lineEnding, hasByteOrderMark: mark > 0},
    text,
    warning: warnings.filter(Boolean).join(' ')
  }
}

export function saveFile(
  {hasByteOrderMark, lineEnding, name}: PageFile,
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
