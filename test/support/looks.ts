import assert from 'node:assert/strict'
import {screenshot, visitPage} from './browser.ts'

/** Checks `looks.md` under a site's own theme, on a phone and on a desk. */
export async function assertLooks(folder, route, name) {
  for (const width of [375, 1200]) {
    await visitPage(
      folder,
      route,
      async (page) => {
        await screenshot(page, `looks-${name}-${width}`)
        const seen = await page.evaluate(measure)
        assert.deepEqual(
          seen,
          {
            lastColumnShows: true,
            scrolls: [true, false],
            spannedRowLinesUp: true,
            errorStandsOut: true
          },
          `at ${width} px: ${JSON.stringify(seen)}`
        )
      },
      {viewport: {width, height: 900}}
    )
  }
}

function measure() {
  const [long, short] = document.querySelectorAll('.table-block')
  const boxOf = (text) => {
    const range = document.createRange()
    range.selectNodeContents(
      [...document.querySelectorAll('td')].find(
        (cell) => cell.textContent === text
      )
    )
    return range.getBoundingClientRect()
  }
  const error = getComputedStyle(document.querySelector('.table-block-error'))

  return {
    lastColumnShows:
      boxOf('end').right <=
      Math.min(innerWidth, long.parentElement.getBoundingClientRect().right),
    scrolls: [long, short].map((table) =>
      [...table.querySelectorAll('td *')].some(
        (node) =>
          node.scrollWidth > node.clientWidth + 1 &&
          getComputedStyle(node).overflowX === 'auto'
      )
    ),
    spannedRowLinesUp:
      Math.abs(boxOf('Sanding').left - boxOf('Oiling').left) <= 1,
    errorStandsOut: error.borderLeftWidth === '4px'
  }
}
