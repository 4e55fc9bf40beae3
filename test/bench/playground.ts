// The playground on 1,000 rows in Chromium. Each time runs until the next frame is drawn.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {gzipSync} from 'node:zlib'
import {succeed} from '../support/install.ts'
import {
  closeBrowser,
  playgroundFile,
  usePlayground
} from '../support/playground.ts'
import {optionRecords, write} from './documents.ts'
import {median, printTable} from './measure.ts'

export async function playground() {
  succeed('npm', ['run', 'build:playground'])
  const times = {
    'The first render of grid and preview': [],
    'A key in the source': [],
    'The slowest of 40 keys': [],
    'A committed cell': []
  }
  const [first, key, slowest, commit] = Object.values(times)

  for (let round = 0; round < 5; round++)
    await usePlayground(undefined, async ({keyboard, open, page}) => {
      const last = page.locator('article tr').nth(1000)
      await open('page.md', write.yaml(optionRecords(1000, round)))
      await last.waitFor({state: 'attached'})
      await page.reload()
      first.push(
        await page.evaluate(async () => {
          while (document.querySelectorAll('article tr').length < 1001)
            await new Promise(requestAnimationFrame)
          await new Promise((resolve) =>
            requestAnimationFrame(() => setTimeout(resolve))
          )
          return performance.now()
        })
      )

      await page.evaluate(() => {
        globalThis.waits = []
        addEventListener(
          'keydown',
          ({timeStamp}) =>
            requestAnimationFrame(() =>
              setTimeout(() =>
                globalThis.waits.push(performance.now() - timeStamp)
              )
            ),
          {capture: true}
        )
      })
      const takeWaits = () =>
        page.evaluate(async () => {
          await new Promise((resolve) => setTimeout(resolve, 300))
          return globalThis.waits.splice(0)
        })
      await page.locator('.cm-line', {hasText: 'Default'}).first().click()
      await keyboard.press('End')
      await takeWaits()
      // Each pause is long enough for the preview to start, so that the next keys come while it works.
      for (let word = 0; word < 8; word++) {
        await keyboard.type(' word', {delay: 80})
        await page.waitForTimeout(400 + word * 60)
      }

      const waits = await takeWaits()
      assert.equal(waits.length, 40)
      key.push(median(waits))
      slowest.push(Math.max(...waits))

      await page.locator('article td', {hasText: ' word'.repeat(8)}).waitFor()
      await page.locator('[role=gridcell]').nth(8).click()
      await keyboard.type('new')
      await takeWaits()
      await keyboard.press('Enter')
      commit.push(...(await takeWaits()))
      assert.equal(
        await page.locator('[role=gridcell]').nth(8).textContent(),
        'new'
      )
    })
  await closeBrowser()

  const file = readFileSync(playgroundFile)
  printTable(
    `The playground on 1,000 rows (the file has ${(file.length / 1e6).toFixed(2)} MB, or ${(gzipSync(file).length / 1e6).toFixed(2)} MB gzipped)`,
    ['', 'Time', '÷ the first render'],
    Object.entries(times).map(([name, all]) => [
      name,
      `${median(all).toFixed(0)} ms`,
      (median(all) / median(first)).toFixed(2)
    ])
  )
}
