// The playground in Chromium, on a block of real cells. Each time runs until the next frame is drawn.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {gzipSync} from 'node:zlib'
import {renderPage} from 'table-block-service'
import {launchChromium} from '../support/browser.ts'
import {createFolder, root, succeed} from '../support/install.ts'
import {address, playgroundFile} from '../support/playground.ts'
import {write} from './documents.ts'
import {median} from './measure.ts'
import {readCells, realRecords} from './real-cells.ts'

/** `folder` has the pages whose cells fill the blocks. */
export async function playground(folder = `${root}docs`) {
  succeed('node', ['packages/table-block-editor/build-playground.js'])
  const cells = readCells(folder)
  const browser = await launchChromium()
  const file = readFileSync(playgroundFile)
  const [size, packed] = [file, gzipSync(file)].map(({length}) =>
    (length / 1e6).toFixed(2)
  )
  console.log(
    `\nThe playground (${size} MB, ${packed} MB gzipped): time (÷ loading the table as plain HTML)\n`
  )
  console.log(
    '| Rows | Plain HTML | The grid’s first paint | All rows, and the preview | A committed cell |'
  )
  console.log('| -: | -: | -: | -: | -: |')

  for (const [length, rounds] of [
    [20, 3],
    [1000, 3],
    [20_000, 1]
  ]) {
    const all = []
    for (let seed = 1; seed <= rounds; seed++)
      all.push(await timeJobs(browser, realRecords(cells, length, seed)))
    const times = all[0].map((_, job) => median(all.map((round) => round[job])))
    const figures = times.map(
      (time) => `${time.toFixed(0)} ms (${(time / times[0]).toFixed(2)})`
    )
    console.log(`| ${length.toLocaleString('en')} | ${figures.join(' | ')} |`)
  }

  await browser.close()
}

async function timeJobs(browser, records) {
  const doc = write.yaml(records)
  // The browser is offline, so the images are left out.
  const html = (await renderPage(doc)).html.replaceAll(
    /<(?:img|source) [^>]*>/g,
    ''
  )
  const plain = createFolder({
    'empty.html': '',
    'playground.html': `<!doctype html><meta charset="utf-8">${html}`
  })
  const times = []

  const page = await browser.newPage({offline: true})
  // tsx puts calls of this into the functions that go to the page.
  await page.addInitScript('globalThis.__name = (value) => value')
  page.setDefaultTimeout(120_000)
  await page.addInitScript(watchFrames)
  const state = {doc, selection: {ranges: [{anchor: 0, head: 0}], main: 0}}
  await page.goto(`file://${plain}/empty.html`)
  await page.evaluate(
    (draft) => sessionStorage.setItem('table-block-playground', draft),
    JSON.stringify({state})
  )
  await page.goto(`file://${plain}/playground.html`)
  times.push(await page.evaluate('drawn.plain'))
  await page.goto(address)
  times.push(await page.evaluate('drawn.grid'))
  // To draw all of the longest table, twice, would take minutes.
  if (records.length <= 1000)
    times.push(await page.evaluate('drawn.whole'), await timeCommit(page))
  await page.close()
  return times
}

async function timeCommit(page) {
  const {keyboard} = page
  const cell = page.locator('#grid td').first()
  await cell.click()
  await keyboard.type('new')
  await page.evaluate(() => {
    globalThis.commit = new Promise((resolve) => {
      const report = ({timeStamp}) =>
        afterFrame().then((now) => resolve(now - timeStamp))
      addEventListener('keydown', report, {capture: true})
    })
  })
  await keyboard.press('Enter')
  const time = await page.evaluate('commit')
  assert.equal(await cell.textContent(), 'new')
  return time
}

/** Runs in each page, before its own script. */
function watchFrames() {
  globalThis.afterFrame = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))
    })
  const once = async (isThere) => {
    while (!isThere()) await new Promise((resolve) => setTimeout(resolve, 5))
    return afterFrame()
  }

  globalThis.drawn = {
    plain: once(() => document.readyState === 'complete'),
    grid: once(() => document.querySelector('#grid td')),
    whole: once(() => {
      const [grid, preview] = ['#grid', 'article'].map(
        (pane) => document.querySelector(`${pane} tbody`)?.rows.length
      )
      return grid > 0 && grid === preview
    })
  }
}
