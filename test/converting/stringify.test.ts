import assert from 'node:assert/strict'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import remarkSmartypants from 'remark-smartypants'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {fence, gfm, render} from '../support/render.ts'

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

test('a changed cell is written in the style of its block', () => {
  assert.equal(
    rewrite(fence('yaml:table title=x', '- Name: saw'), renameSaw),
    '```yaml:table title=x\n- Name: axe: \\*1\\*\n```\n'
  )
  assert.equal(
    rewrite(fence('table:json', '[{"Name": "saw"}]'), renameSaw),
    '```table:json\n[{"Name": "axe: \\\\*1\\\\*"}]\n```\n'
  )
  assert.equal(
    rewrite(fence('csv:table', 'Name;Qty\nsaw;1,5'), renameSaw),
    '```csv:table\nName;Qty\naxe: \\*1\\*;1,5\n```\n'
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

const kept = `\`\`\`yaml:table columns=Tool,Note,Parts caption="The 'best'" {1}
# Checked in May.
- Tool: &saw Saw's   # sharp
  Supplier: it's Acme
  Note: _a_ 'fast' cut
  Parts: [blade, "man's grip"]

# On loan.
- Tool: *saw
  Parts: {size: 6'}
\`\`\`
`
const bodyOf = (tree) => tree.children[0].children.at(-1).children
const rowsOf = (tree) =>
  tree.children[0].children.slice(1).flatMap(({children}) => children)

test('after remark-smartypants, only the quotes have changed', () => {
  const file = gfm()
    .use(remarkTableBlock)
    .use(remarkSmartypants)
    .use(remarkStringify)
    .processSync(kept)
  assert.equal(
    String(file),
    kept
      .replace("'best'", '‘best’')
      .replace("Saw's", 'Saw’s')
      .replace("'fast'", '‘fast’')
      .replace("man's", 'man’s')
      .replace("6'", '6’')
  )
  assert.deepEqual(file.messages, [])
})

const cell = (value) => ({
  type: 'tableBlockCell',
  children: [{type: 'text', value}]
})
const plain = '```yaml:table\n# Top\n- a: 1 # one\n  b: x\n# Two\n- a: 2\n```\n'
const patches = {
  'rows that are reversed': [
    (tree) => bodyOf(tree).reverse(),
    '# Two\n- a: 2\n# Top\n- a: 1 # one\n  b: x'
  ],
  'a row that is removed': [
    (tree) => bodyOf(tree).pop(),
    '# Top\n- a: 1 # one\n  b: x'
  ],
  'a new row': [
    (tree) =>
      bodyOf(tree).splice(1, 0, {
        type: 'tableBlockRow',
        children: [cell('3'), cell('null')]
      }),
    '# Top\n- a: 1 # one\n  b: x\n- a: 3\n  b: "null"\n# Two\n- a: 2'
  ],
  'a cell that its record lacked': [
    (tree) => (bodyOf(tree)[1].children[1].children = cell('y').children),
    '# Top\n- a: 1 # one\n  b: x\n# Two\n- a: 2\n  b: y'
  ],
  'a heading that is a key': [
    (tree) =>
      (tree.children[0].children[0].children[0].children[0].children[0].value =
        'A'),
    '# Top\n- A: 1 # one\n  b: x\n# Two\n- A: 2'
  ],
  'columns that are swapped': [
    (tree) =>
      visit(tree, 'tableBlockRow', ({children}) => void children.reverse()),
    '# Top\n- b: x\n  a: 1 # one\n# Two\n- a: 2'
  ],
  'a column that is removed': [
    (tree) => visit(tree, 'tableBlockRow', ({children}) => void children.pop()),
    '# Top\n- a: 1 # one\n# Two\n- a: 2'
  ],
  'a new column': [
    (tree) =>
      visit(
        tree,
        'tableBlockRow',
        ({children}) => void children.push(cell('n'))
      ),
    '# Top\n- a: 1 # one\n  b: x\n  n: n\n# Two\n- a: 2\n  n: n'
  ]
}

for (const [name, [change, expected]] of Object.entries(patches)) {
  test(`the text is patched for ${name}`, () => {
    assert.equal(
      rewrite(plain, (tree) => void change(tree)),
      `\`\`\`yaml:table\n${expected}\n\`\`\`\n`
    )
  })
}

test('an alias keeps its text when only its anchor changes', () => {
  const written = rewrite(
    kept,
    (tree) => void (bodyOf(tree)[0].children[0].children[0].value = 'Axe')
  )
  assert.equal(
    written,
    kept.replace("&saw Saw's", 'Axe').replace('*saw', "Saw's")
  )
})

test('a change that no edit can express names what it loses', () => {
  const file = gfm()
    .use(remarkTableBlock)
    .use(
      () => (tree) =>
        void (rowsOf(tree)[1].children[0].data.hProperties = {align: 'right'})
    )
    .use(remarkStringify)
    .processSync(kept)
  assert.match(String(file), /align: right/)
  assert.deepEqual(
    file.messages.map(({line, ruleId}) => [line, ruleId]),
    [[1, 'lossy']]
  )
  assert.match(
    file.messages[0].reason,
    /loses anchors, comments and values that `columns` hides/
  )
})

for (const {name, markdown, options, error, warning} of cases) {
  if (error || warning) continue

  test(`${name}: with a mark after each text, it renders as the changed tree does`, () => {
    const mark = (tree) =>
      visit(
        tree,
        'text',
        (node) => void (node.value = node.value.replace(/\p{L}$/u, '$&é'))
      )
    const html = (text, change = () => {}) =>
      String(
        gfm()
          .use(remarkTableBlock, options)
          .use(() => change)
          .use(remarkRehype)
          .use(rehypeStringify)
          .processSync(text)
      ).replaceAll(/(?<=<tr) id="[^"]*"|\s+/g, '')
    assert.equal(html(rewrite(markdown, mark, options)), html(markdown, mark))
  })
}

test('a mark that a plugin takes off is gone from the text', () => {
  for (const [word, mark] of [
    ['stack', 'dataTableBlockStack'],
    ['sticky', 'dataTableBlockSticky']
  ]) {
    const unmark = () => (tree) => {
      delete tree.children[0].data.hProperties[mark]
    }
    const text = gfm()
      .use(remarkTableBlock)
      .use(unmark)
      .use(remarkStringify)
      .processSync(fence(`yaml:table ${word}`, '- a: 1'))
    assert.equal(String(text), '```yaml:table\n- a: 1\n```\n')
  }
})

test.run()
