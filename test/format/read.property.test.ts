import assert from 'node:assert/strict'
import {parse as parseCsv} from 'csv-parse/sync'
import fc from 'fast-check'
import {test} from 'uvu'
import {stringify} from 'yaml'
import {cases} from '../support/cases.ts'
import {holds, joined, markdownPieces} from '../support/property.ts'
import {build, count, fence, render} from '../support/render.ts'

const text = fc.oneof(
  joined([...markdownPieces, '|', '\n', '\t', '<<', '%']),
  fc.string({unit: 'binary'})
)
const recordsOf = fc
  .uniqueArray(text, {minLength: 1, maxLength: 4})
  .chain((keys) =>
    fc.tuple(
      fc.constant(keys),
      fc.array(fc.tuple(...keys.map(() => text)), {minLength: 1, maxLength: 4})
    )
  )
  // Markdown itself replaces NUL, and a fence cannot hold its own closing line.
  .filter((table) => !/\\u0000|~{8}/.test(JSON.stringify(table)))

const toMaps = (keys, rows) =>
  rows.map((row) => new Map(keys.map((key, index) => [key, row[index]])))
const quoted = (type) => (keys, rows) =>
  stringify(toMaps(keys, rows), {defaultKeyType: type, defaultStringType: type})
const toJson = (keys, rows) =>
  `[${rows.map((row) => `{${keys.map((key, index) => `${JSON.stringify(key)}:${JSON.stringify(row[index])}`).join()}}`).join()}]`

const writers = [
  ['yaml', 'double-quoted YAML', quoted('QUOTE_DOUBLE')],
  ['yaml', 'single-quoted YAML', quoted('QUOTE_SINGLE')],
  ['json', 'JSON', toJson],
  ['js', 'JSON in a JS block', toJson]
]

for (const [language, name, write] of writers) {
  test(`records written as ${name} keep their text`, () => {
    const property = fc.property(recordsOf, ([keys, rows]) => {
      const {tree, messages} = build(
        fence(`${language}:table markdown=false`, write(keys, rows))
      )
      const shown = (value) => value.trimEnd().replaceAll(/\r\n?/g, '\n')
      assert.deepEqual(messages, [])
      assert.deepEqual(
        plainRows(tree),
        [keys, ...rows].map((row) => row.map(shown))
      )
    })
    holds(property, 150)
  })
}

test('damage to a block gives a table or a message with a place', () => {
  const blocks = cases.flatMap(({markdown}) => {
    const [, tag, body] =
      /^```(\w+:table(?: .*)?)\n([^]+?)\n```\n$/.exec(markdown) ?? []
    return body ? [[tag, body]] : []
  })
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(4),
    joined(
      [
        ...markdownPieces,
        '\n',
        '\n  ',
        '\t',
        '|',
        '&a ',
        '*a',
        '<<: ',
        '? ',
        '!!map '
      ],
      2
    )
  )

  const property = fc.property(
    fc.constantFrom(...blocks),
    fc.array(damage, {minLength: 1, maxLength: 4}),
    ([tag, body], edits) => {
      const damaged = edits.reduce((value, [at, removed, added]) => {
        const index = at % (value.length + 1)
        return value.slice(0, index) + added + value.slice(index + removed)
      }, body)
      const {tree, messages} = render(fence(tag, damaged))

      assert.ok(count('table', tree) > 0 || messages.some(({fatal}) => fatal))

      for (const {line, column, ruleId} of messages) {
        assert.ok(
          ruleId &&
            column >= 1 &&
            line >= 1 &&
            line <= damaged.split('\n').length + 2
        )
      }
    }
  )
  holds(property, 1000)
})

test('CSV is split as `csv-parse` splits it', () => {
  const field = fc.oneof(
    joined(['a', 'b c', 'é', '5"', ';'], 3),
    joined(['a', ',', '\n', '""', ' b'], 4).map((inner) => `"x${inner}x"`)
  )
  const rows = fc.array(fc.tuple(field, field), {minLength: 1, maxLength: 4})

  holds(
    fc.property(rows, fc.constantFrom('\n', '\r\n'), (lines, ending) => {
      const csv = lines.map((line) => ['k', ...line, 'z'].join()).join(ending)
      const {tree} = build(fence('csv:table markdown=false', 'sep=,\n' + csv))
      assert.deepEqual(plainRows(tree), parseCsv(csv, {relax_quotes: true}))
    }),
    300
  )
})

function plainRows(tree) {
  return tree.children[0].children
    .flatMap((section) => section.children)
    .map((row) =>
      row.children.map((cell) =>
        cell.children.map(({value = '\n'}) => value).join('')
      )
    )
}

test.run()
