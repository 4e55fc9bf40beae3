import assert from 'node:assert/strict'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {count, htmlRows, render} from '../support/render.ts'

for (const expected of cases) {
  test(expected.name, () => check(expected, expected.markdown))
  test(`${expected.name}, with CRLF`, () =>
    check(expected, expected.markdown.replaceAll('\n', '\r\n')))
}

function check({options, rows, select = {}, warning, error, says}, markdown) {
  const {tree, html, messages} = render(markdown, options)
  const [first] = messages

  if (error) {
    assert.equal(first?.fatal, true)
    if (error !== true) assert.equal(first.line, error)
    assert.equal(count('.table-block-error > p + pre > code', tree), 1)
  } else {
    assert.deepEqual(
      messages.map(({line, fatal, reason}) => [
        line,
        fatal,
        line === warning || reason
      ]),
      warning ? [[warning, false, true]] : []
    )
  }

  if (first)
    assert.ok(
      first.source === 'remark-table-block' && first.ruleId && first.column
    )
  if (says) assert.ok(first.reason.includes(says), first.reason)
  if (rows)
    assert.deepEqual(
      JSON.parse(JSON.stringify(htmlRows(tree)).replaceAll('\\r', '')),
      rows
    )
  assert.doesNotMatch(html, /data-table-block-style/)

  for (const [selector, expected] of Object.entries(select)) {
    assert.equal(count(selector, tree), expected, `${selector} in ${html}`)
  }
}

test.run()
