import assert from 'node:assert/strict'
import remarkLint from 'remark-lint'
import remarkTableBlock from 'remark-table-block'
import remarkLintTableBlock from 'remark-table-block/lint'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {cases} from '../support/cases.ts'
import {build, fence, gfm} from '../support/render.ts'

async function lint(markdown, ...plugins) {
  const file = new VFile(markdown)
  const processor = gfm().use(remarkLint).use(plugins)
  const tree = await processor.run(processor.parse(file), file)
  return {tree, messages: file.messages}
}

async function reasons(markdown, options = {}) {
  const {messages} = await lint(markdown, [remarkLintTableBlock, options])
  return messages.map(({line, reason}) => `${line}: ${reason}`)
}

const faulty =
  fence('yaml:table', '- a: b # c') + '\n' + fence('yaml:table', 'a: 1')

test('it reports what the plugin would, and leaves the tree alone', async () => {
  const places = (messages) =>
    messages.map(({line, column, reason}) => [line, column, reason])

  for (const {markdown, options} of cases) {
    const {tree, messages} = await lint(markdown, [
      remarkLintTableBlock,
      options
    ])
    assert.deepEqual(
      places(messages),
      places(build(markdown, options).messages)
    )
    assert.deepEqual(tree, gfm().parse(markdown))
  }
})

test('it takes remark-lint’s severities', async () => {
  const fatality = async (config) =>
    (await lint(faulty, [remarkLintTableBlock, config])).messages.map(
      ({fatal, source, ruleId}) => `${source}:${ruleId} ${fatal}`
    )

  assert.deepEqual(
    await fatality(undefined),
    Array(2).fill('remark-lint:table-block false')
  )
  assert.deepEqual(
    await fatality(['error', {}]),
    Array(2).fill('remark-lint:table-block true')
  )
  assert.deepEqual(
    await fatality(2),
    Array(2).fill('remark-lint:table-block true')
  )
  assert.deepEqual(await fatality('off'), [])
})

test('comments turn it off', async () => {
  assert.deepEqual(
    await reasons('<!--lint disable table-block-->\n\n' + faulty),
    []
  )
  assert.equal(
    (await reasons('<!--lint ignore table-block-->\n\n' + faulty)).length,
    1
  )
})

test('beside the plugin, in either order, nothing is reported twice', async () => {
  const markdown = faulty + fence('yaml:table', '- Name: a\n- Nmae: b')

  for (const plugins of [
    [remarkTableBlock, remarkLintTableBlock],
    [remarkLintTableBlock, remarkTableBlock]
  ]) {
    const {messages} = await lint(markdown, ...plugins)
    assert.deepEqual(
      messages.map(({line}) => line).toSorted((a, b) => a - b),
      [2, 6, 10]
    )
  }
})

test('a key that looks like a misspelling', async () => {
  const [reason, other] = await reasons(
    fence('yaml:table', '- Descripton: a\n- Description: b\n- Description: c')
  )
  assert.match(
    reason,
    /^2: The key `Descripton` .* misspelling of `Description`/
  )
  assert.equal(other, undefined)
})

test('near keys that are meant', async () => {
  for (const body of [
    '- Q1: a\n- Q2: b',
    '- {Width: a, Widths: b}\n- Width: c',
    '- min: a\n- max: b',
    'Name:\nNmae:\n---\n- Name: a\n- Nmae: b'
  ]) {
    assert.deepEqual(await reasons(fence('yaml:table', body)), [])
  }
})

test('standardYaml reports what other parsers would refuse', async () => {
  const markdown = fence(
    'yaml:table',
    '- a: [home](/)\n  b: "[home](/)"\n  c: *star'
  )
  assert.deepEqual(await reasons(markdown), [])
  assert.deepEqual(await reasons(markdown, {standardYaml: true}), [
    '2: Other YAML parsers refuse or misread `[home](/)`. Put it in quotes.',
    '4: Other YAML parsers refuse or misread `*star`. Put it in quotes.'
  ])
})

test('maxPipeWidth reports pipe tables by display width', async () => {
  const markdown = 'Text\n\n| a |\n| - |\n| 語語語 |\n'
  assert.deepEqual(await reasons(markdown), [])
  assert.deepEqual(await reasons(markdown, {maxPipeWidth: 10}), [])
  assert.match(
    (await reasons(markdown, {maxPipeWidth: 9}))[0],
    /^3: This pipe table is 10 columns wide/
  )
})

test('one space before a `#` may cut a value short', async () => {
  const markdown = fence(
    'yaml:table',
    '- a: Press the # key\n  b: 1  # meant\n  c: "1" # meant'
  )
  assert.deepEqual(
    (await reasons(markdown)).map((reason) => reason.slice(0, 13)),
    ['2: YAML reads']
  )
})

test('a comment after Markdown that YAML cannot read is shown', async () => {
  assert.match(
    String(await reasons(fence('yaml:table', '- a: [x](y)  # why'))),
    /all of its line is shown/
  )
})

test('standardYaml reports each slip that is read as meant', async () => {
  const slips = [
    'a: b\n\n    c',
    'a:\n    - b: c',
    '{a: 1,200}',
    'a: {b, c}',
    'a: {{ b }}',
    'a: [[b]]',
    'a: &str',
    'a: #fff',
    'a: see #12'
  ]

  for (const slip of slips) {
    const markdown = fence('yaml:table', '- ' + slip)
    assert.deepEqual(await reasons(markdown), [])
    assert.match(
      String(await reasons(markdown, {standardYaml: true})),
      /^\d: Other YAML parsers/,
      slip
    )
  }
})

test.run()
