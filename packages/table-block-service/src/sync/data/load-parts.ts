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
  /** With `flatten=schema`: those, and the files that they refer to. */
  schemas: DataPart[]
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
  const label = normalizeEncoding(encoding) ?? ''
  const reason = `Unknown encoding \`${encoding}\`, expected one such as \`windows-1252\` or \`shift_jis\`.`
  if (!label) throw new Error(reason)
  const parts = files.map(toPart)
  const schemas = flatten === 'schema' ? [...parts] : []
  const tried = new Set(schemas.map(({location}) => location))

  // A file that cannot be had gets its warning at the `$ref`.
  for (const schema of schemas)
    for (const path of listReferences(schema).filter(dataKindOf)) {
      if (tried.has(path) || sources.text.length > defaultLimits.size) continue
      tried.add(path)
      const other = await loadData(path, access).catch(() => undefined)
      if (other && !other.isMany) schemas.push(...other.files.map(toPart))
    }

  return {parts, schemas, isMany}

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
