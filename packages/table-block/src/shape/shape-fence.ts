import {isSheet, readDocuments, type TableLanguage} from '../languages/index.js'
import type {Language} from '../options/tags.js'
import type {Data, Entry, Reading} from '../read/data.js'
import {readFenceLine, readSkip} from '../read/read-fence-line.js'
import {findColumns, type Found} from './find-columns.js'
import {findSource, type BlockSource} from './find-source.js'
import type {Table} from './model.js'
import {shapeTable} from './shape-table.js'

/** A block, as its fence has it. */
export interface BlockText {
  language: Language
  /** The words after the tag. */
  meta?: string | null | undefined
  /** The lines between the two fence lines, with no margin. */
  value: string
}

/** A block, or the lines of a pipe table. */
export interface TableText extends Omit<BlockText, 'language'> {
  language: TableLanguage
}

/** A block's table, with each step on the way to it. */
export interface Shaped {
  fenceOptions: Entry[]
  documents: Data[]
  source: BlockSource
  found: Found
  table: Table
}

/** Throws a `BlockError` at the first fault. */
export function shapeFence(
  {language, meta, value}: TableText,
  reading: Reading,
  depth = 1,
  moreOptions: Entry[] = []
): Shaped {
  const fenceOptions = [...moreOptions, ...readFenceLine(meta ?? '', reading)]
  const skip = readSkip(fenceOptions, isSheet(language), reading)
  const isCopy = fenceOptions.some(({key}) => key.value === 'src')
  const documents = readDocuments(
    value,
    language,
    isCopy ? {...reading, isDataFile: true} : reading,
    skip
  )
  const source = findSource(documents, fenceOptions, reading)
  const found = findColumns(source, reading)
  const table = shapeTable(source, reading, depth, found)
  return {fenceOptions, documents, source, found, table}
}
