import type {Range} from 'table-block/internal'
import {
  addRecord,
  findKeyAt,
  listChanges,
  makeChange,
  renameColumn,
  type Selected
} from './actions.js'
import {BlockPage, type Caret} from './block-page.js'
import type {ChangeName} from './changes.js'
import type {Clipboard} from './clipboard.js'
import {complete} from './complete.js'
import {extractTable} from './extract-table.js'
import {findFormAt, listConversions} from './find-form.js'
import type {Finding} from './finding.js'
import {hover} from './hover.js'
import {enterRules, findFolds, findIndent} from './lines.js'
import {findMends} from './mend.js'
import {listPastes, placeBlock} from './paste.js'
import type {DataWords} from './suggestions.js'

/** A page, with all that an editor asks of it as its author types. */
export class EditorPage extends BlockPage {
  /** For an editor that indents by patterns of its own. */
  static readonly enterRules = enterRules

  readonly addRecord = (caret: Caret) => addRecord(this, caret)
  readonly complete = (caret: Caret, data?: DataWords) =>
    complete(this, caret, data)
  readonly extractTable = (table: string) => extractTable(this, table)
  readonly findFolds = () => findFolds(this)
  readonly findFormAt = (line: number) => findFormAt(this, line)
  readonly findIndent = (line: number, first?: string) =>
    findIndent(this, line, first)
  readonly findKeyAt = (caret: Caret) => findKeyAt(this, caret)
  readonly findMends = (finding: Finding) => findMends(this, finding)
  readonly hover = (caret: Caret) => hover(this, caret)
  readonly listChanges = (caret: Selected) => listChanges(this, caret)
  readonly listConversions = (line: number) => listConversions(this, line)
  readonly listPastes = (range: Range, clipboard: Clipboard) =>
    listPastes(this, range, clipboard)
  readonly makeChange = (caret: Selected, name: ChangeName, key?: string) =>
    makeChange(this, caret, name, key)
  readonly placeBlock = (range: Range, markdown: string) =>
    placeBlock(this, range, markdown)
  readonly renameColumn = (caret: Caret, to: string) =>
    renameColumn(this, caret, to)
}
