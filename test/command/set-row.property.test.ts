// A row of a long pipe table is changed without reading the others. That must give what reading them all does.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {markdownTable} from 'markdown-table'
import {test} from 'uvu'
import {
  changeInWhole,
  changeRow
} from '../../packages/table-block-service/dist/script/set-row.js'
import {changeWithoutOthers} from '../../packages/table-block-service/dist/script/skip-other-rows.js'
import {holds} from '../support/property.ts'

const rows = Array.from({length: 70}, (_, index) => [`row ${index}`, 'text'])
const names = [
  'ab',
  'AB',
  '**a**b',
  '[a](/u)b',
  '&#97;b',
  '`ab`',
  'a\\|b',
  'abc'
]

function attempt(change, ...words) {
  try {
    return change(...words)
  } catch (error) {
    return String(error)
  }
}

test('the quick path gives what the plain way does', () => {
  const property = fc.property(
    fc.array(
      fc.tuple(fc.integer({min: 45, max: 69}), fc.constantFrom(...names)),
      {maxLength: 2}
    ),
    fc.boolean(),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom('', '\n', '\n\nBelow\n'),
    fc.constantFrom('ab', 'ab', 'a|b', '**a**b', 'row 60'),
    fc.constantFrom(
      {cells: {B: 'x'}},
      {cells: {B: 'a text that is wider than its column'}},
      {cells: {B: 'text'}},
      {cells: {B: 'x'}, add: true},
      {delete: true}
    ),
    (own, alignDelimiters, ending, end, name, change) => {
      const all = own.reduce(
        (table, [at, text]) => table.with(at, [text, 'text']),
        rows
      )
      const page = (
        markdownTable([['A', 'B'], ...all], {alignDelimiters}) + end
      ).replaceAll('\n', ending)
      const options = {row: {A: name}, ...change}
      assert.deepEqual(
        attempt(changeRow, page, options),
        attempt(changeInWhole, page, options)
      )
    }
  )
  holds(property, 200)
})

test('the rows far from the change are not read', () => {
  const page = markdownTable([['A', 'B'], ...rows])
  const {text} = changeWithoutOthers(page, 'row 60', (short) => {
    assert.doesNotMatch(short, /row 55|row 65/)
    return changeInWhole(short, {row: {A: 'row 60'}, cells: {B: 'x'}})
  })
  assert.equal(text, page.replace('row 60 | text', 'row 60 | x   '))
})

test('a row is found after a cell that ends in an escaped backslash', () => {
  const page = markdownTable([['A', 'B'], ...rows], {alignDelimiters: false})
  const twice = page
    .replace('row 55 | text', 'a\\\\|b')
    .replace('65 | text', '65 | b')
  assert.throws(
    () => changeRow(twice, {row: {B: 'b'}, cells: {A: 'x'}}),
    /2 rows have/
  )
})

test.run()
