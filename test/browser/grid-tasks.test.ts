// What an author does with the grid in the first hour.
import assert from 'node:assert/strict'
import {test} from 'uvu'
import {closeBrowser, fence, usePlayground} from '../support/playground.ts'

const tools = fence(
  '- Tool: Saw\n  Price: 24\n# Sharp.\n- Tool: Awl\n  Price: 3\n- Tool: Axe\n  Price: 9'
)
const other = fence('- Fruit: Fig\n  Price: 1')

test.after(closeBrowser)

test('a pipe table stays aligned, and becomes a block when a cell needs one', () =>
  usePlayground(
    '> | Tool | Price |\n> | ---- | ----: |\n> | Saw  |    24 |\n',
    async ({assertSource, button, cell, keyboard, page, press}) => {
      await cell('Saw').click()
      await press('F2', 'Control+A')
      await keyboard.type('鋸 | 斧\n')
      await assertSource(
        '> | Tool     | Price |\n> | -------- | ----: |\n> | 鋸 \\| 斧 |    24 |\n'
      )
      await cell('24').click()
      await keyboard.type('- a')
      await press('Shift+Enter')
      await keyboard.type('- b\n')
      await button('Convert to a block').click()
      await page.locator('article td li', {hasText: 'b'}).waitFor()
    }
  ))

test('a new column shows the name that is typed for it, in a block with headers too', () =>
  usePlayground(
    fence('tool: Tool\n---\n- tool: Saw'),
    async ({cell, keyboard, page, press}) => {
      await cell('Saw').click()
      await press('Alt+Shift+ArrowRight')
      await keyboard.type('Cost\n')
      await page.locator('article th', {hasText: 'Cost'}).waitFor()
    }
  ))

test('a list and a nested table are copied whole, and lists and footers are edited', () =>
  usePlayground(
    fence(
      'contents:\n  - A: [x, y]\n    B: [{N: deep}]\n  - A: one\n    B: two\nfooter:\n  A: sum'
    ),
    async ({cell, keyboard, page, press}) => {
      const shown = (selector) => page.locator(`article ${selector}`)
      await page.locator('[role=gridcell] li').first().click()
      await press('Shift+ArrowRight', 'Control+C')
      await cell('one').click()
      await press('Control+V')
      await shown('td table').nth(1).waitFor()
      assert.deepEqual(await shown('li').allInnerTexts(), ['x', 'y', 'x', 'y'])

      await page.locator('[role=gridcell] li').first().dblclick()
      await press('Control+End', 'Shift+Enter')
      await keyboard.type('- z\n')
      await shown('li:text-is("z")').waitFor()
      await cell('sum').click()
      await keyboard.type('total\n')
      await shown('tfoot :text-is("total")').waitFor()
    }
  ))

test('typed lines stay lines, whatever they start with', () =>
  usePlayground(tools, async ({cell, keyboard, page, press}) => {
    await cell('Saw').click()

    for (const line of ['one', '| two', '<kbd>three</kbd>', '< 4']) {
      await keyboard.type(line)
      await press('Shift+Enter')
    }

    await keyboard.type('five\n')
    await page.locator('article td', {hasText: 'five'}).waitFor()
    assert.equal(await page.locator('article td br').count(), 4)
  }))

test('a typed line break shows wherever a paragraph goes on, and adds nothing elsewhere', () =>
  usePlayground(tools, async ({cell, keyboard, page, press}) => {
    const shown = page.locator('article td').first()

    for (const [index, [text, breaks]] of [
      ['Since\n1999. Or', 1],
      ['> one\n> two', 1],
      ['See https://example.com/a\nthen', 1],
      ['<void>\nthen', 1],
      ['Run:\n\n    one\n    two', 0],
      ['$$\na\nb\n$$\n:::note\none\n:::', 0],
      ['Tabs:\n<Tabs>\none\ntwo', 0]
    ].entries()) {
      await cell('24').click()
      await press('ArrowLeft', 'Enter', 'Control+A')
      await keyboard.insertText(`${text}\n\nCase ${index}`)
      await press('Enter')
      await shown.getByText(`Case ${index}`).waitFor()
      assert.equal(await shown.locator('br').count(), breaks, text)
      assert.doesNotMatch(await shown.innerText(), /\\/)
    }
  }))

test('a refusal says what to do and leads to the source, where Escape closes the editor', () =>
  usePlayground(
    fence('contents:\n  - A: one\n    B: two\nfooter:\n  A: sum'),
    async ({assertSaid, button, cell, keyboard, page, paste, press}) => {
      await cell('sum').click()
      await paste('x\ny')
      await assertSaid('Add rows first')
      await button('Show in source').click()
      await page
        .locator('.cm-focused .cm-activeLine', {hasText: 'sum'})
        .waitFor()

      await cell('one').click()
      await press('ArrowUp', 'Enter')
      await keyboard.type('B\n')
      await button('Show in source').click()
      await press('Escape')
      await page.locator('textarea').waitFor({state: 'hidden'})
    }
  ))

test('a right click on the number of a selected row keeps the selection', () =>
  usePlayground(tools, async ({page}) => {
    const number = (name) => page.getByRole('rowheader', {name})
    await number('1').click()
    await number('2').click({modifiers: ['Shift']})
    await number('1').click({button: 'right'})
    await page.getByRole('menuitem', {name: 'Delete 2 rows'}).waitFor()
  }))

test('a refused rename does not reach another block, and undo shows the block that it changes', () =>
  usePlayground(
    `${tools}\n${other}`,
    async ({assertSaid, assertSource, button, cell, keyboard, page, press}) => {
      const goTo = (text) => page.locator('.cm-line', {hasText: text}).click()
      await cell('Saw').click()
      await press('ArrowUp', 'Enter')
      await keyboard.type('Price\n')
      await assertSaid('has a column')
      await goTo('Fig')
      await cell('Fig').click()
      await assertSource(`${tools}\n${other}`)

      await keyboard.type('Yam\n')
      await goTo('Saw')
      await cell('Saw').waitFor()
      await button('Undo').click()
      await cell('Fig').waitFor()
    }
  ))

test('the selection follows the cursor, and a command takes all of it', () =>
  usePlayground(
    tools,
    async ({assertSaid, assertSource, cell, page, press}) => {
      await page.locator('.cm-line', {hasText: 'Price: 3'}).click()
      await page
        .locator('[role=gridcell][aria-selected=true]', {hasText: '3'})
        .waitFor()

      await cell('Awl').click()
      await press('Shift+ArrowDown', 'Alt+ArrowUp')
      await assertSource(
        fence(
          '# Sharp.\n- Tool: Awl\n  Price: 3\n- Tool: Axe\n  Price: 9\n- Tool: Saw\n  Price: 24'
        )
      )
      await press('Control+Z')
      await cell('Awl').click()
      await press('Shift+ArrowDown', 'Control+Delete')
      await assertSaid(/comment .*Sharp/)
      await assertSource(fence('- Tool: Saw\n  Price: 24'))
    }
  ))

test('on a touch screen, buttons break a line and cancel', () =>
  usePlayground(
    undefined,
    async ({button, cell, keyboard, page}) => {
      await page.getByText('Edit Markdown tables').waitFor()

      for (const last of ['Cancel', 'Done']) {
        await cell('Chisel').tap()
        if (await page.locator('textarea').isHidden())
          await cell('Chisel').tap()
        await button('New line').tap()
        await keyboard.type('wide')
        await button(last).tap()
      }

      await cell('Chisel wide').locator('br').waitFor({state: 'attached'})
    },
    {hasTouch: true, isMobile: true, viewport: {width: 375, height: 667}}
  ))

test.run()
