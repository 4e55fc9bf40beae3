// A site's own pipe tables, with `allTables`, as a browser shows them.
import assert from 'node:assert/strict'
import {screenshot, visitPage} from './browser.ts'

export const allTables =
  '{allTables: true, defaults: {sortable: true, filter: 10, sticky: 10, stack: true}}'

const rows = Array.from(
  {length: 40},
  (_, index) =>
    `| \`blade_option_${index + 1}\` | ${(index * 7) % 41} kB | How the blade is set before the first cut of the day. | For rip saws and for bow saws |`
)
const long = `| Option | Size | About | Notes |\n| - | -: | - | - |\n${rows.join('\n')}`
const marks = `| A | B | C | D |\n| - | - | - | - |\n${'| :white_check_mark: '.repeat(4)}|`

export const allTablesPages = {
  tables: `---\ntitle: All\ndate: 2024-01-02\nslug: all\n---\n\n[Onward](../other/)\n\n${long}\n\n${marks}\n\n<div class="no-table-block">\n\n| Left | Alone |\n| - | - |\n| 1 | 2 |\n\n</div>\n`,
  other: `---\ntitle: Other\ndate: 2024-01-01\nslug: other\n---\n\n${long}\n`
}

/** `base` is the route below which the two pages are. */
export async function assertAllTables(folder, base, name, label = 'Filter') {
  for (const width of [375, 1200])
    await visitPage(
      folder,
      base + 'all/',
      async (page, logged) => {
        const alone = page.locator('table', {hasText: 'Alone'})
        assert.doesNotMatch(
          await alone.evaluate((table) => table.outerHTML),
          /table-block/
        )
        await assertServed(page, width, label)
        await screenshot(page, `all-${name}-${width}`, false)
        await page.getByRole('link', {name: 'Onward'}).click()
        await alone.waitFor({state: 'detached'})
        await assertServed(page, width, label)
        assert.deepEqual(logged, [])
      },
      {viewport: {width, height: 700}}
    )
}

async function assertServed(page, width, label) {
  const table = page.locator('table').first()
  const shown = table.locator('tbody > tr:visible > :first-child')
  const box = page.getByRole('searchbox', {name: label, exact: true})
  await (width > 375
    ? table.getByRole('button', {name: 'Size'}).click()
    : page.locator('select.table-block-order').first().selectOption('Size ↑'))
  await box.fill('option_1')
  assert.deepEqual((await shown.allTextContents()).slice(0, 3), [
    'blade_option_1',
    'blade_option_13',
    'blade_option_19'
  ])
  await box.fill('')
  assert.equal(
    await shown
      .first()
      .evaluate((cell) => getComputedStyle(cell).display === 'table-cell'),
    width > 375
  )
  if (width === 375) return

  await shown
    .nth(25)
    .evaluate((cell) =>
      cell.scrollIntoView({behavior: 'instant', block: 'center'})
    )
  await page.waitForFunction(() => {
    const {top} = document.querySelector('thead').getBoundingClientRect()
    return (
      top >= -1 &&
      top < 150 &&
      document.querySelector('table').getBoundingClientRect().top < -200
    )
  })
}
