// For the sibling packages, which pin this one's exact version. It changes without notice.
export type {AdapterOptions} from './adapter.js'
export {Block} from './block.js'
export type {LooseTable, PageContext} from './block.js'
export {findDifferences, findLosses} from './compare.js'
export {changeBlock} from './edit/edit-block.js'
export type {AnyChange} from './edit/edit-block.js'
export type {CellInput} from './edit/cell-value.js'
export {findCursor} from './edit/find-cursor.js'
export type {BlockCursor} from './edit/find-cursor.js'
export {setTexts} from './edit/set-texts.js'
export {showBlock} from './edit/show-block.js'
export type {ShownBlock, ShownCell} from './edit/show-block.js'
export {composeEdits, tidyEdits} from './edit/text-edit.js'
export {languages, tryToRead} from './languages/index.js'
export {readPipeTable} from './languages/pipe/read-pipes.js'
export {createWidthOf, pad} from './languages/pipe/width.js'
export {withoutEndMark} from './languages/sheet/read-csv.js'
export {spanOf, toJsxName, toProperties} from './layout/element.js'
export type {Element, Slot} from './layout/element.js'
export {PlacedTable, toSpan} from './layout/from-elements.js'
export type {Placed, Readers} from './layout/from-elements.js'
export {isJsx, type JsxElement} from './layout/jsx-elements.js'
export {marks} from './layout/marks.js'
export {createRowLinker, createRowNamer} from './layout/row-ids.js'
export type {RowNamer} from './layout/row-ids.js'
export {spellForMdx} from './layout/spell-for-mdx.js'
export {styleTree} from './layout/style-tree.js'
export type {TreeElements} from './layout/style-tree.js'
export {
  countLinesAbove,
  findLine,
  findLineStarts,
  locateInPage
} from './locate.js'
export type {Locate} from './locate.js'
export {
  createScanner,
  encodeText,
  findRawTags,
  readAttributes,
  readTag
} from './markup.js'
export type {Markup, RawTag, Token} from './markup.js'
export {
  blockOptions,
  fitsFenceLine,
  toAlignment
} from './options/block-options.js'
export type {Owner} from './options/block-options.js'
export {checkOptions} from './options/check-options.js'
export {Budget, createUsage, defaultLimits} from './options/limits.js'
export type {Limits, Usage} from './options/limits.js'
export type {FormatOptions, Language, TagOptions, Tags} from './options/tags.js'
export {
  closesFence,
  commentEnd,
  findCommentMarks,
  readFenceMarks
} from './page-marks.js'
export {checks, splitOptions} from './plugin-options.js'
export {BlockError, CellError, listWords} from './problems/problem.js'
export type {
  Point,
  Position,
  Problem,
  Range,
  RuleId
} from './problems/problem.js'
export {surfaceProblems} from './problems/report.js'
export type {Report} from './problems/report.js'
export {applyEdits, type TextEdit} from './read/apply-edits.js'
export {childrenOf, createText, isLiteral} from './read/data.js'
export type {Data, List, Mapping, Observer, Reading, Text} from './read/data.js'
export {foreignWords, readWords} from './read/read-fence-line.js'
export type {BlockText} from './shape/shape-fence.js'
export {createOrder} from './sort/compare-values.js'
export {nameKind} from './sort/read-version.js'
export {toPlainText} from './sort/plain-text.js'
export type {Elements} from './style/apply-styles.js'
export {toDeclaration, toStyleKey, unpackStyles} from './style/declaration.js'
export type {Properties, Styles} from './style/declaration.js'
export type {StyleOptions} from './style/style-options.js'
export {toLiteral} from './template/escape-value.js'
export type {CellReader} from './write/draft-columns.js'
export {translate, watchUnseen} from './write/translate.js'
export {writeRows, writeTable} from './write/write-block.js'
export {commentOptions} from './options/comment-options.js'
export type {TableLanguage} from './languages/index.js'
