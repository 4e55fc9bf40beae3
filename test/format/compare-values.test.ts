import assert from 'node:assert/strict'
import fc from 'fast-check'
import {editBlock} from 'table-block'
import {test} from 'uvu'
import {parse} from 'yaml'
import {createCompare} from '../../packages/table-block/dist/sort/compare-values.js'
import {readText} from '../support/docs.ts'
import {holds, joined} from '../support/property.ts'
import {fence, render, textRows} from '../support/render.ts'

/** By language and kind, columns in their right order. */
const orders = {
  'en auto': [
    '-10|−2|(1)|.5|+1|2|10|1,200|1e4',
    '-$5|$-1|$2.50|US$ 9|€10|£1,000.25',
    '2.25%|2.5 %|10%',
    '999 B|1 kB|1 KiB|900 MB|1.2 GB|1 TB',
    '2.25 kg|2.5 kg|10 kg',
    '1.11|1.9',
    '2023-12-31|2024-01|2024-01-02T10:00+05:00|2024-01-02 09:00',
    'v1.9|v1.10-beta.2|v1.10-beta.10|v1.10|v1.10.1|2.0',
    '1.2.3|1.10.0',
    'ähnlich|Apple|Item 2|item 10|Zebra',
    '10 apples|11 Äpfel|many',
    '9 pears|10 apples',
    '~5|10 items|1.2k+|$3M|2B',
    '0|59s|1:04|1h 30m|2 weeks',
    'May 2023|2nd June 2023|Sat, 3 Jun 2023 09:00|Jun 3, 2023 1:00 pm|2023-07-01',
    '02/03/2020|01/04/2021|12/1/21',
    '-2|5|10.5|N/A|TBD|unknown'
  ],
  'de auto': [
    '0,25|0,5|2 €|999,99 €|1.200|1.200.000',
    '2.25|2.5|3000.0',
    '02.03.2020|01.04.2020',
    '3. März 2020|1. Mai 2020|2. Dezember 2020'
  ],
  'fr auto': ['9,5|1 200,5|12 000'],
  'en-GB auto': ['02/03/2020|01/04/2020'],
  'en-US auto': ['01/04/2020|02/03/2020'],
  'en-IN auto': ['99,999|1,00,000'],
  'sv auto': ['Zebra|ähnlich'],
  'en version': ['1.9|1.10|next'],
  'en number': ['about 2.25|2.5 or more|10 lb.|unknown'],
  'en text': ['10|9']
}

for (const [setting, columns] of Object.entries(orders)) {
  for (const column of columns) {
    test(`${setting}: ${column}`, () => {
      const [lang, kind] = setting.split(' ')
      const texts = column.split('|')
      assert.deepEqual(
        texts.toReversed().toSorted(createCompare(texts, kind, lang)),
        texts
      )
    })
  }
}

const toBlock = (texts, meta = '') => ({
  language: 'json',
  meta,
  value: JSON.stringify(texts.map((a) => ({a})))
})

const cases = parse(readText('test/format/sort-cases.yaml'))

for (const {lang, values} of cases.more.filter((one) => one.lang)) {
  test(`${lang}, both ways: ${values.join(' | ')}`, () => {
    const compare = createCompare(values, 'auto', lang)
    assert.deepEqual(values.toReversed().toSorted(compare), values)
    assert.deepEqual(
      values.toSorted((a, b) => compare(a, b, -1)),
      values.toReversed()
    )
  })
}

for (const {lang, values} of cases.starts) {
  test(`a cell sorts by its first value: ${values.join(' | ')}`, () => {
    const compare = createCompare(values, 'auto', lang)
    assert.deepEqual(values.toReversed().toSorted(compare), values)
  })
}

test('so it does for `sortBy`', () => {
  const {value} = toBlock(['10 GB', '1 GB for 90 days', '2 GB'])
  assert.deepEqual(
    textRows(render(fence('json:table sortBy=a', value)).tree).flat(),
    ['a', '1 GB for 90 days', '2 GB', '10 GB']
  )
})

test('a remark puts no value beyond a bound of `where`', () => {
  const {tree} = render(
    fence(
      'yaml:table',
      'where: {a: {max: 5}}\ncontents: [{a: 5 (new)}, {a: 5 users}, {a: 6}]'
    )
  )
  assert.deepEqual(textRows(tree).flat(), ['a', '5 (new)', '5 users'])
})

test('two spellings of one version compare alike, whichever row came first', () => {
  const texts = ['v1.01', 'v1.1', 'v1.2']
  const [down, up] = [texts, texts.toReversed()].map((column) =>
    Math.sign(createCompare(column, 'version', 'en')('v1.01', 'v1.1'))
  )
  assert.equal(down, up)
})

test('a wikilink sorts by its label', () => {
  const {value} = editBlock(toBlock(['[[a|Saw]]', 'Drill', '[[z|Awl]]']), {
    type: 'sortRows',
    column: 'a'
  })
  assert.deepEqual(
    JSON.parse(value).map(({a}) => a),
    ['[[z|Awl]]', 'Drill', '[[a|Saw]]']
  )
})

for (const up of [
  ...cases.up,
  ...cases.real,
  ...cases.more.filter((one) => !one.lang)
]) {
  test(`sortBy and sortRows, both ways: ${up.join(' | ')}`, () => {
    const last = up.filter((text) => /^(?:N\/A|TBD|--)$/.test(text))
    const down = [
      ...up.filter((text) => !last.includes(text)).toReversed(),
      ...last
    ]

    for (const [descending, expected, given] of [
      [false, up, up.toReversed()],
      [true, down, up]
    ]) {
      const {value} = editBlock(toBlock(given), {
        type: 'sortRows',
        column: 'a',
        descending
      })
      assert.deepEqual(
        JSON.parse(value).map(({a}) => a),
        expected
      )
      const {tree} = render(
        fence(
          `json:table sortBy=${descending ? '-' : ''}a`,
          toBlock(given).value
        )
      )
      assert.deepEqual(textRows(tree).slice(1).flat(), expected)
    }
  })
}

for (const {heading, values} of cases.told) {
  test(`a heading or a tag tells sortBy and sortRows the order: ${values.join(' | ')}`, () => {
    const json = (texts) =>
      JSON.stringify(texts.map((text) => ({[heading]: text})))
    const given = json(values.toReversed())
    const {value} = editBlock(
      {language: 'json', meta: '', value: given},
      {type: 'sortRows', column: heading}
    )
    assert.deepEqual(JSON.parse(value), JSON.parse(json(values)))
    assert.equal(
      render(fence(`json:table sortBy="${heading}"`, given)).html,
      render(fence('json:table', json(values))).html
    )
  })
}

test('the comparison is a total order on any mix of cells', () => {
  const known = [
    ...Object.values(orders)
      .flat()
      .flatMap((column) => column.split('|')),
    ...[...cases.up, ...cases.more, ...cases.real, ...cases.starts].flatMap(
      (one) => (one.lang ? one.values : one)
    )
  ]
  const cell = fc.oneof(
    fc.constantFrom(...known),
    joined([
      '1',
      '0',
      '12',
      '.',
      ',',
      '-',
      '/',
      ':',
      ' ',
      'e999',
      'k',
      'm',
      's',
      'v',
      'rc',
      'May',
      '2020',
      '$',
      'B',
      'G',
      'h',
      'Free',
      '∞',
      '±'
    ])
  )
  const property = fc.property(
    fc.array(cell, {minLength: 2, maxLength: 8}),
    fc.constantFrom('auto', 'number', 'version', 'text'),
    fc.constantFrom('en', 'de'),
    fc.constantFrom(1, -1),
    (texts, kind, lang, direction) => {
      const compare = createCompare(texts, kind, lang)
      const sign = (a, b) => Math.sign(compare(a, b, direction))
      const reversed = createCompare(texts.toReversed(), kind, lang)

      for (const a of texts) {
        for (const b of texts) {
          assert.ok(sign(a, b) === -sign(b, a))
          // The order in which the rows came does not matter.
          assert.ok(Math.sign(reversed(a, b, direction)) === sign(a, b))
          for (const c of texts)
            if (sign(a, b) <= 0 && sign(b, c) <= 0) assert.ok(sign(a, c) <= 0)
        }
      }
    }
  )
  holds(property, 600)
})

test.run()
