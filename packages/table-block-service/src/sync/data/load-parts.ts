// The texts of the files that a `src` names.
import {normalizeEncoding} from '@exodus/bytes/encoding-browser.js'
import {defaultLimits, withoutEndMark} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import {decode} from '../../page/encoding.js'
import {dataKindOf, findData} from './data-kind.js'
import {listReferences} from './follow-references.js'
import {loadData, type DataAccess, type DataFile} from './load-data.js'
import type {DataPart} from './read-data.js'
import {Sources} from './sources.js'

export interface Parts {
  parts: DataPart[]
  /** The files that a schema refers to. */
  referenced: DataPart[]
  isMany: boolean
}

const remedy =
  'Save it as UTF-8, or name its encoding beside `src`, as in `encoding=windows-1252`.'

/** Throws if a file cannot be had. */
export async function loadParts(
  src: string,
  {encoding = 'utf-8', flatten}: Record<string, string | undefined>,
  access: DataAccess,
  sources = new Sources()
): Promise<Parts> {
  const {files, isMany} = await loadData(src, access)
  const others = flatten === 'schema' ? await loadReferenced(files, access) : []
  const label = normalizeEncoding(encoding) ?? ''
  const reason = `Unknown encoding \`${encoding}\`, expected one such as \`windows-1252\` or \`shift_jis\`.`
  if (!label) throw new Error(reason)
  return {parts: files.map(toPart), referenced: others.map(toPart), isMany}

  function toPart({bytes, ...paths}: DataFile): DataPart {
    const file = new VFile({path: paths.path, value: ''})
    sources.opening = file
    file.value = decode(bytes, label, remedy)
    const whole = withoutEndMark(file.value)
      .replaceAll(/\r\n?/g, '\n')
      .replace(/(?<!\n)\n+$/, '')
    if (!isMany && !whole.trim())
      throw new Error(`${quote(paths.src)} is empty.`)
    const data = findData(paths.location, whole)
    return {...paths, ...data, offset: sources.add(data.text, file)}
  }
}

/** Loads the files that these schemas refer to, and theirs. One that cannot be had gets its warning at the `$ref`. */
async function loadReferenced(schemas: DataFile[], access: DataAccess) {
  const files = [...schemas]
  const tried = new Set<string>()
  let size = 0

  for (const file of files) {
    size += file.bytes.length
    if (size > defaultLimits.size) break

    for (const path of listReferences(file)) {
      if (tried.has(path) || !dataKindOf(path)) continue
      tried.add(path)
      const loaded = await loadData(path, access).catch(() => undefined)
      if (loaded && !loaded.isMany) files.push(...loaded.files)
    }
  }

  return files.slice(schemas.length)
}
