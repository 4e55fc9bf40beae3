// What an editor asks as its author types. The language server, the extension and the playground share it.
export {configName, optionsForChosen} from './config/config.js'
export {checkConfig} from './config/read-config.js'
export {
  addRecord,
  findKeyAt,
  listChanges,
  makeChange,
  renameColumn
} from './editor/actions.js'
export {changes, changeTitles, findFreeKey, titleOf} from './editor/changes.js'
export type {ChangeName, Here} from './editor/changes.js'
export {Checker, listDefinitions} from './editor/checker.js'
export {complete} from './editor/complete.js'
export {listConversions} from './editor/convert-here.js'
export {EditorPage} from './editor/editor-page.js'
export type {Caret} from './editor/editor-page.js'
export {findFormAt} from './editor/find-form.js'
export {hover} from './editor/hover.js'
export {enterRules, findFolds, findIndent} from './editor/lines.js'
export {findMends} from './editor/mend.js'
export type {Finding, Mend} from './editor/mend.js'
export {newBlocks} from './editor/new-blocks.js'
export type {PageBlock} from './editor/page-block.js'
export {listPastes} from './editor/paste.js'
export {readCells, readRange} from './editor/clipboard.js'
export type {Clipboard} from './editor/clipboard.js'
export {flattenSnippet} from './editor/suggestions.js'
export type {Suggestion} from './editor/suggestions.js'
