// Tables that come from other pages and programs, by way of the browser's own clipboard.
import assert from 'node:assert/strict'
import {test} from 'uvu'
import {closeBrowser, fence, usePlayground} from '../support/playground.ts'

const webPage = `<h1>Care</h1>
<table border="1" cellpadding="4">
    <tr><td><b>Saw</b></td><td>dry it<br>oil it</td><td>C:\\x_y*</td></tr>

    <tr><td><a href="https://example.com/awl">Awl</a></td><td><p>One.</p><p>Two.</p></td><td>a<br>b</td><td>more</td></tr>
</table>
<p>Below</p>`
const shownCells = [
  ['<strong>Saw</strong>', 'dry it<br>oil it', 'C:\\x_y*', ''],
  [
    '<a href="https://example.com/awl">Awl</a>',
    '<p>One.</p><p>Two.</p>',
    'a<br>b',
    'more'
  ]
]

test.after(closeBrowser)

/** Selects the first table that `selector` finds, and copies it as a reader would. */
async function copyTable(page, selector) {
  await page.locator(selector).evaluate((table) => {
    document.activeElement.blur()
    const range = new Range()
    range.selectNode(table)
    getSelection().removeAllRanges()
    getSelection().addRange(range)
  })
  await page.keyboard.press('Control+C')
}

async function copyFromWeb(page, html = webPage) {
  const other = await page.context().newPage()
  await other.setContent(html)
  await copyTable(other, 'table')
  await other.close()
}

/** The HTML in each cell of the preview, once it has `text`. */
async function readPreview(page, text) {
  await page.locator('article td', {hasText: text}).first().waitFor()
  return page
    .locator('article tr')
    .evaluateAll((rows) =>
      rows.map(({cells}) =>
        [...cells].map(({innerHTML}) =>
          innerHTML.replaceAll(
            /\n| (?:data-source|rel|target|tabindex)="[^"]*"/g,
            ''
          )
        )
      )
    )
}

test('a table of a web page is pasted into the grid, and each cell follows its column', () =>
  usePlayground(
    fence(
      'a: A\nb: B\nc: {name: C, markdown: false}\n---\n- {a: old, b: x, c: y}'
    ),
    async ({cell, page, press, readSource}) => {
      await copyFromWeb(page)
      await cell('old').click()
      await press('Control+V')
      assert.deepEqual(await readPreview(page, 'more'), [
        ['A', 'B', 'C', 'New'],
        ...shownCells
      ])
      assert.doesNotMatch(await readSource(), /\\[*_]/)
    }
  ))

test('the same table is pasted into the source, as a block and as records', () =>
  usePlayground('\n', async ({open, page, press}) => {
    await copyFromWeb(page)
    await page.locator('.cm-content').click()
    await press('Control+V')
    assert.deepEqual(await readPreview(page, 'more'), [
      ['Saw', ...shownCells[0].slice(1)],
      shownCells[1]
    ])

    await open('rows.md', fence('- A: old\n  B:\n  C:\n  D:'))
    await page.locator('.cm-line', {hasText: 'D:'}).click()
    await page.locator('article td', {hasText: 'old'}).waitFor()
    await press('Control+V')
    assert.deepEqual((await readPreview(page, 'more')).slice(2), shownCells)
  }))

test('the preview’s own table is pasted into the grid', () =>
  usePlayground(
    fence(
      '- Tool: Saw\n  Care: dry it<br>oil it\n- Tool: Awl\n  Care: |\n    - one\n    - two',
      'yaml:table sortable'
    ),
    async ({cell, page, press}) => {
      const before = await readPreview(page, 'Saw')
      await copyTable(page, 'article table')
      await cell('Saw').click()
      await press('Control+A', 'Delete')
      await page
        .locator('article td', {hasText: 'Saw'})
        .waitFor({state: 'detached'})
      await press('Control+V')
      assert.deepEqual(await readPreview(page, 'Saw'), before)
    }
  ))

test('the indented source of an HTML table is pasted, with its blank lines', () =>
  usePlayground('\n', async ({assertSource, page, paste}) => {
    await page.locator('.cm-content').click()
    await page.keyboard.press('Control+A')
    await paste(
      '  <table border="1" cellpadding="4">\n      <tr><th>A</th></tr>\n\n      <tr>\n        <td>x\n\n          y\n        </td>\n      </tr>\n  </table>'
    )
    await assertSource(fence('- A: x y'))
  }))

test('a row takes the address of its link along, and leaves none to a stranger', () => {
  const block = (rows) =>
    fence(
      `name: {template: '[{name}]({url})'}\nprice: Price\n---\n${rows.join('\n')}`
    )
  const saw = '- name: Saw\n  url: /saw\n  price: 24'

  return usePlayground(
    block([saw, '- name: Awl\n  url: /awl\n  price: 3']),
    async ({assertSource, cell, page, paste, press}) => {
      const number = (name) => page.getByRole('rowheader', {name})
      await number('1').click()
      await press('Control+C')
      await number('2').click()
      await press('Control+V')
      await assertSource(block([saw, saw]))

      await paste('Saw\t25')
      await assertSource(block([saw, saw.replace('24', '25')]))
      await paste('Axe\t9')
      await assertSource(block([saw, '- name: Axe\n  url:\n  price: 9']))

      await cell('Saw').click()
      await press('Control+C', 'ArrowDown', 'Control+V')
      await assertSource(block([saw, saw.replace('24', '9')]))
    }
  )
})

test('“Convert to a block” finishes the paste that asked for it', () =>
  usePlayground(
    '| A | B |\n| - | - |\n| 1 | 2 |\n',
    async ({assertSource, button, cell, page, press}) => {
      await copyFromWeb(page, '<table><tr><td>x<td><ul><li>a<li>b</ul></table>')
      await cell('1').click()
      await press('Control+V')
      await button('Convert to a block').click()
      await assertSource(fence('- A: x\n  B: |\n    - a\n    - b'))
    }
  ))

test.run()
