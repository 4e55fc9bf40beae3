import assert from 'node:assert/strict'
import stringWidth from 'string-width'
import {createWidthOf} from 'table-block/internal'
import {test} from 'uvu'

test('a character is as wide as the library says, also where that is not asked', () => {
  const widthOf = createWidthOf()

  for (let code = 0; code < 0x2400; code++) {
    const text = 'a' + String.fromCodePoint(code)
    assert.equal(widthOf(text), stringWidth(text), code.toString(16))
  }
})

test.run()
