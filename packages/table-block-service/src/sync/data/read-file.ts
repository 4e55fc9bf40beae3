import {normalizeEncoding} from '@exodus/bytes/encoding-browser.js'
import {withoutEndMark} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import {decode} from '../../page/encoding.js'
import type {DataPart} from './read-plain.js'
import type {DataFile} from './load-data.js'

/** Fills `file` with the whole text, and gives the part that holds the data. Throws a message if it cannot. */
export function readFile(
  {bytes, folder, kind, location, path, src}: DataFile,
  encoding: string | undefined,
  mayBeEmpty: boolean,
  file = new VFile()
): Omit<DataPart, 'offset'> {
  const label = normalizeEncoding(encoding ?? 'utf-8')
  if (!label)
    throw new Error(
      `Unknown encoding \`${encoding}\`, expected one such as \`windows-1252\` or \`shift_jis\`.`
    )
  file.value = decode(
    bytes,
    label,
    'Save it as UTF-8, or name its encoding beside `src`, as in `encoding=windows-1252`.'
  )
  const whole = withoutEndMark(String(file))
    .replaceAll(/\r\n?/g, '\n')
    .replace(/(?<!\n)\n+$/, '')
  if (!mayBeEmpty && !whole.trim()) throw new Error(`${quote(src)} is empty.`)
  return {...kind.find(whole), folder, location, path, src}
}
