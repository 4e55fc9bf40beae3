// For the sibling packages, which pin this one's exact version. Not public: it changes freely.
export type {Host} from './build/build-block.js'
export {
  buildBlocks,
  checkFormatOptions,
  expandBlocks
} from './build/build-document.js'
export type {FormatOptions} from './build/build-document.js'
export {fenceOf, findBlocks} from './build/find-blocks.js'
export type {Block} from './build/find-blocks.js'
export {labelOf} from './build/labels.js'
export {parseGfm} from './build/parse-gfm.js'
export {shiftLines} from './build/shift-lines.js'
export {convertToBlocks} from './convert/convert-to-blocks.js'
export {convertToTables} from './convert/convert-to-tables.js'
export type {WriteTable} from './convert/convert-to-tables.js'
export {checkAdapterOptions} from './options/adapter-options.js'
export type {AdapterOptions} from './options/adapter-options.js'
export {
  boolean,
  checkOptions,
  count,
  isObject,
  oneOf
} from './options/check-options.js'
export {createTags, languageOf, tagFor} from './options/tags.js'
export {byPlace, createMessage, quote} from './problem.js'
export type {Mapping, Observer, Reading, Text} from './read/data.js'
export {reportCheck, surfaceMessages} from './report.js'
export type {Report} from './report.js'
export {createStyler} from './style/apply-styles.js'
export type {Elements} from './style/apply-styles.js'
export {carrier} from './style/carrier.js'
export {mdastElements} from './style/mdast-elements.js'
export {createStyling, styleChecks} from './style/style-options.js'
export type {StyleOptions} from './style/style-options.js'
export {countTypos, suggest} from './suggest.js'
export type {Syntax} from './tuning/take-shortcuts.js'
export {withCellDefaults} from './write/write-cell.js'
