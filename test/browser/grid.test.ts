import assert from 'node:assert/strict'
import {test} from 'uvu'
import {closeBrowser, fence, usePlayground} from '../support/playground.ts'

const [saw, awl, axe] = [
  '- Tool: Saw\n  Price: 24',
  '# Sharp.\n- Tool: Awl\n  Price: 3',
  '- Tool: Axe\n  Price: 9'
]
const tools = fence([saw, awl, axe].join('\n'))

test.after(closeBrowser)

for (const [tag, body, typed] of [
  [
    'yaml:table',
    "# Tools\n- Tool: 'Saw' # best\n  Price:   24\n\n- {Tool: Awl, Price: 3}",
    'Price:   a, "b": #1'
  ],
  [
    'json:table',
    '[\n  // Tools\n  {"Tool": "Saw", "Price": 24},\n  {"Tool":"Awl","Price":3},\n]',
    '"Price": "a, \\"b\\": #1"'
  ],
  ['csv:table', 'Tool,Price\n"Saw",24\nAwl,3', '"Saw","a, ""b"": #1"']
]) {
  test(`by keyboard alone, a cell of ${tag} changes only its line, and undo restores every byte`, () => {
    const source = `Text\n\n- item\n\n${fence(body, tag).replaceAll(/^(?=.)/gm, '  ')}`

    return usePlayground(
      source,
      async ({
        assertFocus,
        assertSource,
        button,
        keyboard,
        page,
        press,
        readSource
      }) => {
        await button('Share').focus()
        await press('Tab', 'Escape', 'Tab', 'Tab', 'Tab', 'Tab')
        await assertFocus('Saw')
        await press('ArrowRight')
        await keyboard.type('a, "b": #1\n')
        await assertFocus('3')
        const lines = (await readSource()).split('\n')
        const changed = lines.filter(
          (line, index) => line !== source.split('\n')[index]
        )

        assert.equal(lines.length, source.split('\n').length)
        assert.equal(changed.length, 1)
        assert.ok(changed[0].includes(typed), changed[0])
        await page.locator('article td', {hasText: '#1'}).waitFor()
        await press('Control+Z')
        await assertSource(source)
        await assertFocus('24')
        await press('Control+Shift+Z')
        await assertSource(lines.join('\n'))
      }
    )
  })
}

test('the keys move, edit, break a line and cancel', () =>
  usePlayground(
    tools,
    async ({assertFocus, assertSource, cell, keyboard, page, press}) => {
      await cell('Saw').click()
      for (const [key, text] of [
        ['Tab', '24'],
        ['Tab', 'Awl'],
        ['Shift+Tab', '24'],
        ['ArrowUp', 'Price'],
        ['ArrowUp', 'Price'],
        ['Control+End', '9'],
        ['Home', 'Axe'],
        ['PageUp', 'Tool'],
        ['ArrowDown', 'Saw']
      ]) {
        await press(key)
        await assertFocus(text)
      }

      await press('F2')
      await keyboard.type('dust')
      await press('Escape')
      await assertFocus('Saw')
      await press('Enter', 'Shift+Enter')
      await keyboard.type('- oil')
      await press('Tab')
      await assertFocus('24')
      await press('Delete')
      await assertSource(
        tools.replace('Saw', '|\n    Saw\n    - oil').replace(' 24', '')
      )
      await page.locator('[role=gridcell] li', {hasText: 'oil'}).waitFor()

      await press('Escape', 'Tab')
      assert.equal(await page.locator('[role=grid] :focus').count(), 0)
    }
  ))

test('with the mouse, a double click edits, and a click elsewhere commits', () =>
  usePlayground(
    tools,
    async ({assertFocus, assertSource, button, cell, keyboard, page}) => {
      await cell('Awl').dblclick()
      await keyboard.type('s')
      await cell('24').click()
      await assertFocus('24')
      await cell('24').dblclick()
      await keyboard.type('0')
      await page.locator('.cm-line').first().click()
      await assertSource(tools.replace('Awl', 'Awls').replace('24', '240'))
      await button('Undo').click()
      await button('Undo').click()
      await assertSource(tools)
      await cell('Awl').waitFor()
    }
  ))

test('an input method’s Enter does not commit', () =>
  usePlayground(tools, async ({assertSource, cell, page, press}) => {
    const session = await page.context().newCDPSession(page)
    await cell('Saw').dblclick()
    await session.send('Input.imeSetComposition', {
      text: 'のこ',
      selectionStart: 2,
      selectionEnd: 2
    })
    for (const [key, windowsVirtualKeyCode] of [
      ['Enter', 13],
      ['Escape', 27]
    ])
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        windowsVirtualKeyCode
      })
    await assertSource(tools)
    await session.send('Input.insertText', {text: '鋸'})
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229
    })
    await assertSource(tools)
    await press('Enter')
    await assertSource(tools.replace('Saw', 'Saw鋸'))
  }))

test('each command works by its key and from a menu, as one step to undo', () =>
  usePlayground(tools, async ({assertSource, cell, choose, page, press}) => {
    const join = (...records) => fence(records.join('\n'))
    const empty = '- Tool:\n  Price:'
    const swapped = tools.replaceAll(
      /- (Tool: .*)\n  (Price: .*)/g,
      '- $2\n  $1'
    )

    for (const [start, key, title, expected] of [
      [
        'Awl',
        'Control+Shift+Enter',
        'Insert row above',
        join(saw, empty, awl, axe)
      ],
      ['Awl', 'Control+Enter', 'Insert row below', join(saw, awl, empty, axe)],
      ['Axe', 'Alt+ArrowUp', 'Move row up', join(saw, axe, awl)],
      ['Awl', 'Alt+ArrowDown', 'Move row down', join(saw, axe, awl)],
      ['Awl', 'Control+Delete', 'Delete row', join(saw, axe)],
      [
        '3',
        'Alt+Shift+ArrowLeft',
        'Insert column before',
        tools.replaceAll('  Price', '  New:\n  Price')
      ],
      [
        'Awl',
        'Alt+Shift+ArrowRight',
        'Insert column after',
        tools.replaceAll('  Price', '  New:\n  Price')
      ],
      ['3', 'Alt+ArrowLeft', /Move column .* left/, swapped],
      ['Awl', 'Alt+ArrowRight', /Move column .* right/, swapped],
      [
        '3',
        'Alt+Delete',
        'Delete column',
        tools.replaceAll(/  Price.*\n/g, '')
      ],
      ['3', 'Alt+Shift+ArrowDown', 'descending', join(saw, axe, awl)],
      ['3', 'Alt+Shift+ArrowUp', 'ascending', join(awl, axe, saw)]
    ]) {
      for (const act of [
        () => press(key),
        () => choose(/row/.test(title) ? 'Row' : 'Column', title)
      ]) {
        await cell(start).click()
        await act()
        await assertSource(expected)
        await press('Escape', 'Control+Z')
        await assertSource(tools)
      }
    }

    await cell('Awl').click()
    await press('Shift+F10', 'r', 'Enter')
    await page.keyboard.type('Name\n')
    await assertSource(tools.replaceAll('Tool', 'Name'))
    await cell('Awl').click()
    await cell('9').click({modifiers: ['Shift']})
    await cell('9').click({button: 'right'})
    await page.getByRole('menuitem', {name: 'Delete 2 rows'}).click()
    await assertSource(fence(saw.replace('Tool', 'Name')))
  }))

test('a range goes to a spreadsheet as it shows, and to a grid as it was typed', () => {
  const source = fence(
    '- A: "**b**"\n  B: =1+1\n- A: |\n    x\\\n    y\n  B: "[l](https://example.com/)"'
  )

  return usePlayground(
    source,
    async ({assertSource, cell, page, press, readClipboard}) => {
      await cell('b').hover()
      await page.mouse.down()
      await cell('l').hover()
      await page.mouse.up()
      assert.equal(await page.locator('[aria-selected=true]').count(), 4)
      await press('Control+C')
      assert.equal(await readClipboard(), 'b\t\'=1+1\n"x\ny"\tl')
      assert.match(
        await readClipboard('text/html'),
        /<td><strong>b<\/strong><\/td><td>'=1\+1<\/td>.*href="https:\/\/example.com\/"/s
      )

      await cell('l').click()
      await press('Control+Enter', 'Home', 'Control+V')
      await assertSource(
        fence(
          source
            .split('\n')
            .slice(1, -2)
            .join('\n')
            .repeat(2)
            .replace(')"- A', ')"\n- A')
        )
      )
    }
  )
})

test('a spreadsheet’s cells stay literal, add the rows that they need, and are one step to undo', () =>
  usePlayground(tools, async ({assertSource, cell, paste, press}) => {
    await cell('Axe').click()
    await paste('__init__\ta*b*c\r\n"two\nlines"\t5" nail\r\n')
    await assertSource(
      fence(
        [
          saw,
          awl,
          '- Tool: \\_\\_init\\_\\_\n  Price: a\\*b\\*c',
          '- Tool: |\n    two\\\n    lines\n  Price: 5" nail'
        ].join('\n')
      )
    )
    await press('Control+Z')
    await assertSource(tools)

    await cell('24').click()
    await paste('1\n\n2\n')
    await assertSource(
      tools.replace('24', '1').replace(' 3', '').replace('9', '2')
    )
    await press('Control+Z')
    await paste('a\tb')
    await assertSource(
      tools
        .replace('24', 'a\n  New: b')
        .replaceAll(/Price: \d$/gm, '$&\n  New:')
    )
    await press('Control+Z')

    await cell('Saw').click()
    await paste(
      'Bow\t7',
      '<table><tr><td><a href="/bow">Bow</a></td><td><b>7</b></td></tr></table>'
    )
    await cell('Bow').locator('a').waitFor()
    await cell('7').locator('strong').waitFor()
  }))

test('what cannot be changed says why', () => {
  const source = fence(
    'link: {template: "[{name}](/{name})"}\nname: Name\nparts: Parts\n---\n- name: {value: saw, rowspan: 2}\n  parts: [blade, grip]\n- parts: none\n- name: awl'
  )

  return usePlayground(
    source,
    async ({
      assertFocus,
      assertSaid,
      assertSource,
      cell,
      keyboard,
      page,
      press
    }) => {
      await page.locator('[role=gridcell] a[href="/awl"]').click()
      await keyboard.type('x')
      await assertSaid('A template makes this cell')
      await press('Delete')
      await assertSaid('The template of')
      await page.getByRole('button', {name: 'Show in source'}).click()
      await page
        .locator('.cm-focused .cm-activeLine', {hasText: 'template'})
        .waitFor()
      await cell('none').click()
      await press('Control+Shift+Enter')
      await assertSaid('cut through')
      await press('ArrowLeft')
      await assertFocus('saw')
      await press('ArrowDown')
      await assertFocus('awl')
      await press('Control+ArrowUp', 'Enter')
      await keyboard.type('parts\n')
      await assertSaid('has a column')
      assert.equal(await page.locator('textarea').inputValue(), 'parts')
      await press('Escape')
      await assertSource(source)
    }
  )
})

test('a copy of a data file is not changed', () => {
  const source = fence('Tool\nSaw', 'csv:table src=tools.csv')

  return usePlayground(
    source,
    async ({assertSaid, assertSource, cell, press}) => {
      await cell('Saw').click()
      await press('Delete')
      await assertSaid('copy of a data file')
      await assertSource(source)
    }
  )
})

test('a broken record is marked, and the others stay editable', () => {
  const source = tools.replace('Price: 3', 'Price:3')

  return usePlayground(
    source,
    async ({
      assertAccessible,
      assertSaid,
      assertSource,
      cell,
      keyboard,
      page,
      press
    }) => {
      await page.locator('[aria-invalid=true]', {hasText: 'Price:3'}).dblclick()
      await assertSaid('This record has an error')
      await assertAccessible()
      await press('ArrowDown')
      await keyboard.type('Bow\n')
      await cell('Bow').waitFor()
      await assertSource(source.replace('Axe', 'Bow'))
    }
  )
})

test('a committed cell redraws only its row, in the grid and in the preview', () =>
  usePlayground(tools, async ({cell, keyboard, page}) => {
    await page.evaluate(() => {
      for (const row of document.querySelectorAll('tr')) row.isOld = true
    })
    await cell('Awl').click()
    await keyboard.type('Bow\n')
    await page.locator('article td', {hasText: 'Bow'}).waitFor()
    assert.deepEqual(
      await page
        .locator('tr')
        .evaluateAll((rows) =>
          rows.filter(({isOld}) => !isOld).map(({innerText}) => innerText)
        ),
      ['2\tBow\t3']
    )
  }))

test('a long table gets all its rows, and a key reaches the last at once', () => {
  const body = Array.from({length: 900}, (_, index) => `- Tool: t${index}`)
  return usePlayground(
    fence(body.join('\n')),
    async ({assertFocus, cell, page, press}) => {
      await cell('t899').waitFor()
      // With no frame, no further rows come by themselves.
      await page.addInitScript('requestAnimationFrame = () => 0')
      await page.reload()
      await cell('t0').evaluate((first) => first.focus())
      assert.equal(await page.locator('#grid tbody tr').count(), 100)
      await press('Control+End')
      await assertFocus('t899')
    }
  )
})

test('right to left, the arrows go the way that they point', () =>
  usePlayground(tools, async ({assertFocus, cell, page, press}) => {
    await page.locator('#grid').evaluate((pane) => (pane.dir = 'rtl'))
    await cell('Saw').click()
    await press('ArrowLeft')
    await assertFocus('24')
  }))

test.run()
