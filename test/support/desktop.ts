// Wide tables with the README's line, under a site's own theme and after its minifier.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {screenshot, visitPage} from './browser.ts'
import {createFolder} from './install.ts'
import {startBrowser} from './other-browsers.ts'

function pipeTable(headings, length, valueAt) {
  const rows = Array.from({length}, (_, row) =>
    headings.map((_heading, column) =>
      column === 0 ? `Shop ${row + 1}` : valueAt(row + 1, column)
    )
  )
  return [headings, headings.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

const scores = pipeTable(
  'Team Played Won Drawn Lost For Against Points'.split(' '),
  6,
  (row, column) => (row * column * 7) % 40
)
const budget = pipeTable(
  'Item Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Total'.split(' '),
  40,
  (row, column) => `\\$${row + 100},${column + 300}.67`
)

export const widePage = `---\ntitle: Wide\n---\n\n${scores}\n\n${budget}\n\n${'Below.\n\n'.repeat(30)}`

/** At 1280 px no table is cards, and the one that is too wide scrolls by itself. */
export function assertNoCards(folder, route, name) {
  return visitPage(
    folder,
    route,
    async (page) => {
      await page.locator('.table-block-filter').waitFor()
      await screenshot(page, `wide-${name}`, false)
      const seen = await page.evaluate(() => {
        const tables = [
          ...document.querySelectorAll('[data-table-block-stack]')
        ]
        return {
          displays: tables.map(
            (table) => getComputedStyle(table.querySelector('td')).display
          ),
          budgetScrolls: tables[1].scrollWidth > tables[1].clientWidth,
          pageScrolls: document.documentElement.scrollWidth > innerWidth
        }
      })
      assert.deepEqual(seen, {
        displays: ['table-cell', 'table-cell'],
        budgetScrolls: true,
        pageScrolls: false
      })
    },
    {viewport: {width: 1280, height: 800}}
  )
}

/** Firefox has no scroll timelines, so it needs the conditions that a minifier can lose. */
export async function assertHeadingsInFirefox(folder, route) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8')
  // Its server knows only pages, so the style sheets go into this one.
  const html = read(route + 'index.html')
    .replaceAll(/<script[^]*?<\/script>/g, '')
    .replaceAll(
      /<link rel="stylesheet" href="(.+?)".*?>/g,
      (_link, file) => `<style>${read(file)}</style>`
    )
  const browser = await startBrowser(
    'Firefox',
    createFolder({'page.html': html})
  )

  try {
    await browser.open('/page.html', 1280)
    const seen = await browser.run(() => {
      const table = document.querySelector('[data-table-block-sticky]')
      table.scrollTop = 300
      const topOf = (node) => node.getBoundingClientRect().top
      return {
        hasScrolled: table.scrollTop === 300,
        headingsShow: Math.abs(topOf(table.tHead) - topOf(table)) < 3
      }
    })
    assert.deepEqual(seen, {hasScrolled: true, headingsShow: true})
  } finally {
    await browser.close()
  }
}
