// Converting whole trees, for the sibling packages.
export {containTags, tablePart} from '../cells/contain-tags.js'
export {hardenBreaks} from '../cells/harden-breaks.js'
export {isSimple} from '../cells/is-simple.js'
export {parseCell, readsJsx} from '../cells/parse-cell.js'
export {acceptLosses} from '../convert/conversion.js'
export type {Conversion} from '../convert/conversion.js'
export {checkRequest, convertTarget} from '../convert/convert-target.js'
export type {ConvertRequest} from '../convert/convert-target.js'
export {findTargets} from '../convert/find-targets.js'
export type {Target} from '../convert/find-targets.js'
export {findRuns} from '../convert/html/find-runs.js'
export {readLoneTable} from '../convert/html/read-table.js'
export {writeHtml} from '../convert/html/to-html.js'
export {writeBetweenTags} from '../convert/html/write-between-tags.js'
export {buildRows} from '../convert/pipe/build-rows.js'
export type {RowText} from '../convert/pipe/build-rows.js'
export {draftTable, escapePipes} from '../convert/pipe/convert-to-table.js'
export {flatten} from '../convert/pipe/flatten.js'
export {buildTable} from '../convert/read-fence.js'
export type {BuiltFence} from '../convert/read-fence.js'
export {breaksLine, guardTag} from '../convert/to-own-blocks.js'
export {defuse, writeSheet} from '../convert/to-sheet.js'
export {encodeParts, writeTag} from '../convert/write-tag.js'
export {withoutExtras} from '../tree/boundaries.js'
export {
  childrenOf,
  contains,
  isBareUrl,
  isDefinition,
  isPhrasing,
  mergeTexts,
  toBlocks,
  toParagraph,
  withChildren
} from '../tree/content.js'
export {placeBlock, rowsOf} from '../tree/mdast-elements.js'
export type {TableBlock} from '../tree/nodes.js'
export {replaceInBlock, replaceNodes} from '../tree/replace-nodes.js'
export {buildFence, readBack} from '../write/build-fence.js'
export {isSameContent, signature} from '../write/signature.js'
export {writeBlock} from '../write/write-block.js'
export {
  CellWriter,
  readCell,
  readPipedCell,
  toValue,
  withCellDefaults
} from '../write/write-cell.js'
export type {Written} from '../write/write-cell.js'
