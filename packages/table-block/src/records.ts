// For the service, which reads data files into records and makes a table of them.
export {dataFormat} from './format/formats.js'
export {isSheet, readDocuments} from './languages/index.js'
export {parseSheetNumbers} from './format/sheet-numbers.js'
export {keepAsText} from './layout/keep-as-text.js'
export {createElement} from './layout/element.js'
export {layOutTable} from './layout/lay-out-table.js'
export {scanTags} from './layout/loose-tags.js'
export {tableKeys} from './options/block-options.js'
export {flattenings} from './options/comment-options.js'
export {isNear} from './problems/suggest.js'
export {
  asText,
  createList,
  createMapping,
  createNull,
  createQuietReading,
  describe,
  isEmpty,
  textsIn
} from './read/data.js'
export type {Entry} from './read/data.js'
export {toParsed} from './read/parsed.js'
export {quoteWord, readFenceLine, readSkip} from './read/read-fence-line.js'
export {filterRows} from './shape/filter-rows.js'
export {findPaths} from './shape/find-columns.js'
export type {TableSource} from './shape/find-columns.js'
export {
  childOf,
  createStep,
  findMatch,
  lookUp,
  rowKey,
  startsAt,
  subjectOf,
  withKey
} from './shape/look-up.js'
export type {Column, Table} from './shape/model.js'
export {OptionReader} from './shape/option-reader.js'
export {shapeFence} from './shape/shape-fence.js'
export {readTableOptions, shapeRecords} from './shape/shape-records.js'
export {lookOf} from './shape/slips/invisible-in-key.js'
export {findMisspelledKeys} from './shape/slips/misspelled-key.js'
export {findSplitRecords} from './shape/slips/split-record.js'
export {findHeadings} from './shape/slips/title-line.js'
export {parseTemplate} from './template/parse-template.js'
export {
  escapeDestination,
  escapeLineStart,
  escapeTitle,
  showIndentation
} from './template/escape-value.js'
export type {ValuePlace} from './read/data.js'
