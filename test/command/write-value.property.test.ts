// A value that is written as it was typed must be what its nodes would give.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {createText} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {test} from 'uvu'
import {
  rewriteValue,
  writeValue
} from '../../packages/table-block-service/dist/sync/cells/write-value.js'
import {holds, joined} from '../support/property.ts'

const usual = [
  'a',
  'é',
  ' ',
  ' ',
  '`c`',
  '`<{|\\`',
  '[l](/u)',
  '[a b](https://a.example/b_c#d)',
  '[l](#x)',
  'https://a.example/b'
]
const signs = [
  ...'`[]()!#%"\'+,-./:;=>?@^|}w1_'.split(''),
  'ww.',
  '//',
  '- ',
  'a@b.example',
  'import ',
  '\u00A0',
  '\u3000'
]

test('the quick path gives what the plain way does', () => {
  const property = fc.property(
    fc.oneof(
      joined([...usual, ...usual, ...signs], 5),
      joined(signs, 3).map((end) => 'http://a' + end),
      joined(signs, 3).map((inner) => `[${inner}](/${inner})`)
    ),
    fc.constantFrom(undefined, true, false),
    (value, markdown) => {
      // A value with no mark is neither parsed nor escaped.
      fc.pre(/[[`]|:\/\//.test(value))
      const text = createText(value, {start: 0, end: 0})
      const writing = {
        labels: new Set(),
        markdown,
        refuse() {},
        tags: createTags({})
      }
      assert.equal(writeValue(text, writing), rewriteValue(text, writing))
    }
  )
  holds(property, 2000)
})

test.run()
