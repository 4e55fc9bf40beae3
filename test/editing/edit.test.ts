import assert from 'node:assert/strict'
import {editBlock, EditError, readBlock} from 'table-block'
import {test} from 'uvu'
import {parse} from 'yaml'
import {readText} from '../support/docs.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {build, count, fence, parseHtml, textRows} from '../support/render.ts'

for (const {name, language = 'yaml', meta, value, change, ...expected} of parse(
  readText('test/editing/cases.yaml')
)) {
  test(name, () => {
    const edit = () => editBlock({language, meta, value}, change)
    if (expected.code)
      return assert.throws(
        edit,
        (error) => error instanceof EditError && error.code === expected.code
      )
    assert.deepEqual(
      [edit().value, edit().meta],
      [expected.after, expected.afterMeta ?? meta]
    )
  })
}

/** The second record of each is broken. */
const broken = [
  ['yaml', '- a: 1\n- a: [2,\n    3\n- a: 3'],
  ['yaml', '- a: 1\n- a: 2\n\tb: 2\n- a: 3'],
  ['yaml', '- a: 1\n- half typed\n- a: 3'],
  ['yaml', 'a: a\n---\n- a: 1\n- a: 2\n  b:2\n- a: 3'],
  ['yaml', 'contents:\n  - a: 1\n  - a: 2\n    a: 2\n  - a: 3\nid: x'],
  ['yaml', '- a: 1\n- a: {value: 2, colspan: 5}\n- a: 3'],
  ['json', '[\n  {"a": 1},\n  {"a": "2},\n  {"a": 3}\n]'],
  ['json', '[\n  {"a": 1},\n  {"a": 2}\n  {"a": 3}\n]'],
  [
    'json',
    '{\n  "contents": [{\n    "a": 1\n  }, {\n    "a":\n  }, {\n    "a": 3\n  }]\n}'
  ],
  ['js', '[{a: 1},\n {a: two()},\n {a: 3}]'],
  ['csv', 'a\n1\n"2\n3']
]

for (const [language, value] of broken) {
  test(`${JSON.stringify(value)}: editors lose one row, and builds refuse the block`, () => {
    const {rows, problems} = readBlock({language, value})
    assert.deepEqual(
      rows.map(({cells, error}) => (error ? 'error' : cells[0].text)),
      ['1', 'error', '3']
    )
    assert.deepEqual(
      problems.map(({fatal}) => fatal),
      [true]
    )

    const markdown = fence(`${language}:table`, value)
    const preview = parseHtml(
      createMarkdownIt(versions[15], {recover: true}).render(markdown)
    )
    assert.deepEqual(
      textRows(preview).map(([text]) => text.slice(0, 20)),
      ['a', '1', rows[1].error.slice(0, 20), '3']
    )
    assert.equal(count('td.table-block-error', preview), 1)
    assert.equal(build(markdown).tree.children[0].type, 'tableBlockError')
    assert.doesNotMatch(
      createMarkdownIt(versions[15]).render(markdown),
      /<table/
    )
  })
}

test('an error outside the records gives no rows', () => {
  for (const value of ['a: A\na: B\n---\n- a: 1', '- [a, "b\n- [1, 2]']) {
    const {rows, problems} = readBlock({language: 'yaml', value})
    assert.deepEqual([rows, problems[0].fatal], [[], true])
  }
})

test.run()
