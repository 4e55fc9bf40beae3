// The format, with no parser and no tree. Like the other entries in this folder, it is for
// the sibling packages, which pin this one's exact version. It changes freely.
export {checkAdapterOptions} from '../format/adapter-options.js'
export type {AdapterOptions} from '../format/adapter-options.js'
export {Block} from '../format/block.js'
export type {Page} from '../format/block.js'
export type {Element, Slot} from '../format/layout/element.js'
export {toAttributes} from '../format/layout/attributes.js'
export {filterMark, sortMark} from '../format/layout/marks.js'
export {quoteYaml, respellKey} from '../format/read/fixes.js'
export {tryToRead} from '../format/read/try-to-read.js'
export {cellKeys} from '../format/shape/cell-object.js'
export {tableKeys} from '../format/shape/shape-block.js'
export {columnKeys} from '../format/shape/shape-columns.js'
export {
  fenceKeys,
  readWords,
  unknownWords
} from '../format/read/read-fence-line.js'
export {createUsage, defaultSizeLimit} from '../format/options/limits.js'
export {createRowNamer} from '../format/layout/row-ids.js'
export {findLineStarts, locateInPage, locateInText} from '../format/locate.js'
export type {Fence, Locate} from '../format/locate.js'
export {
  boolean,
  checkOptions,
  count,
  isObject,
  oneOf
} from '../format/options/check-options.js'
export {
  checkFormatOptions,
  reportCheck
} from '../format/options/format-options.js'
export type {FormatOptions} from '../format/options/format-options.js'
export {
  createFencePattern,
  createTags,
  languageOf,
  tagFor
} from '../format/options/tags.js'
export type {Language, TagOptions, Tags} from '../format/options/tags.js'
export {byPlace, quote} from '../format/problems/problem.js'
export type {Point, Position, Problem} from '../format/problems/problem.js'
export {describeError, surfaceProblems} from '../format/problems/report.js'
export type {Report} from '../format/problems/report.js'
export {countTypos, isNear, suggest} from '../format/problems/suggest.js'
export type {
  Data,
  Mapping,
  Observer,
  Reading,
  Text
} from '../format/read/data.js'
export {carrier} from '../format/style/carrier.js'
export type {Properties} from '../format/style/carrier.js'
export {createStyling, styleChecks} from '../format/style/style-options.js'
export type {StyleOptions, Styling} from '../format/style/style-options.js'
export {createWrapperNamer} from '../format/style/wrapper.js'
export {withoutEndMark} from '../format/read/read-csv.js'
