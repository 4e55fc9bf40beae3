import type {Config} from '../config/config.js'
import {overlap, type Lines} from '../page/places.js'
import type {DataAccess} from '../sync/data/load-data.js'
import * as actions from './actions.js'
import {BlockPage, type Caret} from './block-page.js'
import {checkPage} from './check-page.js'
import {complete} from './complete.js'
import {checkCopies, findDataWords} from './copies.js'
import {extractTable} from './extract-table.js'
import {findFormAt, listConversions} from './find-form.js'
import type {Finding} from './finding.js'
import {hover} from './hover.js'
import {findFolds, findIndent} from './lines.js'
import {findMends} from './mend.js'
import {listPastes, placeBlock} from './paste.js'

/** One version of a page, with all that an editor asks of it as its author types. */
export class EditorPage extends BlockPage {
  readonly addRecord = actions.addRecord.bind(undefined, this)
  readonly complete = complete.bind(undefined, this)
  readonly extractTable = extractTable.bind(undefined, this)
  readonly findFolds = findFolds.bind(undefined, this)
  readonly findFormAt = findFormAt.bind(undefined, this)
  readonly findIndent = findIndent.bind(undefined, this)
  readonly findKeyAt = actions.findKeyAt.bind(undefined, this)
  readonly findMends = findMends.bind(undefined, this)
  readonly hover = hover.bind(undefined, this)
  readonly listChanges = actions.listChanges.bind(undefined, this)
  readonly listConversions = listConversions.bind(undefined, this)
  readonly listPastes = listPastes.bind(undefined, this)
  readonly makeChange = actions.makeChange.bind(undefined, this)
  readonly placeBlock = placeBlock.bind(undefined, this)
  readonly renameColumn = actions.renameColumn.bind(undefined, this)

  /** The link definitions of this version and those before it. */
  readonly #known: Map<string, string>
  #findings: Finding[] | undefined
  #copies: Promise<Finding[]> | undefined

  /** `before` is the page's last version. With no `access`, no data file is read. */
  constructor(
    text: string,
    options?: Config,
    before?: EditorPage,
    private readonly access?: DataAccess
  ) {
    super(text, options)
    this.#known = before ? before.#known : new Map<string, string>()
  }

  /** The problems that its text shows. */
  check(): Finding[] {
    return (this.#findings ??= checkPage(this, this.#known))
  }

  /** Those, and the problems of its copies of data files. */
  async checkAll(): Promise<Finding[]> {
    const copies = await (this.#copies ??= checkCopies(this, this.access))
    return [...this.check(), ...copies]
  }

  /** Data files are read once, so a host calls this when one may have changed. */
  forgetFiles(): void {
    this.#copies = undefined
  }

  /** Completes the keys of data files too. */
  async completeAll(caret: Caret) {
    return this.complete(caret, await findDataWords(this, this.access, caret))
  }

  /** The fixes for the problems on some lines, counted from 0. */
  async listMends(lines: Lines) {
    const isNear = ({place, lastLine = place.end.line}: Finding) =>
      overlap(lines, {first: place.start.line - 1, last: lastLine - 1})
    return (await this.checkAll())
      .filter(isNear)
      .flatMap((finding) =>
        this.findMends(finding).map((mend) => ({...mend, finding}))
      )
  }
}
