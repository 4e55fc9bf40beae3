export {createAdapter} from './adapter.js'
export type {
  Adapter,
  AdapterBlock,
  Page,
  PreviewOptions as AdapterOptions
} from './adapter.js'
export {toAttributes} from './layout/element.js'
export type {Element, Slot} from './layout/element.js'
export type {HtmlNode} from './layout/html-nodes.js'
export type {Fence, Locate} from './locate.js'
export type {Language} from './options/tags.js'
export type {Position, Problem} from './problems/problem.js'
export {describeError} from './problems/report.js'
export {editBlock} from './edit/edit-block.js'
export type {Change, EditOptions} from './edit/edit-block.js'
export {EditError} from './edit/edit-error.js'
export type {EditCode} from './edit/edit-error.js'
export {readBlock} from './edit/read-block.js'
export type {BlockCell, BlockContents, BlockRow} from './edit/read-block.js'
export type {Edited, TextEdit} from './edit/text-edit.js'
export type {BlockText, TableText} from './shape/shape-fence.js'
