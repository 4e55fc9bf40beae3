import type {PageContext, Position, RowNamer, Tags} from 'table-block/internal'
import type {CellParser} from '../cells/parse-cell.js'

/** What building nodes needs from the pipeline that it runs in. */
export interface Host extends Omit<PageContext, 'keepsTags'>, CellParser {
  tags: Tags
  /** Reads each cell as a pipe table would, so that a converter can keep its spelling. */
  readsAsPipes?: boolean | undefined
  /** For a page whose blocks are built one by one. */
  nameRow?: RowNamer | undefined
  /** Gives the text of the page's headings, whose ids a linked row must not have. */
  findHeadings?: (() => string[]) | undefined
  /** Saves the fingerprint where nodes are never written back to Markdown. */
  rendersOnly?: boolean | undefined
  /** Filled with the Markdown behind each position, which escapes hide in the file. */
  spellings?: Map<Position, string> | undefined
}
