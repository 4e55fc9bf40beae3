import assert from 'node:assert/strict'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {cases} from './support/cases.ts'
import {fence, gfm, render} from './support/render.ts'

function rewrite(markdown, change = (_tree) => {}, options = {}) {
  return String(
    gfm()
      .use(remarkTableBlock, options)
      .use(() => change)
      .use(remarkStringify)
      .processSync(markdown)
  )
}

const forgetSources = (tree) =>
  visit(tree, 'tableBlock', (node) => {
    delete node.data.source
  })
const renameSaw = (tree) =>
  visit(
    tree,
    'text',
    (node) => void (node.value = node.value.replace('saw', 'axe: *1*'))
  )

for (const {name, markdown, options, error, warning} of cases) {
  test(`${name}: comes out as it was`, () => {
    assert.equal(
      rewrite(markdown, undefined, options),
      String(gfm().use(remarkStringify).processSync(markdown))
    )
  })

  if (error || warning) continue

  test(`${name}: written from its nodes, it renders the same`, () => {
    const written = rewrite(markdown, forgetSources, options)
    const html = (text) => render(text, options).html.replaceAll(/\s+/g, '')
    assert.deepEqual(render(written, options).messages, [])
    assert.equal(html(written), html(markdown), written)
  })
}

test('a block keeps its comments through cloning', () => {
  const markdown =
    '```yaml:table  title=x\n# Tools\n-   Name:   saw # sharp\n```\n'
  assert.equal(
    rewrite(markdown, structuredClone),
    markdown.replace('  title', ' title')
  )
})

test('a changed block is written from its nodes, in its own language', () => {
  assert.equal(
    rewrite(fence('yaml:table title=x', '- Name: saw'), renameSaw),
    "```yaml:table title=x\n- Name: 'axe: \\*1\\*'\n```\n"
  )
  assert.equal(
    rewrite(fence('table:json', '[{"Name": "saw"}]'), renameSaw),
    '```table:json\n[\n  {"Name": "axe: \\\\*1\\\\*"}\n]\n```\n'
  )
  assert.equal(
    rewrite(fence('csv:table', 'Name;Qty\nsaw;1,5'), renameSaw),
    '```csv:table\nName,Qty\naxe: \\*1\\*,"1,5"\n```\n'
  )
})

test('a change inside a nested block reaches the outer one', () => {
  const markdown = fence(
    'yaml:table',
    '- In: |\n    ```csv:table\n    Name\n    saw\n    ```'
  )
  assert.match(
    render(rewrite(markdown, renameSaw)).html,
    /<td>axe: \*1\*<\/td>/
  )
})

test('a removed row and a changed property are written', () => {
  const written = rewrite(fence('yaml:table', '- A: 1\n- A: 2'), (tree) => {
    const [head, body] = tree.children[0].children
    body.children.shift()
    for (const {children} of [...head.children, ...body.children]) {
      children[0].data.hProperties = {align: 'right'}
    }
  })
  assert.equal(
    written,
    '```yaml:table\nA: {name: A, align: right}\n---\n- A: 2\n```\n'
  )
})

test('a block that a plugin built is written', () => {
  const section = (kind, value) => ({
    type: 'tableBlockSection',
    kind,
    children: [
      {
        type: 'tableBlockRow',
        children: [{type: 'tableBlockCell', children: [{type: 'text', value}]}]
      }
    ]
  })
  const written = rewrite('', (tree) => {
    tree.children.push({
      type: 'tableBlock',
      children: [section('head', 'Name'), section('body', 'null')]
    })
  })
  assert.equal(written, '```yaml:table\n- Name: "null"\n```\n')
})

test.run()
