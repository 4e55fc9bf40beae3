// A seeded walk through the grid, over two tables of one page.
import assert from 'node:assert/strict'
import process from 'node:process'
import fc from 'fast-check'
import {test} from 'uvu'
import {closeBrowser, fence, usePlayground} from '../support/playground.ts'

const quoted = (text) => text.replaceAll(/^(?=.)/gm, '> ')
const block = fence(
  '# Tools\n- Tool: Saw # best\n  Price:   24\n\n- {Tool: Awl, Price: 3}\n- Tool: Axe\n  Price: [1, 2]'
)
const seconds = {
  'a block in a quote': quoted(
    fence('Fruit,Price\n"Fig",1\nYam,2', 'csv:table')
  ),
  'a pipe table in a quote': quoted(
    '| Fruit | Price |\n| ----- | ----: |\n| Fig   |     1 |\n| Yam   |     2 |\n'
  )
}
const around = ['First  *line*\n\n', '\nBetween \t them\n\n', '\nLast line\n']

const texts = [
  'a',
  'Price',
  'x: y',
  '# 1',
  '"',
  '|',
  '```',
  '- b',
  '語',
  '[l',
  '---',
  '> q'
]
const keys =
  `ArrowUp ArrowDown ArrowLeft ArrowRight Shift+ArrowDown Shift+ArrowRight Delete Control+Enter
  Control+Shift+Enter Alt+ArrowUp Alt+ArrowDown Alt+ArrowLeft Alt+ArrowRight Control+Delete Alt+Delete
  Alt+Shift+ArrowRight Alt+Shift+ArrowUp Control+C Control+V Control+X`.split(
    /\s+/
  )
const step = fc.oneof(
  {weight: 4, arbitrary: fc.record({key: fc.constantFrom(...keys)})},
  {
    weight: 2,
    arbitrary: fc.record({
      text: fc.constantFrom(...texts),
      end: fc.constantFrom('Enter', 'Tab', 'Escape', 'Shift+Enter')
    })
  },
  fc.record({cells: fc.constantFrom('1\t2\t3', 'a\n```\nb', '"x\ny"\t|')}),
  fc.record({table: fc.constantFrom(0, 1)}),
  fc.constant({undo: true})
)

test.after(closeBrowser)

for (const [index, [name, second]] of Object.entries(seconds).entries()) {
  const source = around[0] + block + around[1] + second + around[2]
  const steps = fc.sample(step, {
    numRuns: 120 * Number(process.env.RUNS ?? 1),
    seed: Number(process.env.SEED ?? 1) + index
  })

  test(`only the table in the grid changes, and undo restores every byte, beside ${name}`, () =>
    usePlayground(
      source,
      async ({button, keyboard, page, paste, press, readSource}) => {
        const focusGrid = () =>
          page.locator('[role=grid] [tabindex="0"]').focus()
        const history = new Set([source])
        let before = split(source)
        let current = 0

        async function show(table) {
          await page.locator('.cm-content').focus()
          await press(
            ...(table
              ? ['Control+End', 'ArrowUp', 'ArrowUp', 'ArrowUp']
              : ['Control+Home', 'ArrowDown', 'ArrowDown'])
          )
          // The grid follows the cursor after a pause, or as soon as the pointer comes.
          await page.locator('#grid .holder').dispatchEvent('pointerenter')
          await focusGrid()
          current = table
        }

        await show(0)

        for (const [
          number,
          {cells, end, key, table, text, undo}
        ] of steps.entries()) {
          // Leaving a table commits what was being typed in it.
          const edited = current
          if (key) await press(key)
          if (cells) await paste(cells)
          if (text) await keyboard.type(text).then(() => press(end))
          // A switch leaves an editor open, as when its text was refused.
          if (table !== undefined) await show(table)
          // One more would undo opening the page.
          if (undo && (await readSource()) !== source)
            await press('Escape', 'Control+Z')

          const now = await readSource()
          const after = split(now)
          const context = `Step ${number}: ${JSON.stringify(steps[number])}\n${now}`
          assert.ok(after, context)
          if (undo) assert.ok(history.has(now), context)
          else assert.equal(after[1 - edited], before[1 - edited], context)
          if (undo) await show(current)
          history.add(now)
          before = after
        }

        assert.ok(history.size > 15, `Only ${history.size} texts`)
        await press('Escape')
        for (
          let left = steps.length * 2;
          left > 0 && (await readSource()) !== source;
          left--
        )
          await button('Undo').click()
        assert.equal(await readSource(), source)
      }
    ))
}

/** The two tables, if all around them is as it was, and the second is still in its quote. */
function split(text) {
  const [first, second, more] = text
    .slice(around[0].length, -around[2].length)
    .split(around[1])
  const isWhole =
    text.startsWith(around[0]) &&
    text.endsWith(around[2]) &&
    more === undefined &&
    /^(?:>.*\n)+$/.test(second)
  return isWhole ? [first, second] : undefined
}

test.run()
