// Rounding and summing, against `Intl`, which takes a number's digits as text, and against plain BigInt.
import assert from 'node:assert/strict'
import process from 'node:process'
import fc from 'fast-check'
import {editBlock} from 'table-block'
import {test} from 'uvu'
import {createFolder, root, succeed} from '../support/install.ts'
import {holds} from '../support/property.ts'
import {fence, gfm, render, textRows} from '../support/render.ts'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import {visit} from 'unist-util-visit'

/** Thousandths, with many that end in a half. */
const thousandths = fc.oneof(
  fc.bigInt({min: -(10n ** 25n), max: 10n ** 25n}),
  fc.bigInt({min: -2000n, max: 2000n}).map((value) => value * 5n)
)
const spell = (value) =>
  (value < 0n ? '-' : '') +
  String(value < 0n ? -value : value)
    .padStart(4, '0')
    .replace(/\d{3}$/, '.$&')
const cells = (column, values) =>
  textRows(
    render(
      fence(
        'json:table',
        JSON.stringify({
          headers: {a: column},
          contents: values.map((a) => ({a}))
        })
      )
    ).tree
  )
    .slice(1)
    .flat()

test('a format rounds by the digits', () =>
  holds(
    fc.property(
      thousandths,
      fc.constantFrom('0', '0.00', '0,0.0', '0.0%', '0%'),
      (value, format) => {
        const decimals = /\.(0+)/.exec(format)?.[1].length ?? 0
        const expected = new Intl.NumberFormat('en', {
          maximumFractionDigits: decimals,
          minimumFractionDigits: decimals,
          signDisplay: 'negative',
          style: format.endsWith('%') ? 'percent' : 'decimal',
          useGrouping: format.includes(',')
        }).format(spell(value))
        assert.deepEqual(cells({format}, [spell(value)]), [expected])
      }
    ),
    200
  ))

test('a sum is exact', () =>
  holds(
    fc.property(fc.array(thousandths, {minLength: 1}), (values) => {
      assert.equal(
        cells({total: 'sum'}, values.map(spell)).at(-1),
        spell(values.reduce((a, b) => a + b))
      )
    }),
    100
  ))

test('the machine’s locale and time zone change nothing', () => {
  const cwd = createFolder({
    'a.md': fence(
      'yaml:table sortBy=b',
      "a: {format: '0,0.0'}\nb: b\n---\n- {a: 1234.5, b: 02/01/2020}\n- {a: 2, b: 01/03/2020}"
    )
  })
  const [one, other] = [
    {LC_ALL: 'en_US.UTF-8', TZ: 'UTC'},
    {LC_ALL: 'ar_EG.UTF-8', TZ: 'Pacific/Kiritimati'}
  ].map(
    (env) =>
      succeed(
        process.execPath,
        [`${root}packages/table-block-cli/dist/bin.js`, 'render', 'a.md'],
        {cwd, env}
      ).stdout
  )
  assert.match(one, /2\.0[^]*1,234\.5/)
  assert.equal(other, one)
})

test('a formatted cell sorts by the value behind it', () => {
  const {html} = render(
    fence('yaml:table sortable', 'a: {format: compact}\n---\n- a: 1234')
  )
  assert.match(html, /data-table-block-value="1234">1\.2K/)
})

test('renaming a column keeps the format in a template', () => {
  const {value} = editBlock(
    {language: 'yaml', value: "a: {template: '{a|bytes}'}\n---\n- a: 1"},
    {type: 'renameColumn', column: 'a', to: 'size'}
  )
  assert.match(value, /\{size\|bytes\}/)
})

test('a block with no rows is written back as it was typed, also after a plugin', () => {
  const page = '```csv:table empty=None\na,b\n```\n'
  const shout = () => (tree) =>
    visit(tree, 'text', (node) => void (node.value += '!'))
  assert.equal(
    String(
      gfm().use([remarkTableBlock, shout, remarkStringify]).processSync(page)
    ),
    page
  )
})

test.run()
