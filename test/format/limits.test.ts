import assert from 'node:assert/strict'
import process from 'node:process'
import {test} from 'uvu'
import {execute} from '../support/install.ts'
import {build, fence} from '../support/render.ts'

const lines = (length, line) =>
  Array.from({length}, (_, index) => line(index)).join('\n')
const deep = (open, close) => open.repeat(50_000) + '1' + close.repeat(50_000)

const hostile = {
  'an alias bomb': [
    'limits.cells',
    'yaml',
    '- a: &n0 [x, x]\n' +
      lines(9, (n) => `- a: &n${n + 1} [${`*n${n}, `.repeat(10)}]`)
  ],
  'an alias bomb of text': [
    'limits.size',
    'yaml',
    `- a: &n ${'x'.repeat(100_000)}\n` + lines(500, () => '- a: *n')
  ],
  'a circular alias': ['depth limit', 'yaml', '- &r {a: [*r, 1]}'],
  'records that each have a key of their own': [
    'limits.cells',
    'yaml',
    lines(5000, (n) => `- key${n}: 1`)
  ],
  'deep JSON lists': ['limits.depth', 'json', `[{"a": ${deep('[', ']')}}]`],
  'deep JSON objects': ['limits.depth', 'json', `[${deep('{"a": ', '}')}]`],
  'deep YAML brackets': ['limits.depth', 'yaml', `- a: ${deep('[', ']')}`],
  'deep YAML braces': ['limits.depth', 'yaml', `- ${deep('{a: ', '}')}`],
  'deep YAML dashes': ['limits.depth', 'yaml', deep('- ', '')]
}

for (const [name, [limit, language, body]] of Object.entries(hostile)) {
  test(`${name}: refused within a heap of 512 MB`, () => {
    const {status, stdout, stderr} = execute(
      process.execPath,
      [
        '--max-old-space-size=512',
        'packages/table-block-cli/dist/bin.js',
        'render'
      ],
      {input: fence(`${language}:table`, body) + '\nAfter'}
    )
    assert.equal(status, 1)
    assert.match(stderr, /^<stdin>:\d+:\d+: error: .* \(limit-\w+\)\n/)
    assert.ok(stderr.includes(limit), stderr)
    assert.ok(stdout.endsWith('<p>After</p>\n'))
  })
}

const atLimit = [
  ['size', 8, 'csv', 'a\n語語'],
  ['cells', 4, 'csv', 'a,b\n1,2\n3,4'],
  ['cells', 3, 'yaml', '- a: [x, y]'],
  ['cells', 3, 'yaml', '- a: |\n    ```csv:table\n    a,b\n    1,2\n    ```'],
  ['depth', 3, 'json', '[{"a": {"b": [1]}}]'],
  ['depth', 2, 'yaml', '- a: |\n    ```csv:table\n    a\n    ```']
]

for (const [name, most, language, body] of atLimit) {
  test(`${JSON.stringify(body)} needs limits.${name} to be ${most}`, () => {
    const rules = (limit) =>
      build(fence(`${language}:table`, body), {
        limits: {[name]: limit}
      }).messages.map(({ruleId}) => ruleId)
    assert.deepEqual(rules(most), [])
    assert.deepEqual(rules(most - 1), [`limit-${name}`])
  })
}

test('with a depth limit beyond the stack, there is still a message', () => {
  for (const language of ['json', 'yaml']) {
    const {messages} = build(fence(`${language}:table`, deep('[', ']')), {
      limits: {depth: 1_000_000}
    })
    assert.equal(messages[0].ruleId, 'limit-depth')
  }
})

test('a group’s heading spans 1,000 columns at most', () => {
  const rules = (width) => {
    const names = Array.from({length: width}, (_, index) => `c${index}`)
    const headers = Object.fromEntries(
      names.map((name) => [name, {group: 'G'}])
    )
    return [
      fence('csv:table groupBy=g', `g,${names.join()}\nG,1`),
      fence('json:table', JSON.stringify({headers, contents: []}))
    ].flatMap((markdown) => build(markdown).messages.map(({ruleId}) => ruleId))
  }

  assert.deepEqual(rules(1000), [])
  assert.deepEqual(rules(1001), ['span', 'span'])
})

test.run()
