import assert from 'node:assert/strict'
import {codeToTableBlock} from 'mdast-util-table-block'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {build, fence, gfm} from '../support/render.ts'

function find(tree, type) {
  const nodes = []
  visit(tree, type, (node) => void nodes.push(node))
  return nodes
}

/** The source of each node of `type`, after a check that lines and columns agree with offsets. */
function sources(markdown, type) {
  return find(build(markdown).tree, type).map(({position: {start, end}}) => {
    for (const {line, column, offset} of [start, end]) {
      const lines = markdown.slice(0, offset).split('\n')
      assert.deepEqual([line, column], [lines.length, lines.at(-1).length + 1])
    }

    return markdown.slice(start.offset, end.offset)
  })
}

const outline = (node) =>
  node.value ?? {[node.data?.hName ?? node.type]: node.children?.map(outline)}

test('a block becomes typed nodes that name their elements', () => {
  const [block] = build(fence('yaml:table caption=C', '- A: "*b*"')).tree
    .children
  const types = []
  visit(block, ({type}) => void types.push(type.replace('tableBlock', '')))

  assert.equal(
    types.join(' '),
    ' Caption text Section Row Cell text Section Row Cell emphasis text'
  )
  assert.deepEqual(outline(block), {
    table: [
      {caption: ['C']},
      {thead: [{tr: [{th: ['A']}]}]},
      {tbody: [{tr: [{td: [{emphasis: ['b']}]}]}]}
    ]
  })
})

test('nodes are plain JSON, with no `hChildren`, and with a position', () => {
  for (const {markdown, options, name} of cases) {
    const {tree} = build(markdown, options)
    assert.deepEqual(JSON.parse(JSON.stringify(tree)), tree, name)
    visit(tree, ({type, data, position}) => {
      assert.equal(data?.hChildren, undefined)
      assert.ok(position || !type.startsWith('tableBlock'), `${name}: ${type}`)
    })
  }
})

const exact = {
  'a plain scalar': fence('yaml:table', '- a: one **b** two'),
  'text that YAML refuses': fence('yaml:table', '- z: [x](y)\n  a: **b**: two'),
  'a quoted scalar': fence('yaml:table', '- a: "one **b**"'),
  'a literal scalar': fence('yaml:table', '- a: |\n    one\n\n    - two **b**'),
  'a heading': fence('yaml:table', '- A **b**: 1'),
  'a caption on the fence line': fence('csv:table caption="A **b**"', 'a\n1'),
  JSON: fence('json:table', '[{"a": "one **b**"}]'),
  'a template': fence('js:table', '[{a: `one\n\n**b**`}]'),
  CSV: fence('csv:table', 'a,b\n1,"one, **b**"'),
  'a nested block': fence(
    'yaml:table',
    '- a: |\n    ```csv:table\n    a\n    x **b**\n    ```'
  )
}

for (const [name, markdown] of Object.entries(exact)) {
  test(`positions are exact in ${name}`, () => {
    const inContainers =
      '> - x\n>\n' + markdown.replaceAll(/^(?=.|\n)/gm, '>   ')

    for (const text of [
      markdown,
      inContainers,
      inContainers.replaceAll('\n', '\r\n')
    ]) {
      assert.deepEqual(sources(text, 'strong'), ['**b**'])
    }
  })
}

test('escapes and folded lines do not hide a place', () => {
  assert.deepEqual(
    sources(fence('yaml:table', '- a: "\\t**b** c"'), 'strong'),
    ['**b**']
  )
  assert.deepEqual(
    sources(fence('yaml:table', '- a: one\n    **b**'), 'strong'),
    ['**b**']
  )
})

test('a later plugin’s message points at the cell’s line', () => {
  const processor = gfm()
  const {tree} = build(
    '# T\n\n' + fence('yaml:table', '- a: 1\n- a: [dead](/gone)'),
    {},
    processor
  )
  assert.deepEqual(find(tree, 'link')[0].position.start, {
    line: 5,
    column: 6,
    offset: 36
  })
})

test('codeToTableBlock reads a bare node, and leaves other code alone', () => {
  const tree = gfm().parse('[ref]: /ref')
  const {node, messages} = codeToTableBlock(
    {type: 'code', lang: 'csv:table', value: 'a\n[ref]'},
    {tree}
  )

  assert.deepEqual(messages, [])
  assert.deepEqual(outline(node.children[1]), {
    tbody: [{tr: [{td: [{linkReference: ['ref']}]}]}]
  })
  assert.equal(
    codeToTableBlock({type: 'code', lang: 'yaml', value: '- a: 1'}),
    undefined
  )
})

test('a processor keeps nothing from one file to the next', () => {
  const processor = gfm()
  const block = fence('yaml:table', '- a: see [ref]')
  assert.equal(
    find(build(block + '\n[ref]: /r', {}, processor).tree, 'linkReference')
      .length,
    1
  )
  assert.equal(
    find(processor.runSync(processor.parse(block), block), 'linkReference')
      .length,
    0
  )
})

test.run()
