// Paper, by the text of a PDF that Chromium prints.
import assert from 'node:assert/strict'
import {test} from 'uvu'
import {visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {createFolder, succeed, writeFiles} from '../support/install.ts'
import {fence} from '../support/render.ts'

const records = Array.from({length: 60}, (_, row) => ({
  Name: `first${row}`,
  ...Object.fromEntries(
    Array.from({length: 8}, (_one, column) => [
      `Size${column}`,
      `some_value_${column}`
    ])
  ),
  About: 'How the blade is set before the first cut of the day.',
  End: `last${row}\n\nbelow${row}`
}))
const input = fence(
  'json:table sticky stack sortable filter rowIds=Name rowLinks',
  JSON.stringify(records)
)
const folder = createFolder({
  'index.html': (await command('render --standalone', {input})).stdout
})

/** Gives the text of each sheet. */
async function print(page) {
  await page.pdf({
    path: `${folder}/page.pdf`,
    format: 'A4',
    margin: {left: '1cm', right: '1cm'}
  })
  return succeed('pdftotext', ['-raw', 'page.pdf', '-'], {cwd: folder})
    .stdout.split('\f')
    .slice(0, -1)
}

test('each sheet has the headings, and whole rows with every column', () =>
  visitPage(
    folder,
    '/',
    async (page) => {
      await page.getByRole('combobox').selectOption('Name ↑')
      const sheets = await print(page)
      assert.ok(sheets.length > 1)
      for (const text of sheets)
        assert.match(text, /Name\s+Size0[^]*Size7\s+About\s+End/)
      assert.doesNotMatch(sheets.join(''), /Filter|[#↑↓↕]/)

      for (const row of records.keys()) {
        const sheet = sheets.find((text) =>
          new RegExp(`first${row}\\b`).test(text)
        )
        assert.match(sheet, new RegExp(`last${row}\\s+below${row}\\b`))
      }
    },
    {viewport: {width: 375, height: 700}}
  ))

test('long words push no column off a right-to-left sheet', async () => {
  const wide = fence(
    'csv:table sticky',
    `a,b,c,d,End\n${`${'x'.repeat(60)},`.repeat(4)}last`
  )
  const {stdout} = await command('render --standalone', {
    input: `---\ndir: rtl\n---\n\n${wide}`
  })
  writeFiles(folder, {'rtl.html': stdout})
  await visitPage(folder, '/rtl.html', async (page) =>
    assert.match((await print(page))[0], /End[^]*last/)
  )
})

test('the longest prose gets the most room, and lines shrink with the type', async () => {
  const text = `<style>td {line-height: 24px}</style>\n\n${fence(
    'csv:table stack',
    `a,b,c,d,e,Values,About\n1,2,3,4,5,${'word '.repeat(14)},${'word '.repeat(80)}`
  )}`
  const {stdout} = await command('render --standalone', {input: text})
  writeFiles(folder, {'prose.html': stdout})
  await visitPage(
    folder,
    '/prose.html',
    async (page) => {
      await page.emulateMedia({media: 'print'})
      const [values, about] = await page
        .locator('td[data-table-block-prose]')
        .evaluateAll((cells) =>
          cells.map((cell) => ({
            width: cell.offsetWidth,
            line: Number.parseFloat(getComputedStyle(cell).lineHeight)
          }))
        )
      assert.ok(about.width > values.width * 1.5)
      assert.ok(about.line < 16)
    },
    {viewport: {width: 720, height: 700}}
  )
})

test('a filter that is on is named', () =>
  visitPage(folder, '/', async (page) => {
    await page.getByRole('searchbox').fill('first5')
    const [text] = await print(page)
    assert.match(text, /Filter: “first5”\. 11 of 60 rows/)
    assert.doesNotMatch(text, /first4/)
  }))

for (const words of ['filter', 'filter sticky', 'filter stack']) {
  test(`${words}: a budget has all its columns, whole sums and lines of several words, also under a filter`, async () => {
    const budget = ['Tools', 'Timber'].map((Team) => ({
      Team,
      ...Object.fromEntries(
        Array.from({length: 12}, (_, month) => [`M${month}`, '$112,345.67'])
      ),
      About: 'How the blade is set before the first cut of the day.',
      Total: '$10,688,764.73'
    }))
    const {stdout} = await command('render --standalone', {
      input: fence(`json:table ${words}`, JSON.stringify(budget))
    })
    writeFiles(folder, {'budget.html': stdout})

    await visitPage(folder, '/budget.html', async (page) => {
      for (const [typed, rows] of [
        ['', 2],
        ['timber', 1]
      ]) {
        await page.getByRole('searchbox').fill(typed)
        const [text] = await print(page)
        assert.equal(text.match(/\$112,345\.67/g).length, rows * 12)
        assert.match(text, /How the[^]*is set[^]*cut of[^]*day\./)
        assert.equal(text.match(/\$10,688,764\.73/g).length, rows)
        assert.equal(text.match(/How/g).length, rows)
      }
    })
  })
}

test.run()
