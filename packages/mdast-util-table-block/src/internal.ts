// For the sibling packages, which pin this one's exact version. Not public: it changes freely.
export type {Host} from './expand/build-block.js'
export {
  buildBlocks,
  checkFormatOptions,
  expandBlocks
} from './expand/build-document.js'
export type {FormatOptions} from './expand/build-document.js'
export {fenceOf, findBlocks} from './tree/find-blocks.js'
export type {Block} from './tree/find-blocks.js'
export {labelOf} from './tree/labels.js'
export {parseGfm} from './cells/parse-gfm.js'
export {shiftLines} from './tree/shift-lines.js'
export {convertToBlocks} from './convert/convert-to-blocks.js'
export {convertToTables} from './convert/convert-to-tables.js'
export type {WriteTable} from './convert/convert-to-tables.js'
export {checkAdapterOptions} from './format/adapter-options.js'
export type {AdapterOptions} from './format/adapter-options.js'
export {
  boolean,
  checkOptions,
  count,
  isObject,
  oneOf
} from './format/options/check-options.js'
export {createTags, languageOf, tagFor} from './format/options/tags.js'
export {byPlace, createMessage, quote} from './format/problems/problem.js'
export type {Mapping, Observer, Reading, Text} from './format/read/data.js'
export {reportCheck, surfaceMessages} from './format/problems/report.js'
export type {Report} from './format/problems/report.js'
export {createStyler} from './format/style/apply-styles.js'
export type {Elements} from './format/style/apply-styles.js'
export {carrier} from './format/style/carrier.js'
export {mdastElements} from './tree/mdast-elements.js'
export {createStyling, styleChecks} from './format/style/style-options.js'
export type {StyleOptions} from './format/style/style-options.js'
export {countTypos, suggest} from './format/problems/suggest.js'
export type {Syntax} from './cells/take-shortcuts.js'
export {withCellDefaults} from './write/write-cell.js'
