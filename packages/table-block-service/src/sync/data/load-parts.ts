// The texts of the files that a `src` names.
import {normalizeEncoding} from '@exodus/bytes/encoding-browser.js'
import {withoutEndMark} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import {decode} from '../../page/encoding.js'
import {loadData, type DataAccess, type DataFile} from './load-data.js'
import {loadReferenced} from './load-referenced.js'
import type {DataPart} from './read-plain.js'
import {Sources} from './sources.js'

export interface Parts {
  parts: DataPart[]
  /** The files that a schema refers to. */
  referenced: DataPart[]
  isMany: boolean
  /** The file is of a kind that no fence can hold. */
  isForeign: boolean
}

/** Throws if a file cannot be had. `onFile` hears of each before it is read, since a message that is thrown then is about it. */
export async function loadParts(
  src: string,
  {encoding, flatten}: Record<string, string | undefined>,
  access: DataAccess,
  sources = new Sources(),
  onFile?: (file: VFile) => void
): Promise<Parts> {
  const {files, isMany} = await loadData(src, access)
  const others = flatten === 'schema' ? await loadReferenced(files, access) : []
  const parts = [...files, ...others].map((one) => {
    const file = new VFile({path: one.path, value: ''})
    onFile?.(file)
    const part = readFile(one, encoding, isMany, file)
    return {...part, offset: sources.add(part.text, file)}
  })
  const referenced = parts.splice(files.length)
  const isForeign = files.some(({kind}) => !kind.language)
  return {parts, referenced, isMany, isForeign}
}

/** Fills `file` with the whole text, and gives the part that holds the data. Throws a message if it cannot. */
function readFile(
  {bytes, folder, kind, location, path, src}: DataFile,
  encoding: string | undefined,
  mayBeEmpty: boolean,
  file: VFile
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
