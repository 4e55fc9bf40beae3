import assert from 'node:assert/strict'
import axe from 'axe-core'
import {test} from 'uvu'
import {screenshot, visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {readText} from '../support/docs.ts'
import {createFolder} from '../support/install.ts'
import {fence, render} from '../support/render.ts'

const markdown = `# Stock\n\n${fence(
  'yaml:table sortable filter id=stock',
  `groupBy: kind
headers:
  kind:
  tool: "[Tool](#top)"
  price: {name: Price, align: right, group: Facts}
  parts: {name: Parts, group: Facts, sortable: false}
contents:
  - {kind: Hand, tool: Säge, price: "24[^n]"}
  - {kind: Hand, tool: Awl}
  - {kind: Hand, tool: {value: Plane, rowspan: 2}, price: 100, parts: sole}
  - {kind: Hand, price: 1, parts: iron}
  - {kind: Hand, tool: File, price: 24, parts: {z: 2, a: 1}}
  - {kind: Power, tool: Drill, price: 80}
  - {kind: Power, tool: Sander, price: {value: Not for sale, colspan: 2}}
  - {kind: Power, tool: Jigsaw, price: 9.5}
footer: {tool: Sum, price: 0}`
)}\n[^n]: With a blade.\n`
const folder = createFolder({
  'page.html': (await command('render --standalone', {input: markdown})).stdout,
  'bare.html': `<!doctype html><html lang="en"><main>${render(markdown).html}</main>`,
  'client.js': readText('packages/rehype-table-block/dist/client.js')
})
const typed = 'Hand Säge Awl Plane 1 File Power Drill Sander Jigsaw Sum'

const visit = (use, context = {}) =>
  visitPage(folder, '/page.html', use, context)
const rows = async (page) =>
  (
    await page
      .locator('#stock > :not(thead) > tr:visible > :first-child')
      .allTextContents()
  ).join(' ')
const button = (page, name) => page.getByRole('button', {name, exact: true})
const sortedBy = (page) =>
  page
    .locator('[aria-sort]')
    .evaluateAll((nodes) =>
      nodes.map((node) => `${node.textContent} ${node.ariaSort}`).join()
    )

test('by mouse: up, down, and the author’s order', () =>
  visit(async (page, logged) => {
    const steps = [
      [
        'Price ascending',
        'Hand Säge File Plane 1 Awl Power Jigsaw Drill Sander Sum'
      ],
      [
        'Price descending',
        'Hand Plane 1 Säge File Awl Power Drill Jigsaw Sander Sum'
      ],
      ['', typed]
    ]

    for (const step of steps) {
      await button(page, 'Price').click()
      assert.deepEqual([await sortedBy(page), await rows(page)], step)
      assert.deepEqual(
        await page.locator('#stock table th').allTextContents(),
        ['z', 'a']
      )
    }

    assert.equal(await page.getByRole('button').count(), 2)
    assert.deepEqual(logged, [])
  }))

test('by keyboard, and a link in a heading still works', () =>
  visit(async (page) => {
    await button(page, 'Price').click()
    await page.getByRole('link', {name: 'Tool'}).click()
    assert.match(page.url(), /#top$/)
    assert.equal(await sortedBy(page), 'Price ascending')

    await page.getByRole('link', {name: 'Tool'}).focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    assert.equal(
      await rows(page),
      'Hand Awl File Plane 1 Säge Power Drill Jigsaw Sander Sum'
    )
    await page.keyboard.press('Space')
    assert.equal(await sortedBy(page), 'Tool descending')
    assert.equal(
      await page.evaluate(
        () => getComputedStyle(document.activeElement).outlineStyle
      ),
      'auto'
    )
  }))

test('every word must match, whatever its case and accents', () =>
  visit(async (page) => {
    const expected = {
      SAGE: ['Hand Säge Sum', '1 of 8 rows'],
      iron: ['Hand Plane 1 Sum', '2 of 8 rows'],
      'saw power': ['Power Jigsaw Sum', '1 of 8 rows'],
      'awl drill': ['', 'No matches'],
      ' ': [typed, '']
    }

    for (const [words, result] of Object.entries(expected)) {
      await page.getByRole('searchbox', {name: 'Filter'}).fill(words)
      assert.deepEqual(
        [await rows(page), await page.getByRole('status').textContent()],
        result
      )
    }
  }))

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no violation at 375 px, in ${colorScheme}`, () =>
    visit(
      async (page) => {
        await button(page, 'Price').click()
        await page.getByRole('searchbox').fill('e')
        await screenshot(page, `controls-${colorScheme}`)
        await page.evaluate(axe.source)
        const {violations} = await page.evaluate('axe.run()')
        assert.deepEqual(
          violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
          []
        )
        assert.equal(
          await page.evaluate(() => document.documentElement.scrollWidth),
          375
        )
      },
      {colorScheme, viewport: {width: 375, height: 600}}
    ))
}

test('without the script, the table is whole and has no control', () =>
  visit(
    async (page) => {
      assert.equal(await rows(page), typed)
      assert.equal(await page.locator('button, input').count(), 0)
    },
    {javaScriptEnabled: false}
  ))

test('it can be called again, translated, used on any root, and undone', () =>
  visitPage(folder, '/bare.html', async (page) => {
    const html = async () =>
      (await page.locator('main').innerHTML()).replaceAll('\n', '')
    const before = await html()
    await page.evaluate(`import('/client.js').then((module) => {
      globalThis.enhance = module.default
      globalThis.undo = enhance(document.querySelector('table'))
    })`)
    await button(page, 'Price').click()
    await page.getByRole('searchbox').fill('drill')
    await page.evaluate(
      `enhance(document, {words: {filter: 'Suche', count: '{shown}/{total}'}}), enhance(), 0`
    )
    assert.equal(await page.getByRole('searchbox', {name: 'Suche'}).count(), 1)
    assert.deepEqual(
      [await page.getByRole('status').textContent(), await sortedBy(page)],
      ['1/8', 'Price ascending']
    )
    await page.evaluate('undo()')
    assert.equal(await html(), before)

    await page.evaluate(`const root = document.body.appendChild(document.createElement('div')).attachShadow({mode: 'open'})
      root.append(document.querySelector('table'))
      void enhance(root)`)
    assert.equal(
      await button(page, 'Price').evaluate(
        (node) => getComputedStyle(node).cursor
      ),
      'pointer'
    )
  }))

test.run()
