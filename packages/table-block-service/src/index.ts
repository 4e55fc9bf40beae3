// Loading the parsers takes longer than most runs, so each function loads what it needs, if it needs any.
import type {CheckOptions} from './check/check-text.js'
import type {Converted, ConvertOptions} from './convert/convert-text.js'
import type {Exported, ExportOptions} from './convert/export-text.js'
import {mayHaveCopy, mayHaveProblem} from './page/page-options.js'
import {attempt, type PageProblem} from './page/page-problem.js'
import type {Rendered, RenderOptions} from './render/render-text.js'
import type {GetOptions, Got} from './script/get-rows.js'
import type {RowSet, SetOptions} from './script/set-row.js'
import type {Drafted, DraftOptions} from './sync/init/write-comments.js'
import type {Synced, SyncOptions} from './sync/sync-text.js'

export type {CheckOptions} from './check/check-text.js'
export {mergeConfig} from './config/config.js'
export type {Config, FoundConfig} from './config/config.js'
export {findConfig} from './config/find-config.js'
export type {Converted, ConvertOptions} from './convert/convert-text.js'
export type {Exported, ExportOptions} from './convert/export-text.js'
export type {Cause} from './convert/find-causes.js'
export type {Files} from './files.js'
export {decodePage} from './page/encoding.js'
export type {Decoded} from './page/encoding.js'
export type {PageProblem} from './page/page-problem.js'
export type {Rendered, RenderOptions} from './render/render-text.js'
export type {GetOptions, Got} from './script/get-rows.js'
export type {RowSet, SetOptions} from './script/set-row.js'
export type {Drafted, DraftOptions} from './sync/init/write-comments.js'
export type {Synced, SyncOptions} from './sync/sync-text.js'

const staysAsItIs = 'The file is left as it is'

/** Gives the problems of a page's blocks. */
export async function checkPage(
  text: string,
  options: CheckOptions = {}
): Promise<PageProblem[]> {
  if (!mayHaveProblem(text, options)) return []
  const {checkText} = await import('./check/check-text.js')
  const job = () => ({problems: checkText(text, options)})
  return (await attempt(job, 'Cannot check the file', {})).problems
}

/** Converts a page's tables, and keeps every other character. */
export async function convertPage(
  text: string,
  options: ConvertOptions
): Promise<Converted> {
  const {convertText} = await import('./convert/convert-text.js')
  const unchanged = {text, edits: [], left: 0, causes: []}
  return attempt(() => convertText(text, options), staysAsItIs, unchanged)
}

/** Gives the text of a CSV or TSV file for a page's one block. */
export async function exportPage(
  text: string,
  options: ExportOptions
): Promise<Exported> {
  const {exportText} = await import('./convert/export-text.js')
  const job = () => exportText(text, options)
  return attempt(job, 'Cannot export a block', {text: undefined})
}

/** Brings a page's copies of data files up to date, and keeps every other character. */
export async function syncPage(
  text: string,
  options: SyncOptions
): Promise<Synced> {
  const unchanged = {text, edits: [], count: 0, problems: []}
  if (!mayHaveCopy(text)) return unchanged
  const {syncText} = await import('./sync/sync-text.js')
  return attempt(() => syncText(text, options), staysAsItIs, unchanged)
}

/** Gives a pair of comments that makes a good first table of `src`, for the page at `options.path`. */
export async function draftComments(
  src: string,
  options: DraftOptions
): Promise<Drafted> {
  const {writeComments} = await import('./sync/init/write-comments.js')
  const job = () => writeComments(src, options)
  return attempt(job, 'Cannot make a table', {others: []})
}

/** Gives the rows of one block or pipe table. */
export async function getRows(
  text: string,
  options: GetOptions = {}
): Promise<Got> {
  const {readRows} = await import('./script/get-rows.js')
  const job = () => readRows(text, options)
  return attempt(job, 'Cannot read the table', {rows: undefined})
}

/** Changes, adds or deletes one row of a block or a pipe table, and keeps every other character. */
export async function setRow(
  text: string,
  options: SetOptions
): Promise<RowSet> {
  const {changeRow} = await import('./script/set-row.js')
  return attempt(() => changeRow(text, options), staysAsItIs, {text, edits: []})
}

/** Renders a page as GFM. */
export async function renderPage(
  text: string,
  options: RenderOptions = {}
): Promise<Rendered> {
  const {renderText} = await import('./render/render-text.js')
  const job = () => renderText(text, options)
  return attempt(job, 'Cannot render the file', {frontMatter: '', heading: ''})
}
