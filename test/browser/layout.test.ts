// Where a table's parts stand, and where the reader stands, in each browser. The functions that `run` takes are run in the page.
import assert from 'node:assert/strict'
import postcss from 'postcss'
import sortMediaQueries from 'postcss-sort-media-queries'
import {suite} from 'uvu'
import {command} from '../support/command.ts'
import {createFolder, writeFiles} from '../support/install.ts'
import {startBrowser} from '../support/other-browsers.ts'
import {fence} from '../support/render.ts'

const sentence =
  'It runs the nightly jobs, and takes over when the first one fails.'
const list = (length, make) => Array.from({length}, (_, index) => make(index))
const columns = (length, value) =>
  Object.fromEntries(list(length, (index) => [`Col${index}`, value]))
const block = (words, data) =>
  fence(`json:table ${words}`, JSON.stringify(data))
const nodes = (words, width) =>
  block(
    `sticky sortable filter rowIds=Name rowLinks ${words}`,
    list(120, (row) => ({
      Name: `node-${row}`,
      ...columns(width - 2, row % 3 ? 'eu-west' : 'unavailable'),
      About: `${sentence} [More](/other.html)`
    }))
  ) + '\nBelow.\n'.repeat(40)
/** As much of VitePress's theme as counts here. */
const themed = (text) => `<style>
.vp-doc {--vp-c-bg-soft: rgb(1, 2, 3); width: 688px}
.vp-doc .table-block {display: block; overflow-x: auto}
.vp-doc .table-block > * > tr > * {font-size: 14px; padding: 8px 16px}
.vp-doc tr:nth-child(2n) {background-color: var(--vp-c-bg-soft)}
</style>\n\n<div class="vp-doc">\n\n${text}\n</div>\n`

const pages = {
  other: 'Another page.',
  desktop: themed(
    block('stack sortable', [columns(10, '12')]) +
      block('stack sortable', [
        {...columns(13, '$112,345.67'), About: sentence}
      ])
  ),
  props: themed(
    block('stack sortable', [
      {
        Prop: '`onDoubleClick`',
        Type: '`(event: React.MouseEvent<HTMLTableSectionElement>) => void`',
        Default: '`undefined`',
        Description: `${sentence}\n\n\`\`\`\n${sentence}\n\`\`\`\n`
      },
      {Prop: '`rest`', Type: "`Omit<ComponentProps<'fieldset'>, 'id'>`"}
    ])
  ),
  stripes: themed(
    '[Go](#c2)\n\n' +
      block(
        'filter rowIds=a rowLinks',
        ['a1', 'b1', 'c1', 'c2', 'd1'].map((a) => ({a}))
      )
  ),
  wide: nodes('', 12),
  // The style sheet takes this one to fit, until the script has measured it.
  misjudged: nodes('', 8),
  cards: nodes('stack', 6),
  chinese: ['sticky', 'stack']
    .map((word) =>
      block(word, [
        {
          参数名称: 'connection_timeout',
          是否必填: '不需要',
          默认值: 'thirty_seconds',
          起始版本: '10.20.30',
          说明: '等待服务器响应的最长时间'
        }
      ])
    )
    .join('\n'),
  arabic: `---\ndir: rtl\n---\n\n${block('', [
    {'حجم الملف بعد الضغط والتحميل': '507 MB'},
    {'حجم الملف بعد الضغط والتحميل': 'API هو الحل'}
  ])}`
}
const folder = createFolder()

for (const [name, input] of Object.entries(pages)) {
  const {stdout} = await command('render --standalone', {input})
  const [, styles] = /<style>([^]*?)<\/style>/.exec(stdout)
  writeFiles(folder, {
    [`${name}.html`]: stdout,
    // The script waits to be called, as on a slow line.
    [`late-${name}.html`]: stdout.replace(
      /([\w$]+)\(\)<\/script>/,
      'window.enhance=$1</script>'
    ),
    // Docusaurus's default build runs this plugin.
    [`sorted-${name}.html`]: stdout.replace(
      styles,
      () => postcss(sortMediaQueries()).process(styles, {from: undefined}).css
    )
  })
}

function type(text) {
  const box = Object.assign(document.querySelector('input'), {value: text})
  box.dispatchEvent(new Event('input'))
}

function measureTables() {
  return [...document.querySelectorAll('table')].map((table) => ({
    isCards: getComputedStyle(table.tBodies[0].rows[0]).display === 'block',
    scrolls: table.scrollWidth > table.clientWidth + 1,
    height: table.tBodies[0].offsetHeight,
    widths: [...table.rows[0].cells].map((cell) => cell.offsetWidth)
  }))
}

function topOf(id) {
  return Math.round(document.getElementById(id).getBoundingClientRect().top)
}

function show(id) {
  document.getElementById(id).scrollIntoView()
}

/** The ids of the rows that nothing covers, from the top. */
function listRowsInView() {
  const ids = []
  for (let y = 0; y < innerHeight; y += 10)
    ids.push(document.elementFromPoint(100, y)?.closest('tbody > tr')?.id)
  return [...new Set(ids.filter(Boolean))]
}

/** Leaves the page, and waits for the next one. A promise of the page itself would go with it. */
function navigate(isBack) {
  return new parent.Promise((resolve) => {
    frameElement.addEventListener('load', resolve, {once: true})
    if (isBack) history.back()
    else document.querySelector('#node-69 td:last-child a').click()
  })
}

for (const name of ['Chromium', 'Firefox', 'WebKit']) {
  const test = suite(name)
  let page
  test.before(async () => void (page = await startBrowser(name, folder)))
  test.after(() => page.close())

  test('a desktop keeps its tables, and the script moves nothing in them', async () => {
    await page.open('/late-desktop.html', 1280)
    const before = await page.run(measureTables)
    assert.deepEqual(
      before.map(({isCards, scrolls, height}) => [
        isCards,
        scrolls,
        height < 120
      ]),
      [
        [false, false, true],
        [false, true, true]
      ]
    )
    await page.run(() => void enhance())
    assert.deepEqual(await page.run(measureTables), before)
  })

  test('a long type and a code block leave room for the last column', async () => {
    await page.open('/props.html', 1280)
    const [{isCards, scrolls, widths}] = await page.run(measureTables)
    assert.deepEqual({isCards, scrolls}, {isCards: false, scrolls: false})
    assert.ok(widths[0] > 120, 'A name is not broken')
  })

  test('headings stay in view after the media queries are sorted', async () => {
    await page.open('/sorted-wide.html', 1000)
    await page.run(show, 'node-70')
    const top = await page.run(
      () => document.querySelector('thead').getBoundingClientRect().top
    )
    assert.ok(top > -2 && top < 150, String(top))
  })

  for (const [route, width] of [
    ['wide', 1000],
    ['misjudged', 700],
    ['cards', 375]
  ]) {
    test(`${route}: a link lands on its row, however late the script comes`, async () => {
      await page.open(`/${route}.html#node-70`, width)
      assert.ok((await page.run(listRowsInView)).includes('node-70'))

      await page.open(`/late-${route}.html#node-70`, width)
      const before = await page.run(topOf, 'node-70')
      await page.run(() => void enhance())
      assert.ok(Math.abs((await page.run(topOf, 'node-70')) - before) <= 2)
    })
  }

  test('the text below a table stays where it is when the script comes', async () => {
    const last = () =>
      Math.round(
        document.querySelector('main > :last-child').getBoundingClientRect().top
      )
    await page.open('/late-misjudged.html', 700)
    await page.run(() => scrollTo(0, document.body.scrollHeight - 800))
    const before = await page.run(last)
    await page.run(() => void enhance())
    assert.ok(Math.abs((await page.run(last)) - before) <= 2)
  })

  for (const route of ['cards', 'wide']) {
    test(`${route}: turning a phone keeps the first row in view`, async () => {
      await page.open(`/${route}.html`, 375)
      await page.run(show, 'node-70')

      for (const width of [740, 375]) {
        const [first] = await page.run(listRowsInView)
        await page.resize(width)
        assert.ok((await page.run(listRowsInView)).includes(first), first)
      }
    })
  }

  test('Back brings back the filter, the order and the place', async () => {
    await page.open('/cards.html', 1000)
    await page.run(type, 'unavailable')
    await page.run(() =>
      [1, 2].forEach(() => document.querySelector('th').click())
    )
    await page.run(show, 'node-69')
    const before = await page.run(listRowsInView)
    await page.run(navigate, false)
    await page.run(navigate, true)
    assert.deepEqual(await page.run(listRowsInView), before)

    await page.run(navigate, false)
    await page.open('/cards.html', 1000)
    assert.equal(
      await page.run(() => document.querySelector('input').value),
      ''
    )
  })

  test('Back from a hidden row brings back the filter, also if the site then draws the page anew', async () => {
    const typed = () => document.querySelector('input').value
    await page.open('/late-stripes.html', 800)
    const html = await page.run(() => document.querySelector('main').innerHTML)
    await page.run(() => void enhance())
    await page.run(type, 'b1')
    await page.run(() => document.querySelector('p a').click())
    assert.equal(await page.run(typed), '')
    await page.run(
      () =>
        new Promise((resolve) => {
          addEventListener('hashchange', () => resolve())
          history.back()
        })
    )
    assert.equal(await page.run(typed), 'b1')
    await page.run((fresh) => {
      document.querySelector('main').innerHTML = fresh
      enhance()
    }, html)
    assert.equal(await page.run(typed), 'b1')
  })

  test('a filter holds no widths once the phone is turned', async () => {
    await page.open('/cards.html', 1200)
    await page.run(type, 'eu-west')
    await page.resize(800)
    assert.equal((await page.run(measureTables))[0].scrolls, false)
  })

  test('Chinese headings and names stay on one line, and a short sentence has room', async () => {
    const countLines = () =>
      [
        ...document.querySelectorAll(
          'table:not([data-table-block-fits=as-cards]) :is(th, td)'
        )
      ].map((cell) => {
        const range = new Range()
        range.selectNodeContents(cell)
        return range.getClientRects().length
      })

    for (const [width, cells] of [
      [375, 10],
      [640, 20]
    ]) {
      await page.open('/chinese.html', width)
      assert.deepEqual(
        await page.run(countLines),
        list(cells, () => 1)
      )
    }
  })

  test('in Arabic, a number stands before its unit, and a sentence starts on the right', async () => {
    await page.open('/arabic.html', 800)
    const seen = await page.run(() =>
      [...document.querySelectorAll('td')].map((cell) => {
        const [first, last] = [0, cell.textContent.length - 1].map((at) => {
          const range = new Range()
          range.setStart(cell.firstChild, at)
          range.setEnd(cell.firstChild, at + 1)
          return range.getBoundingClientRect().right
        })
        return [
          first < last ? 'ltr' : 'rtl',
          cell.getBoundingClientRect().right - Math.max(first, last) < 40
        ]
      })
    )
    assert.deepEqual(seen, [
      ['ltr', true],
      ['rtl', true]
    ])
  })

  test('a theme’s stripes stay even under a filter', async () => {
    await page.open('/stripes.html', 800)
    await page.run(type, '1')
    const striped = await page.run(() =>
      [...document.querySelectorAll('tbody > :not([hidden])')].map(
        (row) => getComputedStyle(row).backgroundColor === 'rgb(1, 2, 3)'
      )
    )
    assert.deepEqual(striped, [false, true, false, true])
  })

  test('the mark follows a link that a router handles', async () => {
    const listMarked = () =>
      [...document.querySelectorAll('tr')]
        .filter((row) => getComputedStyle(row).outlineStyle === 'solid')
        .map(({id}) => id)
    await page.open('/stripes.html#a1', 800)
    assert.deepEqual(await page.run(listMarked), ['a1'])
    await page.run(() => {
      const link = document.querySelector('p a')
      link.onclick = (event) => {
        event.preventDefault()
        history.pushState({}, '', link.href)
      }
      link.click()
    })
    assert.deepEqual(await page.run(listMarked), ['c2'])
  })

  test.run()
}
