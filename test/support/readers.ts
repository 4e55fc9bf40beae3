// The options for readers, as a browser shows them under a site's own theme.
import assert from 'node:assert/strict'
import axe from 'axe-core'
import {screenshot, visitPage} from './browser.ts'
import {fence} from './render.ts'

const options = Array.from({length: 40}, (_, index) => ({
  name: `\`blade_option_${index + 1}\``,
  type: index % 3 ? 'string' : 'integer',
  default: index % 4 ? `\`${index * 7}\`` : '',
  since: `1.${(index * 7) % 13}.0`,
  about:
    index === 1
      ? 'Run:\n\n```sh\nsaw --blade rip --teeth 24 --length 600 --no-guard\n```\n'
      : 'How the blade is set before the first cut of the day, in plain words.'
}))
const headers = {
  name: {name: 'Option', rowHeader: true},
  type: {name: 'Type', group: 'Value'},
  default: {name: 'Default', group: 'Value'},
  since: 'Since',
  about: 'About'
}
const optionsTable = (words) =>
  fence(`json:table ${words}`, JSON.stringify({headers, contents: options}))
const shapes = `caption: Classes
groupBy: Term
contents:
  - {Term: Spring, Day: {value: Monday, rowspan: 2}, Class: Joinery for those who are new to it, Bring: [a saw, an apron], Rooms: {Morning: A, Evening: B}, Notes: Nobody needs their own wood.}
  - {Term: Spring, Class: {value: Closed while the benches are planed, colspan: 2}}
footer: {Day: All, Class: Two classes}`

/** Two pages: one with a sticky table, and one with stacking ones. */
export const readerPages = {
  sticky: `---\ntitle: Sticky\n---\n\n${optionsTable('sticky rowIds=name rowLinks sortable filter')}\n${'Below.\n\n'.repeat(30)}`,
  stack: `---\ntitle: Stack\n---\n\n${optionsTable('stack sticky sortable filter')}\n${fence('yaml:table stack', shapes)}`
}

/** `routeOf` gives the route of one of those pages. */
export async function assertReaderOptions(
  folder,
  routeOf,
  name,
  {direction = 'ltr', toDark = () => {}} = {}
) {
  for (const [width, colorScheme] of [
    [375, 'light'],
    [375, 'dark'],
    [1200, 'light'],
    [1200, 'dark']
  ]) {
    const context = {colorScheme, viewport: {width, height: 700}}
    const prepare = async (page) => {
      await page.evaluate((dir) => (document.dir = dir), direction)
      if (colorScheme === 'dark') await page.evaluate(toDark)
    }
    const label = `${name}-${width}-${colorScheme}`

    await visitPage(
      folder,
      routeOf('sticky') + '#blade_option_25',
      async (page) => {
        await prepare(page)
        await assertStuck(page, 'blade_option_25', label)
        await screenshot(page, `sticky-${label}`, false)
        await assertAccessible(page, label)

        await page.locator('#blade_option_27 .table-block-link').focus()
        await page.keyboard.press('Enter')
        await assertStuck(page, 'blade_option_27', label)

        await page.goto(new URL(routeOf('stack'), page.url()).href, {
          waitUntil: 'networkidle'
        })
        await prepare(page)
        await screenshot(page, `stack-${label}`, false)
        await screenshot(
          page.locator('table[data-table-block-stack]').last(),
          `shapes-${label}`
        )
        await assertAccessible(page, label)
        const {isStacked, ...faults} = await page.evaluate(measureCards)
        assert.deepEqual(
          {...faults, isStacked: isStacked || width > 375},
          {hasGaps: false, overflows: false, isStacked: true},
          label
        )
      },
      context
    )
  }
}

/** The row that the URL names is marked and in view, right below headings that nothing covers. */
export async function assertStuck(page, id, label) {
  const expected = {
    isMarked: true,
    isBelowHeadings: true,
    headingsShow: true,
    sticksToBar: true,
    rowHeaderStays: true
  }
  let seen

  // A site may scroll smoothly, or only once its script has run.
  for (
    let frame = 0;
    frame < 100 && JSON.stringify(seen) !== JSON.stringify(expected);
    frame++
  ) {
    await page.waitForTimeout(50)
    seen = await page.evaluate(measureStuck, id)
  }

  assert.deepEqual(seen, expected, `${label}: ${JSON.stringify(seen)}`)
}

function measureStuck(id) {
  const row = document.getElementById(id)
  const table = row.closest('table')
  table.scrollLeft = document.dir === 'rtl' ? -1000 : 1000
  const [head, own, whole, first] = [table.tHead, row, table, row.cells[0]].map(
    (node) => node.getBoundingClientRect()
  )
  const x = (first.left + first.right) / 2
  const at = (y) => document.elementFromPoint(x, y)

  return {
    isMarked:
      row.matches(':target') && getComputedStyle(row).outlineStyle === 'solid',
    isBelowHeadings: own.top >= head.bottom - 1 && own.top < innerHeight - 20,
    headingsShow: [head.top + 3, head.bottom - 3].every((y) =>
      table.tHead.contains(at(y))
    ),
    sticksToBar: head.top < 2 || !table.contains(at(head.top - 3)),
    rowHeaderStays:
      first.left >= whole.left - 1 && first.right <= whole.right + 1
  }
}

function measureCards() {
  const tables = [...document.querySelectorAll('[data-table-block-stack]')]
  const isCards = (table) =>
    getComputedStyle(table.tBodies[0].rows[0]).display === 'block'
  return {
    hasGaps: tables
      .filter(isCards)
      .some((table) =>
        [...table.rows].some(({cells}) =>
          [...cells].some((cell) => getComputedStyle(cell).marginTop !== '0px')
        )
      ),
    isStacked: tables.every(isCards),
    overflows:
      document.documentElement.scrollWidth > innerWidth ||
      tables.some(
        (table) => isCards(table) && table.scrollWidth > table.clientWidth + 1
      )
  }
}

/** Of a site's page, only our tables and their controls, without the theme's own code blocks. */
async function assertAccessible(page, label) {
  await page.evaluate(axe.source)
  const {violations} = await page.evaluate(
    `axe.run({include: ['.table-block', '.table-block-filter'], exclude: ['pre', '.lang']})`
  )
  assert.deepEqual(
    violations.map(
      ({id, nodes}) =>
        `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message}`
    ),
    [],
    label
  )
}
