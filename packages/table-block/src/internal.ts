// For the sibling packages, which pin this one's exact version. It changes without notice.
export {checkAdapterOptions} from './adapter.js'
export type {AdapterOptions} from './adapter.js'
export {Block} from './block.js'
export type {PageContext} from './block.js'
export {applyPlan} from './edit/apply-plan.js'
export {planRows} from './edit/arrange-rows.js'
export {deleteRows, fillRange, insertRows} from './edit/edit-many.js'
export {findCursor} from './edit/find-cursor.js'
export type {BlockCursor} from './edit/find-cursor.js'
export {quoteWord, rewriteWord} from './edit/key-options.js'
export {readOutline} from './edit/outline.js'
export type {Outline} from './edit/outline.js'
export {layOutOutline, setTexts} from './edit/set-texts.js'
export {showBlock} from './edit/show-block.js'
export type {ShownBlock} from './edit/show-block.js'
export {invisible, isPlain, readsBare} from './edit/spell.js'
export {applyEdits, tidyEdits} from './edit/text-edit.js'
export type {TextEdit} from './edit/text-edit.js'
export {isSameBlock} from './is-same-block.js'
export {toAttributes} from './layout/attributes.js'
export {spanOf, toProperties} from './layout/element.js'
export type {Element, Slot} from './layout/element.js'
export {
  labelMark,
  linkClass,
  proseMark,
  sortMark,
  tableMarks,
  valueMark
} from './layout/marks.js'
export {
  createIdCheck,
  createRowNamer,
  describeRowLink
} from './layout/row-ids.js'
export type {RowNamer} from './layout/row-ids.js'
export {
  countLinesAbove,
  findLine,
  findLineStarts,
  locateInPage,
  locateInText
} from './locate.js'
export type {Locate, Located} from './locate.js'
export {
  alignments,
  blockOptions,
  cellOptions,
  columnKeys,
  columnOptions,
  fenceKeys,
  optionNames,
  sortKinds,
  tableKeys,
  tableOptions
} from './options/block-options.js'
export type {Owner} from './options/block-options.js'
export {
  boolean,
  checkOptions,
  count,
  fields,
  isObject,
  oneOf
} from './options/check-options.js'
export {checkFormatOptions, reportCheck} from './options/format-options.js'
export type {FormatOptions} from './options/format-options.js'
export {
  Budget,
  createUsage,
  defaultDepthLimit,
  defaultSizeLimit,
  limitsCheck
} from './options/limits.js'
export {
  createFencePattern,
  createTags,
  isSheet,
  languageOf,
  tagChecks,
  tagFor
} from './options/tags.js'
export type {Language, TagOptions, Tags} from './options/tags.js'
export {
  BlockError,
  byPlace,
  CellError,
  listWords,
  quote
} from './problems/problem.js'
export type {
  Point,
  Position,
  Problem,
  Range,
  RuleId
} from './problems/problem.js'
export {describeError, surfaceProblems} from './problems/report.js'
export type {Report} from './problems/report.js'
export {isNear} from './problems/suggest.js'
export {
  createNull,
  createText,
  describe,
  isEmpty,
  isLiteral,
  textsIn
} from './read/data.js'
export type {
  Data,
  Entry,
  List,
  Mapping,
  Observer,
  Reading,
  Text
} from './read/data.js'
export {quoteYaml, respellKey} from './read/fixes.js'
export {withoutEndMark} from './read/read-csv.js'
export {readDocuments} from './read/read-documents.js'
export {
  foreignWords,
  readFenceLine,
  readSkip,
  readWords,
  unknownWords
} from './read/read-fence-line.js'
export {readStandardYaml} from './read/read-standard-yaml.js'
export {tryToRead} from './read/try-to-read.js'
export {contentOf} from './shape/cell-object.js'
export {findSource} from './shape/find-source.js'
export {createStep, lookUp} from './shape/look-up.js'
export type {Table} from './shape/model.js'
export {OptionReader} from './shape/option-reader.js'
export {Placer} from './shape/place-cells.js'
export {shapeFence} from './shape/shape-fence.js'
export {shapeTable} from './shape/shape-table.js'
export {toPlainText} from './sort/plain-text.js'
export {createOrder} from './sort/sort-items.js'
export {applyStyles} from './style/apply-styles.js'
export type {Elements} from './style/apply-styles.js'
export {mergeStyles, toDeclaration} from './style/declaration.js'
export type {Styles} from './style/declaration.js'
export {packStyles, stylesMark, unpackStyles} from './style/pack-styles.js'
export type {Properties} from './style/pack-styles.js'
export {createStyling, styleChecks} from './style/style-options.js'
export type {StyleOptions, Styling} from './style/style-options.js'
export {createWrapperNamer} from './style/wrapper.js'
export {toLiteral} from './template/escape-value.js'
