import assert from 'node:assert/strict'
import {screenshot, visitPage} from './browser.ts'

/** Uses `controls.md` on a site: on first load, and again after going away and back. */
export function assertControls(folder, name, {staysLoaded}) {
  return visitPage(folder, '/controls/', async (page, logged) => {
    const content = page.locator('main, body').last()
    await page.evaluate(() => (globalThis.isSamePage = true))

    for (const visit of ['first', 'second']) {
      await page.getByRole('button', {name: 'Price', exact: true}).click()
      await page.getByRole('searchbox', {name: 'Filter'}).fill('w')
      assert.deepEqual(
        await page
          .locator('tbody > tr:visible > :first-child')
          .allTextContents(),
        ['Awl', 'Saw'],
        visit
      )
      await screenshot(page, `controls-${name}`)

      await content.locator('p').getByRole('link', {name: 'Away'}).click()
      await page.locator('.table-block-filter').waitFor({state: 'detached'})
      await content.locator('p').getByRole('link', {name: 'Back'}).click()
    }

    assert.equal(
      await page.evaluate(() => globalThis.isSamePage === true),
      staysLoaded
    )
    assert.deepEqual(logged, [])
  })
}
