import assert from 'node:assert/strict'
import {cpSync} from 'node:fs'
import path from 'node:path'
import axe from 'axe-core'
import {test} from 'uvu'
import {screenshot, visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {examplesOf, readText} from '../support/docs.ts'
import {createFolder, root, writeFiles} from '../support/install.ts'
import {fence} from '../support/render.ts'

const months =
  'January February March April May June July August September October November December'
const features = [
  readText('docs/examples/tools.md'),
  ...['docs/layout.md', 'docs/format.md']
    .flatMap(examplesOf)
    .filter(({lang}) => lang === 'md')
    .map(({value}) => value),
  fence(
    'csv:table caption=Year',
    `${months.replaceAll(' ', ',')}\n1,2,3,4,5,6,7,8,9,10,11,12`
  ),
  fence('yaml:table', '- Tool: Saw\n  Tool: Drill')
]
const folder = createFolder()
cpSync(path.join(root, 'docs/examples'), folder, {recursive: true})

for (const [name, input] of Object.entries({
  features: features.join('\n'),
  example: features[0]
})) {
  writeFiles(folder, {
    [`${name}.html`]: (await command('render --standalone', {input})).stdout
  })
}

const visit = (use, context = {}) =>
  visitPage(folder, '/features.html', use, context)
const cell = (page, text) =>
  page.locator('th, td').getByText(text, {exact: true}).first()
const computed = (locator, property) =>
  locator.evaluate(
    (node, name) => getComputedStyle(node).getPropertyValue(name),
    property
  )

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no violation, in ${colorScheme}`, () =>
    visit(
      async (page, logged) => {
        await screenshot(page, `features-${colorScheme}`)
        await page.evaluate(axe.source)
        const {violations, passes} = await page.evaluate('axe.run()')

        assert.deepEqual(
          violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
          []
        )
        assert.ok(passes.some(({id}) => id === 'scope-attr-valid'))
        assert.deepEqual(logged, [])
      },
      {colorScheme}
    ))
}

test('computed styles are the ones asked for', () =>
  visit(async (page) => {
    const stock = page.locator('#stock')
    const expected = [
      [cell(page, '24.50'), 'background-color', 'rgb(255, 215, 0)'],
      [cell(page, '24.50'), 'text-align', '-webkit-right'],
      [cell(page, '24.50'), 'vertical-align', 'top'],
      [cell(page, 'Price'), 'text-align', '-webkit-right'],
      [cell(page, 'Grade'), 'text-align', '-webkit-center'],
      [page.locator('col').first(), 'width', '160px'],
      [stock, 'min-width', '280px'],
      [cell(stock, 'Left'), 'font-style', 'italic'],
      [cell(stock, '12'), 'font-style', 'normal'],
      [cell(stock, '0'), 'font-weight', '700'],
      [cell(stock, '0'), 'background-color', 'rgb(176, 0, 32)'],
      [page.locator('td > p').first(), 'margin-top', '0px']
    ]

    for (const [locator, property, value] of expected) {
      assert.equal(
        await computed(locator, property),
        value,
        `${property} of ${locator}`
      )
    }
  }))

test('custom properties on an ancestor set the looks', () =>
  visit(async (page) => {
    await page.addStyleTag({
      content:
        'body {--table-block-padding: 3px; --table-block-border: 2px dotted}'
    })
    assert.equal(await computed(cell(page, '24.50'), 'padding'), '3px')
    assert.equal(
      await computed(cell(page, '24.50'), 'border-top-style'),
      'dotted'
    )
  }))

test('at 375 px, a wide table scrolls by keyboard, and the page does not', () =>
  visit(
    async (page) => {
      const region = page.getByRole('region', {name: 'Year'})

      for (
        let tabs = 0;
        !(await region.evaluate((node) => node === document.activeElement));
        tabs++
      ) {
        assert.ok(tabs < 100, 'Tab never reaches the table')
        await page.keyboard.press('Tab')
      }

      await page.keyboard.press('ArrowRight')
      await page.waitForFunction(() => document.activeElement.scrollLeft > 0)
      assert.deepEqual(
        await page.evaluate(() => [
          document.documentElement.scrollWidth,
          scrollX
        ]),
        [375, 0]
      )
      await screenshot(page, 'features-phone')
    },
    {viewport: {width: 375, height: 700}}
  ))

test('the example’s image loads', () =>
  visitPage(folder, '/example.html', async (page) => {
    assert.equal(
      await page.locator('td > img').evaluate((image) => image.naturalWidth),
      120
    )
  }))

test('right to left, the sheets are mirrored', async () => {
  const input = `---\nlang: ar\n---\n\n${fence('yaml:table caption=أدوات', '- أداة: منشار\n  أجزاء: [نصل, مقبض]\n  أمر: |\n    ```sh\n    saw --fast;\n    ```')}\n${features.at(-1)}`
  writeFiles(folder, {
    'rtl.html': (await command('render --standalone', {input})).stdout
  })

  for (const width of [375, 1200]) {
    await visitPage(
      folder,
      '/rtl.html',
      async (page) => {
        const [first, second] = await Promise.all(
          ['أداة', 'أجزاء'].map((text) => cell(page, text).boundingBox())
        )
        assert.ok(first.x > second.x)
        assert.equal(
          await computed(page.locator('td > ul'), 'padding-left'),
          '0px'
        )
        assert.equal(
          await computed(
            page.locator('.table-block-error'),
            'border-right-width'
          ),
          '4px'
        )
        await screenshot(page, `rtl-${width}`)
      },
      {viewport: {width, height: 500}}
    )
  }
})

test('right to left, code keeps its own direction', async () => {
  const input = `---\nlang: ar\n---\n\n${fence('yaml:table', '- خيار: "`--fast`"')}`
  writeFiles(folder, {
    'code.html': (await command('render --standalone', {input})).stdout
  })
  await visitPage(folder, '/code.html', async (page) => {
    const [dash, letter] = await page.locator('td code').evaluate((code) =>
      [0, 2].map((offset) => {
        const range = new Range()
        range.setStart(code.firstChild, offset)
        range.setEnd(code.firstChild, offset + 1)
        return range.getBoundingClientRect().left
      })
    )
    assert.ok(dash < letter)
  })
})

test('an arrow breaks no heading that has room', async () => {
  const input = fence(
    'csv:table sortable',
    `名称,默认值\n${'wide '.repeat(5)},${'wide '.repeat(5)}`
  )
  writeFiles(folder, {
    'arrow.html': (await command('render --standalone', {input})).stdout
  })
  await visitPage(folder, '/arrow.html', async (page) => {
    const lines = await page.locator('th button').evaluateAll((buttons) =>
      buttons.map((button) => {
        const range = new Range()
        range.selectNodeContents(button)
        return range.getClientRects().length
      })
    )
    assert.deepEqual(lines, [1, 1])
  })
})

test.run()
