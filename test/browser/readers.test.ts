import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import {parse} from 'yaml'
import {visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {readText} from '../support/docs.ts'
import {createFolder, writeFiles} from '../support/install.ts'
import {
  assertReaderOptions,
  assertStuck,
  readerPages
} from '../support/readers.ts'
import {fence} from '../support/render.ts'

const {up, finds} = parse(readText('test/format/sort-cases.yaml'))
const column = (words, texts) =>
  fence(`json:table ${words}`, JSON.stringify(texts.map((a) => ({a}))))
const pages = {
  ...readerPages,
  linked: fence(
    'csv:table stack rowIds=a rowLinks',
    'a,b\nsaw,' + '1'.repeat(40)
  ),
  sort: up.map((texts) => column('sortable', texts.toReversed())).join('\n'),
  find: column('filter', [...finds.map(([, cell]) => cell), 'other']),
  values: fence(
    'yaml:table sortable',
    'a: {map: {1: z, 2: y, 3: x}}\nb: B\n---\n- {a: 2, b: {value: high, sortValue: 3}}\n- {a: 10, b: {value: low, sortValue: 1}}\n- {a: 1, b: 2}'
  )
}
const folder = createFolder({'l.png': ''})

for (const [name, input] of Object.entries(pages))
  writeFiles(folder, {
    [`${name}.html`]: (await command('render --standalone', {input})).stdout
  })

const phone = {viewport: {width: 375, height: 700}}
const shown = (scope, index = 1) =>
  scope.locator(`tbody > tr:visible > :nth-child(${index})`).allTextContents()

/** The script measures a table in the frame after its size has changed. */
async function resize(page, width) {
  await page.setViewportSize({width, height: 700})
  for (let left = 3; left > 0; left--)
    await page.evaluate(() => new Promise(requestAnimationFrame))
}

for (const direction of ['ltr', 'rtl']) {
  test(`sticky, stack and rowLinks, ${direction}`, () =>
    assertReaderOptions(
      folder,
      (name) => `/${name}.html`,
      `standalone-${direction}`,
      {direction}
    ))
}

test('all three work without JavaScript, under a fixed bar and in a theme’s wrapper', async () => {
  const bar =
    '<style>body {--table-block-top: 50px}</style><div style="position: fixed; inset: 0 0 auto; height: 50px; background: gray; z-index: 9"></div>'
  for (const name of ['sticky', 'stack'])
    writeFiles(folder, {
      [`bare-${name}.html`]: readFileSync(`${folder}/${name}.html`, 'utf8')
        .replace(/<script[^]*<\/script>/, '')
        .replace('<main>', bar + '<main>')
    })

  await visitPage(
    folder,
    '/bare-sticky.html#blade_option_25',
    async (page) => {
      await assertStuck(page, 'blade_option_25', 'no script')
      assert.ok(
        Math.abs((await page.locator('thead').boundingBox()).y - 50) <= 1
      )
      await page.goto(page.url().replace(/sticky.*/, 'stack.html'))
      const [first, second] = await Promise.all(
        [0, 1].map((index) => page.locator('tbody td').nth(index).boundingBox())
      )
      assert.equal(first.x, second.x)
    },
    phone
  )
})

test('a linked row is marked in each cell, and a linked card as a whole', () =>
  visitPage(folder, '/linked.html#saw', async (page) => {
    await page.addStyleTag({content: 'body {--table-block-target-color: red}'})
    const [red, tint] = ['rgb(255, 0, 0)', 'color(srgb 1 0 0 / 0.18)']
    const style = (selector, name) =>
      page
        .locator(selector)
        .evaluate((node, key) => getComputedStyle(node)[key], name)

    assert.equal(await style('#saw', 'outline'), `${red} solid 1px`)
    assert.equal(
      await style('#saw > :last-child', 'boxShadow'),
      `${tint} 0px 0px 0px 1000px inset`
    )

    await resize(page, 250)
    assert.equal(await style('#saw', 'backgroundColor'), tint)
    assert.equal(await style('#saw', 'borderColor'), red)
    assert.equal(await style('#saw', 'outlineStyle'), 'none')
    assert.equal(await style('#saw > :last-child', 'boxShadow'), 'none')
  }))

test('cards are a table to a screen reader, with each heading once, and can be sorted and filtered', () =>
  visitPage(
    folder,
    '/stack.html',
    async (page) => {
      const session = await page.context().newCDPSession(page)
      const {nodes} = await session.send('Accessibility.getFullAXTree')
      const named = (role, name) =>
        nodes.filter(
          (node) =>
            !node.ignored &&
            node.role?.value === role &&
            name.test(node.name?.value ?? '')
        ).length
      assert.deepEqual(
        [
          named('table', /^Classes/),
          named('columnheader', /^Notes$/),
          named('StaticText', /Notes/),
          named('rowheader', /^blade/),
          named('cell', /^string$/)
        ],
        [1, 1, 1, 40, 26]
      )

      const table = page.locator('table').first()
      await page.getByRole('combobox', {name: 'Sort'}).selectOption('Since ↑')
      await page.getByRole('searchbox').fill('option_1 integer')
      assert.deepEqual(await shown(table, 4), [
        '1.0.0',
        '1.1.0',
        '1.6.0',
        '1.9.0',
        '1.11.0'
      ])
    },
    phone
  ))

test('sorting and filtering move no column, and see no link', () =>
  visitPage(folder, '/sticky.html', async (page) => {
    const widths = () =>
      page
        .locator('thead th')
        .evaluateAll((cells) => cells.map((cell) => cell.offsetWidth))

    for (const width of [1000, 375]) {
      await resize(page, width)
      const before = await widths()
      await page.getByRole('button', {name: 'Since'}).click()
      assert.deepEqual(await widths(), before)

      for (const [typed, count] of [
        ['option_5', 1],
        ['#', 0],
        ['link', 0],
        ['', 40]
      ]) {
        await page.getByRole('searchbox').fill(typed)
        assert.equal((await shown(page)).length, count)
        assert.deepEqual(await widths(), before, typed)
      }
    }
  }))

test('readers get the order of the cases', () =>
  visitPage(folder, '/sort.html', async (page) => {
    for (const [index, texts] of up.entries()) {
      const table = page.locator('table').nth(index)
      await table.getByRole('button').click()
      assert.deepEqual(await shown(table), texts)
    }
  }))

test('the filter folds letters and quotes, and reads the text of images', () =>
  visitPage(folder, '/find.html', async (page) => {
    for (const [index, [typed]] of finds.entries()) {
      await page.getByRole('searchbox').fill(typed)
      assert.deepEqual(
        await page
          .locator('tbody > tr:visible')
          .evaluateAll((rows) => rows.map((row) => row.sectionRowIndex)),
        [index]
      )
    }
  }))

test('a cell sorts by its sortValue, or by the value behind it', () =>
  visitPage(folder, '/values.html', async (page) => {
    await page.getByRole('button', {name: 'a'}).click()
    assert.deepEqual(await shown(page), ['z', 'y', '10'])
    await page.getByRole('button', {name: 'B'}).click()
    assert.deepEqual(await shown(page, 2), ['low', '2', 'high'])
  }))

test.run()
