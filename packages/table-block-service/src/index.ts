// Loading the parsers takes longer than most runs, so each function loads what it needs, if it needs any.
import type {Drafted, DraftOptions} from './sync/init/write-comments.js'
import type {CheckOptions} from './check/check-text.js'
import type {Converted, ConvertOptions} from './convert/convert-text.js'
import type {Exported, ExportOptions} from './convert/export-text.js'
import type {Cause} from './convert/find-causes.js'
import {mayHaveCopy, mayHaveProblem} from './page/page-options.js'
import {toFailure, type PageProblem} from './page/page-problem.js'
import type {Rendered, RenderOptions} from './render/render-text.js'
import type {GetOptions, Got} from './script/get-rows.js'
import type {RowSet, SetOptions} from './script/set-row.js'
import type {Synced, SyncOptions} from './sync/sync-text.js'

export {mergeConfig} from './config/config.js'
export {findConfig} from './config/find-config.js'
export type {Drafted, DraftOptions} from './sync/init/write-comments.js'
export type {Config, FoundConfig} from './config/config.js'
export {decodePage} from './page/encoding.js'
export type {Decoded} from './page/encoding.js'
export type {Files} from './files.js'
export type {
  Cause,
  CheckOptions,
  Converted,
  ConvertOptions,
  Exported,
  ExportOptions,
  GetOptions,
  Got,
  PageProblem,
  Rendered,
  RenderOptions,
  RowSet,
  SetOptions,
  Synced,
  SyncOptions
}

const staysAsItIs = 'The file is left as it is'

/** Gives the problems of a page's blocks. */
export async function checkPage(
  text: string,
  options: CheckOptions = {}
): Promise<PageProblem[]> {
  if (!mayHaveProblem(text, options)) return []
  const {checkText} = await import('./check/check-text.js')

  try {
    return checkText(text, options)
  } catch (error) {
    return [toFailure(error, 'Cannot check the file')]
  }
}

/** Converts a page's tables, and keeps every other character. */
export async function convertPage(
  text: string,
  options: ConvertOptions
): Promise<Converted> {
  const {convertText} = await import('./convert/convert-text.js')

  try {
    return convertText(text, options)
  } catch (error) {
    return {
      text,
      edits: [],
      left: 0,
      causes: [],
      problems: [toFailure(error, staysAsItIs)]
    }
  }
}

/** Gives the text of a CSV or TSV file for a page's one block. */
export async function exportPage(
  text: string,
  options: ExportOptions
): Promise<Exported> {
  const {exportText} = await import('./convert/export-text.js')
  try {
    return exportText(text, options)
  } catch (error) {
    return {
      text: undefined,
      problems: [toFailure(error, 'Cannot export a block')]
    }
  }
}

/** Brings a page's copies of data files up to date, and keeps every other character. */
export async function syncPage(
  text: string,
  options: SyncOptions
): Promise<Synced> {
  const unchanged = {text, edits: [], count: 0, problems: []}
  if (!mayHaveCopy(text)) return unchanged
  const {syncText} = await import('./sync/sync-text.js')

  try {
    return await syncText(text, options)
  } catch (error) {
    return {...unchanged, problems: [toFailure(error, staysAsItIs)]}
  }
}

/** Gives a pair of comments that makes a good first table of `src`, for the page at `options.path`. */
export async function draftComments(
  src: string,
  options: DraftOptions
): Promise<Drafted> {
  const {writeComments} = await import('./sync/init/write-comments.js')

  try {
    return await writeComments(src, options)
  } catch (error) {
    return {others: [], problems: [toFailure(error, 'Cannot make a table')]}
  }
}

/** Gives the rows of one block or pipe table. */
export async function getRows(
  text: string,
  options: GetOptions = {}
): Promise<Got> {
  const {readRows} = await import('./script/get-rows.js')

  try {
    return readRows(text, options)
  } catch (error) {
    return {
      rows: undefined,
      problems: [toFailure(error, 'Cannot read the table')]
    }
  }
}

/** Changes, adds or deletes one row of a block or a pipe table, and keeps every other character. */
export async function setRow(
  text: string,
  options: SetOptions
): Promise<RowSet> {
  const {changeRow} = await import('./script/set-row.js')

  try {
    return changeRow(text, options)
  } catch (error) {
    return {text, edits: [], problems: [toFailure(error, staysAsItIs)]}
  }
}

/** Renders a page as GFM. */
export async function renderPage(
  text: string,
  options: RenderOptions = {}
): Promise<Rendered> {
  const {renderText} = await import('./render/render-text.js')

  try {
    return renderText(text, options)
  } catch (error) {
    return {
      frontMatter: '',
      heading: '',
      problems: [toFailure(error, 'Cannot render the file')]
    }
  }
}
