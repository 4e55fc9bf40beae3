import assert from 'node:assert/strict'
import fc from 'fast-check'
import {test} from 'uvu'
import {readJs} from '../../packages/table-block/dist/languages/js/read-js.js'
import {readJson} from '../../packages/table-block/dist/languages/js/read-json.js'
import {createQuietReading} from '../../packages/table-block/dist/read/data.js'
import {holds} from '../support/property.ts'

const reading = createQuietReading(undefined, {warn: assert.fail})

test('the short cut reads JSON as the reader of JS does', () => {
  const property = fc.property(
    fc.jsonValue({maxDepth: 3, stringUnit: 'binary'}),
    fc.oneof(fc.jsonValue({maxDepth: 3}), fc.string()),
    fc.constantFrom('', ' ', '\t', '\r\n'),
    (a, b, indent) => {
      const source = indent + JSON.stringify([a, b], undefined, indent) + indent
      assert.deepEqual(readJson(source, reading), readJs(source, reading))
    }
  )
  holds(property, 500)
})

test('it keeps the spelling of numbers, and decodes escapes', () => {
  const source = String.raw`{"a" : [1.50, -0, 1E+3, true], "\u0062": "\/\\"}`
  assert.deepEqual(readJson(source, reading), readJs(source, reading))
})

test('it leaves all else to that reader', () => {
  for (const source of [
    '',
    '[1,]',
    '{a: 1}',
    '{"a": 1, "a": 2}',
    '[1] // c',
    '['.repeat(999) + ']'.repeat(999)
  ])
    assert.equal(readJson(source, reading), undefined)
})

test.run()
