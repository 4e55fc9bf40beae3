// The work that grows with the page. It runs in a worker, so that no key waits for it.
import {expose} from 'comlink'
import {convertPage, renderPage as renderUncleaned} from 'table-block-service'
import {EditorPage, type Caret} from 'table-block-service/internal'
import {readData} from './read-data.js'
import {renderPage} from './render-page.js'

let checked: EditorPage | undefined
/** Looking for a fix reads the block many times. */
const mostSearches = 3

const jobs = {
  check(text: string) {
    const page = new EditorPage(text, {}, checked)
    checked = page
    let searches = 0
    return page.check().map((finding) => ({
      ...finding,
      mends:
        (finding.fix ?? finding.mend ?? searches++ < mostSearches)
          ? page.findMends(finding)
          : []
    }))
  },
  complete: (text: string, caret: Caret) =>
    new EditorPage(text).complete(caret),
  convert: convertPage,
  extract: (text: string, table: string) =>
    new EditorPage(text).extractTable(table),
  readData,
  render: renderPage,
  toHtml: renderUncleaned
}

export type Jobs = typeof jobs

expose(jobs)
