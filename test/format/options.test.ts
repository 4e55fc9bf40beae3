import assert from 'node:assert/strict'
import {mock} from 'node:test'
import astroTableBlock from 'astro-table-block'
import rehypeTableBlock from 'rehype-table-block'
import remarkTableBlock from 'remark-table-block'
import remarkTableBlockConvert from 'remark-table-block/convert'
import remarkLintTableBlock from 'remark-table-block/lint'
import {unified} from 'unified'
import {test} from 'uvu'
import {build, fence, summarize} from '../support/render.ts'

const faulty = {
  path: 'tools.md',
  value: fence('yaml:table', '- a: see\n  b: |') + fence('yaml:table', 'a: 1')
}

function logged(options) {
  const warn = mock.method(console, 'warn', () => {})

  try {
    const {messages} = build(faulty, options)
    assert.deepEqual(summarize(messages), ['3:6 empty-scalar', '6:1 shape'])
    return warn.mock.calls.map(({arguments: [line]}) => line)
  } finally {
    warn.mock.restore()
  }
}

test('by default, messages are only on the file', () => {
  assert.deepEqual(logged({}), [])
})

test("report: 'log' also prints each", () => {
  const [first, second] = logged({report: 'log'})
  assert.match(
    first,
    /^tools\.md:3:6: warning: A lone `\|`.* \(empty-scalar\)$/
  )
  assert.match(second, /^tools\.md:6:1: error: The block is a lone mapping/)
})

test('a guess is printed, and fails no build', () => {
  const warn = mock.method(console, 'warn', () => {})
  build(fence('yaml:table', '- a: the # key') + fence('yaml:tabel', ''), {
    report: 'throw'
  })
  const rules = warn.mock.calls.map(
    ({arguments: [line]}) => /\(([\w-]+)\)$/.exec(line)[1]
  )
  warn.mock.restore()
  assert.deepEqual(rules, ['hash-comment', 'tag'])
})

test("report: 'throw' fails on any, and names all", () => {
  assert.throws(
    () => build(faulty, {report: 'throw'}),
    /tools\.md:3:6: warning: .*\ntools\.md:6:1: error/
  )
  assert.throws(
    () => build(fence('yaml:table', '- a: |'), {report: 'throw'}),
    /empty-scalar/
  )
  assert.deepEqual(
    build(fence('yaml:table', '- a: b'), {report: 'throw'}).messages,
    []
  )
})

const wrong = [
  [
    remarkTableBlock,
    {reprot: 'log'},
    /Unknown option `reprot`, did you mean `report`/
  ],
  [
    remarkTableBlock,
    {report: true},
    /option `report`, expected 'message', 'log', 'fail-build' or 'throw'/
  ],
  [
    remarkTableBlock,
    {defaultLanguage: 'toml'},
    /"toml" for option `defaultLanguage`/
  ],
  [
    remarkTableBlock,
    {languageMappings: {yaml: 'a b'}},
    /`languageMappings.yaml`/
  ],
  [remarkTableBlock, {limits: {cells: 0}}, /`limits.cells`/],
  [remarkTableBlock, 'yaml', /for the options, expected an object/],
  [remarkTableBlockConvert, {}, /Missing option `to`/],
  [
    remarkTableBlockConvert,
    {to: 'block', language: 'toml'},
    /option `language`/
  ],
  [
    remarkTableBlockConvert,
    {to: 'block', language: 'js', languageMappings: {js: []}},
    /no tag to write js/
  ],
  [remarkLintTableBlock, {maxPipeWidth: '80'}, /option `maxPipeWidth`/],
  [remarkLintTableBlock, ['loud'], /severity "loud"/],
  [rehypeTableBlock, {styles: {tr: {}}}, /Unknown option `styles.tr`/],
  [rehypeTableBlock, {styles: {td: {color: 'red;'}}}, /`styles.td.color`/],
  [rehypeTableBlock, {wrapper: {label: ''}}, /`wrapper.label`/],
  [rehypeTableBlock, {allowedProperties: 'color'}, /`allowedProperties`/],
  [astroTableBlock, {wrapper: 1}, /astro-table-block: .*`wrapper`/]
]

for (const [plugin, options, expected] of wrong) {
  test(`${plugin.name} throws at set-up for ${JSON.stringify(options)}`, () => {
    assert.throws(() => unified().use(plugin, options).freeze(), expected)
  })
}

test.run()
