// What readers do, in each browser. The functions that `run` takes are run in the page.
import assert from 'node:assert/strict'
import {suite} from 'uvu'
import {parse} from 'yaml'
import {command} from '../support/command.ts'
import {readText} from '../support/docs.ts'
import {createFolder, writeFiles} from '../support/install.ts'
import {browsers, startBrowser} from '../support/other-browsers.ts'
import {readerPages} from '../support/readers.ts'
import {fence} from '../support/render.ts'

const {more, real, starts, told, up} = parse(
  readText('test/format/sort-cases.yaml')
)
const columns = [...up, ...more, ...real, ...starts].map((one) =>
  one.lang ? one : {lang: 'en', values: one}
)
const block = (words, data) =>
  fence(`json:table ${words}`, JSON.stringify(data))
const sentence = 'How the blade is set before the first cut of the day.'
const wide = Object.fromEntries(
  Array.from({length: 8}, (_, index) => [`c${index}`, `a_long_value_${index}`])
)
const pages = {
  ...readerPages,
  sort: columns
    .map(
      ({lang, values}) =>
        `<div lang="${lang}">\n\n${block(
          'sortable markdown=false',
          values.toReversed().map((a) => ({a}))
        )}\n</div>\n`
    )
    .join('\n'),
  told: told
    .map(({heading, values}) =>
      block(
        'sortable',
        values.toReversed().map((text) => ({[heading]: text}))
      )
    )
    .join('\n'),
  card: block('stack', {
    headers: {
      a: 'Option',
      b: {name: 'Type', align: 'center'},
      c: 'Default',
      d: 'Since',
      e: 'About'
    },
    contents: [
      {
        a: 'blade_length',
        b: 'integer',
        c: 'automatic',
        d: 'yesterday',
        e: sentence
      }
    ]
  }),
  // The guess is wrong both ways, since some letters are far wider than others.
  fits:
    block('stack', [
      {a: 'i'.repeat(20), b: 'i'.repeat(20), c: 'i'.repeat(20)}
    ]) +
    block('stack', [
      {a: 'W'.repeat(12), b: 'W'.repeat(12), c: 'W'.repeat(12)}
    ]) +
    block('sticky', [{a: sentence, b: sentence, c: sentence, d: sentence}]),
  nested: block('stack', [
    {
      a: 'Saw',
      ...wide,
      n: {
        one: 'unbreakable',
        two: 'indivisible',
        three: 'inseparable',
        four: 'undividable'
      }
    }
  ]),
  groups: block('sticky groupBy=g caption=Saws', {
    headers: {
      g: 'G',
      a: {rowHeader: true},
      b: {rowHeader: true},
      ...Object.fromEntries(Object.keys(wide).map((key) => [key, key]))
    },
    contents: [
      {g: 'Hand', a: {value: 'Rip', rowspan: 2}, b: 'fine', ...wide},
      {g: 'Hand', b: 'coarse', ...wide}
    ]
  }),
  rtl: `---\ndir: rtl\n---\n\n${block('filter', {contents: [{a: 'Saw'}, {a: 'Awl'}], footer: {a: 'All'}})}`,
  german: `---\nlang: de-AT\n---\n\n${block('filter rowIds=a rowLinks', [{a: 'Säge'}, {a: 'Ahle'}])}`
}
const folder = createFolder()

for (const [name, input] of Object.entries(pages)) {
  const {stdout} = await command('render --standalone', {input})
  writeFiles(folder, {
    [`${name}.html`]: stdout,
    [`bare-${name}.html`]: stdout.replace(/<script[^]*<\/script>/, '')
  })
}

function type(text) {
  const box = Object.assign(document.querySelector('input'), {value: text})
  box.dispatchEvent(new Event('input'))
}

function areCards() {
  return [...document.querySelectorAll('[data-table-block-stack]')].map(
    ({tBodies: [{rows}]}) => getComputedStyle(rows[0]).display === 'block'
  )
}

for (const name of Object.keys(browsers)) {
  const test = suite(name)
  let page
  test.before(async () => void (page = await startBrowser(name, folder)))
  test.after(() => page.close())

  test('a click anywhere in a heading sorts, in the page’s language', async () => {
    await page.open('/sort.html', 800)
    const orders = await page.run(() =>
      [...document.querySelectorAll('table')].map((table) => {
        table.querySelector('th').click()
        return [...table.tBodies[0].rows].map((row) => row.textContent.trim())
      })
    )
    assert.deepEqual(
      orders,
      columns.map(({values}) => values)
    )
  })

  test('a heading or a tag in a cell tells the order', async () => {
    await page.open('/told.html', 800)
    const orders = await page.run(() =>
      [...document.querySelectorAll('table')].map((table) => {
        const rows = [...table.tBodies[0].rows].toReversed()
        table.querySelector('th').click()
        return rows.map((row) => row.sectionRowIndex)
      })
    )
    assert.deepEqual(
      orders,
      told.map(({values}) => [...values.keys()])
    )
  })

  for (const prefix of ['', 'bare-']) {
    test(`${prefix}a card has a title, and short values beside their labels, also after turning the phone`, async () => {
      await page.open(`/${prefix}card.html`, 1000)
      assert.deepEqual(await page.run(areCards), [false])
      await page.resize(375)
      const {cells, height} = await page.run(() => {
        const [row] = document.querySelector('tbody').rows
        return {
          height: row.offsetHeight,
          cells: [...row.cells].map((cell) => {
            const range = new Range()
            range.selectNodeContents(cell)
            const [text, own] = [
              range.getClientRects()[0],
              cell.getBoundingClientRect()
            ]
            const hasLabel =
              getComputedStyle(cell, '::before').display !== 'none'
            return [
              hasLabel,
              Math.round((text.left - own.left) / 50),
              text.top - own.top > 15
            ]
          })
        }
      })
      const beside = [true, 2, false]
      assert.deepEqual(cells, [
        [false, 0, false],
        beside,
        beside,
        beside,
        [true, 0, true]
      ])
      assert.ok(height <= 240, String(height))
    })
  }

  test('cards are sorted by one menu, which names the groups', async () => {
    await page.open('/stack.html', 375)
    const seen = await page.run(() => {
      const menu = document.querySelector('select')
      const table = document.querySelector('table')
      Object.assign(menu, {value: 'Value: Type ↓'}).dispatchEvent(
        new Event('change')
      )
      return [
        menu.offsetHeight > 0,
        table.tHead.offsetHeight < 2,
        table.tBodies[0].rows[0].cells[1].textContent
      ]
    })
    assert.deepEqual(seen, [true, true, 'string'])
    await page.resize(1200)
    assert.equal(
      await page.run(() => document.querySelector('select').hidden),
      true
    )
  })

  test('a table is cards only if it does not fit, and `sticky` widens none that does', async () => {
    await page.open('/fits.html', 420)
    assert.deepEqual(await page.run(areCards), [false, true])
    assert.ok(
      await page.run(() => {
        const table = document.querySelector('[data-table-block-sticky]')
        return table.scrollWidth <= table.clientWidth + 1
      })
    )
  })

  test('a nested table in a card breaks no word', async () => {
    await page.open('/nested.html', 375)
    const lines = await page.run(() =>
      [...document.querySelectorAll('td td')].map((cell) => {
        const range = new Range()
        range.selectNodeContents(cell)
        return range.getClientRects().length
      })
    )
    assert.deepEqual(lines, [1, 1, 1, 1])
  })

  test('a link and Back show a row that is filtered or sorted away', async () => {
    const landed = () => {
      const row = document.querySelector(':target')
      const {top} = row.getBoundingClientRect()
      return [
        row.id,
        row.offsetHeight > 0 && top >= 0 && top < innerHeight,
        document.querySelector('input').value
      ]
    }
    await page.open('/sticky.html', 1000)
    await page.run(type, 'option_1')
    await page.run(() => document.querySelector('#blade_option_35 a').click())
    assert.deepEqual(await page.run(landed), ['blade_option_35', true, ''])

    await page.run(() => document.querySelector('#blade_option_2 a').click())
    await page.run(() =>
      [1, 2].forEach(() => document.querySelector('th').click())
    )
    assert.equal(
      await page.run(() => document.querySelector(':target').id),
      'blade_option_2'
    )
    await page.run(type, 'option_2')
    await page.run(
      () =>
        new Promise((resolve) => {
          addEventListener('hashchange', () => resolve())
          history.back()
        })
    )
    assert.deepEqual(await page.run(landed), ['blade_option_35', true, ''])
  })

  test('titles stay in view beside the row headers, which do not overlap', async () => {
    await page.open('/groups.html', 375)
    await page.run(
      () => void (document.querySelector('table').scrollLeft = 400)
    )
    const seen = await page.run(() => {
      const table = document.querySelector('table')
      const {left} = table.getBoundingClientRect()
      const startOf = (selector) => {
        const range = new Range()
        range.selectNodeContents(table.querySelector(selector))
        return Math.abs(range.getBoundingClientRect().left - left) < 20
      }
      const corner = table.querySelector('thead th').getBoundingClientRect()
      return [
        ...[
          'caption',
          '[scope=rowgroup]',
          '[rowspan]',
          'tbody > :last-child > th'
        ].map(startOf),
        document.elementFromPoint(corner.left + 8, corner.top + 8).textContent
      ]
    })
    assert.deepEqual(seen, [true, true, true, false, 'a'])
  })

  test('headings stay in view, above the row headers', async () => {
    await page.open('/sticky.html', 500)
    await page.run(() =>
      document.querySelector('#blade_option_20').scrollIntoView()
    )
    assert.ok(
      await page.run(() => {
        const head = document.querySelector('thead')
        const {left, top} = head.getBoundingClientRect()
        return head.contains(document.elementFromPoint(left + 10, top + 10))
      })
    )
  })

  test('the filter says when nothing matches, and its count reads rightly', async () => {
    const state = () => {
      const status = document.querySelector('[role=status]')
      return [
        status.textContent,
        getComputedStyle(status).direction,
        document.querySelector('tfoot').offsetHeight > 0
      ]
    }
    await page.open('/rtl.html', 375)
    await page.run(type, 'saw')
    assert.deepEqual(await page.run(state), ['1 of 2 rows', 'ltr', true])
    await page.run(type, 'drill')
    assert.deepEqual(await page.run(state), ['No matches', 'ltr', false])
  })

  test('the controls speak the page’s language', async () => {
    await page.open('/german.html', 800)
    await page.run(type, 'sage')
    const words = await page.run(() =>
      [
        'label',
        '[role=status]',
        '.table-block-link',
        '.table-block-wrapper'
      ].map((selector) => {
        const element = document.querySelector(selector)
        return element.ariaLabel ?? element.textContent
      })
    )
    assert.deepEqual(words, [
      'Filtern',
      '1 von 2 Zeilen',
      'Link zu Säge',
      'Tabelle'
    ])
  })

  test.run()
}
