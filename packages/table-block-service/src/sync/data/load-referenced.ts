import {defaultLimits} from 'table-block/internal'
import {dataKindOf} from './data-kind.js'
import {listReferences} from './follow-references.js'
import {loadData, type DataAccess, type DataFile} from './load-data.js'

/** Loads the files that these schemas refer to, and theirs. One that cannot be had gets its warning at the `$ref`. */
export async function loadReferenced(
  schemas: DataFile[],
  access: DataAccess
): Promise<DataFile[]> {
  const files = [...schemas]
  const tried = new Set<string>()
  let size = 0

  for (const {bytes, location} of files) {
    size += bytes.length
    if (size > defaultLimits.size) break

    for (const path of listReferences(
      new TextDecoder().decode(bytes),
      location
    )) {
      if (tried.has(path) || !dataKindOf(path)) continue
      tried.add(path)
      const loaded = await loadData(path, access).catch(() => undefined)
      if (loaded && !loaded.isMany) files.push(...loaded.files)
    }
  }

  return files.slice(schemas.length)
}
