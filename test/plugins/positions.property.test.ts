import assert from 'node:assert/strict'
import fc from 'fast-check'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {stringify} from 'yaml'
import {cases} from '../support/cases.ts'
import {holds} from '../support/property.ts'
import {build, fence} from '../support/render.ts'

function assertOrdered(tree) {
  visit(tree, ({children = [], type}) => {
    const offsets = children.flatMap(({position}) =>
      position ? [position.start.offset, position.end.offset] : []
    )
    assert.deepEqual(
      offsets,
      offsets.toSorted((a, b) => a - b),
      type
    )
  })
}

test('siblings are in order in every case', () => {
  for (const {markdown, options} of cases)
    assertOrdered(build(markdown, options).tree)
})

const shuffled = (entries) =>
  fc
    .shuffledSubarray(entries, {minLength: entries.length})
    .map(Object.fromEntries)
const value = fc.constantFrom(
  'plain',
  '',
  'one **mark** two',
  'say "so" and it\'s \\* **mark** é\u0007 end',
  'wrapped over many words so that it has to be folded **mark** at some point',
  'one\n\n- two **mark**\n',
  '```csv:table\nx,y\n1,2\n```\n',
  ['x', '**mark**'],
  {k: 'v', l: '**mark**'},
  [{k: 1, l: 2}, {l: 3}]
)
const record = fc
  .array(value, {minLength: 2, maxLength: 2})
  .chain(([a, b]) =>
    fc.shuffledSubarray(Object.entries({a, b, g: 'G'}), {minLength: 1})
  )
  .map(Object.fromEntries)
const block = fc
  .record(
    {
      contents: fc.array(record, {minLength: 1, maxLength: 3}),
      caption: fc.constant('A **mark**'),
      footer: record,
      groupBy: fc.constant('g'),
      headers: shuffled(
        Object.entries({a: {group: 'H', width: 4}, b: 'B', g: 'G'})
      )
    },
    {requiredKeys: ['contents']}
  )
  .chain((fields) => shuffled(Object.entries(fields)))
const writers = [
  (data) => fence('yaml:table', stringify(data, {lineWidth: 40})),
  (data) =>
    fence('yaml:table', stringify(data, {defaultStringType: 'QUOTE_DOUBLE'})),
  (data) => fence('json:table', JSON.stringify(data)),
  (data) => fence('json:table', JSON.stringify(data, undefined, 2))
]

test('siblings are in order, and text keeps its place, whatever the order of keys', () => {
  const property = fc.property(
    block,
    fc.constantFrom(...writers),
    (data, write) => {
      const markdown = write(data)
      const {tree} = build(markdown)
      assertOrdered(tree)

      visit(tree, 'strong', ({position: {start, end}}) => {
        assert.equal(markdown.slice(start.offset, end.offset), '**mark**')
      })
    }
  )
  holds(property, 400)
})

for (const [tag, body] of [
  ['csv:table', 'a\n`c` <t> **mark**'],
  ['yaml:table', '- a: `c` <t> **mark**'],
  ['yaml:table', '- a: |\n    <t> is\n    **mark**']
]) {
  test(`text keeps its place after a loose tag, in ${JSON.stringify(body)}`, () => {
    const markdown = fence(tag, body)
    const places = []
    visit(build(markdown).tree, 'strong', ({position: {start, end}}) => {
      places.push(markdown.slice(start.offset, end.offset))
    })
    assert.deepEqual(places, ['**mark**'])
  })
}

test.run()
