// The work that grows with the page. It runs in a worker, so that no key waits for it.
import {convertPage, renderPage as renderUncleaned} from 'table-block-service'
import {Checker, EditorPage, type Caret} from 'table-block-service/internal'
import {readData} from './read-data.js'
import {renderPage} from './render-page.js'

const checker = new Checker()
/** Looking for a fix reads the block many times. */
const mostSearches = 3

const jobs = {
  check(text: string) {
    const page = new EditorPage(text)
    let searches = 0
    return checker.check(page).map((finding) => ({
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

addEventListener(
  'message',
  ({data}: MessageEvent<{id: number; name: keyof Jobs; given: never[]}>) => {
    const job: (...given: never[]) => unknown = jobs[data.name]
    Promise.resolve()
      .then(() => job(...data.given))
      .then((result) => postMessage({id: data.id, result}))
      .catch((error: unknown) =>
        postMessage({id: data.id, error: String(error)})
      )
  }
)
