// The playground's main tasks, in the browsers that Playwright cannot drive. A script makes the events.
import assert from 'node:assert/strict'
import path from 'node:path'
import {test} from 'uvu'
import {startBrowser} from '../support/other-browsers.ts'
import {playgroundFile} from '../support/playground.ts'
import {eventually} from '../support/workbench.ts'

/** These run in the page. */
const actions = {
  read: () => ({
    source: [...document.querySelectorAll('.cm-line')]
      .map((line) => line.textContent)
      .join('\n'),
    grid: [...document.querySelectorAll('[role=gridcell]')].map(
      (cell) => cell.textContent
    ),
    preview: [...document.querySelectorAll('article td')].map(
      (cell) => cell.textContent
    ),
    problems: document.querySelectorAll('.problems li').length
  }),
  click: (label) => {
    ;[...document.querySelectorAll('button, [role=menuitem]')]
      .find((one) => one.textContent.startsWith(label))
      .click()
  },
  select: (text) => {
    ;[...document.querySelectorAll('[role=gridcell]')]
      .find((cell) => cell.textContent === text)
      .dispatchEvent(
        new MouseEvent('mousedown', {bubbles: true, cancelable: true})
      )
  },
  press: (key) =>
    void document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', {bubbles: true, cancelable: true, ...key})
    ),
  type: (text) => void document.execCommand('insertText', false, text),
  focus: (selector) => document.querySelector(selector).focus(),
  paste: (text) => {
    // Firefox gives a made-up clipboard event no data.
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    const event = Object.assign(
      new Event('paste', {bubbles: true, cancelable: true}),
      {clipboardData}
    )
    document.activeElement.dispatchEvent(event)
  }
}

for (const name of ['Firefox', 'WebKit']) {
  test(`in ${name}, a table is pasted, edited in the grid and the source, mended, undone and kept`, async () => {
    const browser = await startBrowser(name, path.dirname(playgroundFile))
    const act = (action, given) => browser.run(actions[action], given)
    const until = (check) =>
      eventually(async () => check(await act('read')), Date.now() + 15_000)
    const shows = (cells) =>
      until(({grid, preview}) =>
        assert.deepEqual([grid, preview], [cells, cells])
      )

    try {
      await browser.open('/playground.html', 1200)
      await until(({preview}) => assert.ok(preview.includes('Chisel')))
      await act('click', 'Examples')
      await act('click', 'Empty page')
      await act('focus', '.cm-content')
      await act('paste', '| Tool | Price |\n| - | - |\n| Saw | 24 |')
      await shows(['Saw', '24'])
      await until(({source}) =>
        assert.match(source, /^```yaml:table\n- Tool: Saw/)
      )

      await act('select', 'Saw')
      await act('press', {key: 'F2'})
      await act('type', 's')
      await act('press', {key: 'Enter'})
      await shows(['Saws', '24'])
      await act('press', {key: 'Enter', ctrlKey: true})
      await act('paste', 'Awl\t3')
      await shows(['Saws', '24', 'Awl', '3'])
      await act('press', {key: 'ArrowUp', altKey: true})
      await shows(['Awl', '3', 'Saws', '24'])
      await act('click', 'Undo')
      await shows(['Saws', '24', 'Awl', '3'])

      await act('select', '3')
      await act('focus', '.cm-content')
      await act('press', {key: 'Backspace'})
      await until(({problems}) => assert.equal(problems, 1))
      await act('click', 'Add a space after the colon')
      await until(({problems}) => assert.equal(problems, 0))
      await browser.open('/playground.html', 1200)
      await shows(['Saws', '24', 'Awl', '3'])
    } finally {
      await browser.close()
    }
  })
}

test.run()
