// Six everyday reference tables, typed with no thought of YAML or MDX, and what a reader must see of them.
import assert from 'node:assert/strict'
import {screenshot, visitPage} from './browser.ts'
import {readText} from './docs.ts'

const expected = {
  props: `
    Prop ¦ Type ¦ Default ¦ Description
    items ¦ Array<string> ¦ null ¦ What the list shows. Note: it is never sorted.
    onSave ¦ (id: number) => Promise<void> ¦ undefined ¦ Runs when the reader presses Enter.
    clock ¦ () => { hour: number } ¦ ~ ¦ Gives the time of day.
    size ¦ small | large ¦ false ¦ large needs a width of >= 40em.`,
  endpoints: `
    Method ¦ Path ¦ Returns ¦ Notes
    GET ¦ /users/:id ¦ Page<User> ¦ Needs the header Authorization: Bearer <token>
    POST ¦ /users/{id}/keys ¦ 201 ¦ Makes a key. It is shown once.
    DELETE ¦ /files/* ¦ null ¦ See the rules`,
  flags: `
    Flag ¦ Default ¦ Effect
    --config <path> ¦ ~/.sawrc ¦ Reads the settings from <path>.
    -j, --jobs <n> ¦ 0 ¦ The # of jobs at a time.
    --no-color ¦ off ¦ Also set by NO_COLOR=1.
    --include=<glob> ¦ *.md ¦ Can be given twice.`,
  releases: `
    Version ¦ Date ¦ Node ¦ Changes
    2.10 ¦ 2024-03-01 ¦ >= 18 ¦ Reverts #1099 because it broke the build
    2.0.0 ¦ 2023-11-20 ¦ <= 14 ¦ Breaking: drops the old parser Fixes #12 and #34
    1.0 ¦ 2023-01-05 ¦ ^12 ¦ @ada wrote the first one`,
  colours: `
    Name ¦ Value ¦ Border
    Primary ¦ #0055ff ¦ 1px solid #ddd
    Ink ¦ #000 ¦ none
    Veil ¦ rgba(0, 0, 0, 0.5) ¦ #123456`,
  prices: `
    Plan ¦ Price ¦ # of seats ¦ Storage ¦ Support
    Free ¦ $0 ¦ 1 ¦ < 1 GB ¦ No
    Team ¦ $12.50 ¦ 10 ¦ 1,000 GB ¦ 9:00-17:00
    Company ¦ Ask us ¦ 24/7`
}

const pages = Object.keys(expected).flatMap((kind) =>
  ['md', 'mdx'].map((extension) => ({
    kind,
    file: `${kind}-${extension}.${extension}`,
    route: `${kind}-${extension}/`
  }))
)

/** Each table as a `.md` and a `.mdx` page in `folder`. */
export function referencePages(folder) {
  return Object.fromEntries(
    pages.map(({file, kind}) => [
      `${folder}/${file}`,
      readText(`test/hosts/page/reference/${kind}.md`)
    ])
  )
}

/** `base` is the route below which the pages are. */
export function assertReferenceTables(folder, base, name) {
  return visitPage(
    folder,
    base + pages[0].route,
    async (page) => {
      const seen = {}
      const wanted = {}

      for (const {file, kind, route} of pages) {
        await page.goto(new URL(base + route, page.url()).href)
        seen[file] = await page.evaluate(readPage)
        wanted[file] = {
          hasStyleSheet: true,
          rows: expected[kind].trim().split(/\n */)
        }
        if (file.endsWith('.md')) await screenshot(page, `${kind}-${name}`)
      }

      assert.deepEqual(seen, wanted)
      assert.deepEqual(
        await page
          .locator('td[colspan], td[colspan] + td')
          .evaluateAll((cells) =>
            cells.map((cell) => getComputedStyle(cell).borderLeftWidth)
          ),
        ['1px', '1px'],
        'Lines show how far a cell spans'
      )
    },
    {javaScriptEnabled: false}
  )
}

function readPage() {
  const textOf = (cell) => cell.innerText.trim().replaceAll(/\s+/g, ' ')

  return {
    hasStyleSheet: [...document.styleSheets].some(({cssRules}) =>
      [...cssRules].some(({cssText}) => cssText.includes('.table-block-error'))
    ),
    rows: [...document.querySelectorAll('.table-block tr')].map(({cells}) =>
      [...cells].map(textOf).join(' ¦ ')
    )
  }
}
