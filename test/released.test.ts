// `released/version-1.md` was written by version 1 of the format, in each language.
// `released/version-1.html` is how that version rendered it.
import assert from 'node:assert/strict'
import {test} from 'uvu'
import {tablesOf} from './support/compare.ts'
import {readText} from './support/docs.ts'
import {render} from './support/render.ts'

test('blocks that version 1 wrote read as they did', () => {
  const {html, messages} = render(readText('test/released/version-1.md'))
  assert.deepEqual(messages, [])
  assert.deepEqual(
    tablesOf(html),
    tablesOf(readText('test/released/version-1.html'))
  )
})

test.run()
