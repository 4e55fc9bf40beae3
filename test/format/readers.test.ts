import assert from 'node:assert/strict'
import {selectAll} from 'hast-util-select'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {
  fence,
  gfm,
  parseHtml,
  render,
  summarize,
  textRows
} from '../support/render.ts'

const block = fence(
  'yaml:table sticky stack rowLinks rowIds=a',
  'a: "**Tool**"\nb: {name: W, group: Size}\n---\n# Mine\n- a: Hand saw\n  b: {value: 2, rowspan: 2, sortValue: x}\n- a: |\n    Awl\n\n    Säge'
)

function renderBoth(markdown) {
  const env = {}
  const html = createMarkdownIt(versions[15]).render(markdown, env)
  return [
    render(markdown),
    {tree: parseHtml(html), messages: env.tableBlockProblems}
  ]
}

test('both parsers give the marks, the labels and links with no text', () => {
  for (const {tree, messages} of renderBoth(block)) {
    const all = (selector, name) =>
      selectAll(selector, tree).map(({properties}) => properties[name])
    assert.deepEqual(messages, [])
    assert.deepEqual(
      all(
        '[data-table-block-sticky][data-table-block-links][tabindex]',
        'dataTableBlockStack'
      ),
      ['20']
    )
    assert.deepEqual(all('tbody tr, td', 'dataTableBlockLabel'), [
      undefined,
      'Tool',
      'Size: W',
      'Size: W: 2',
      'Tool'
    ])
    assert.deepEqual(all('[data-table-block-value]', 'dataTableBlockValue'), [
      'x'
    ])
    assert.deepEqual(
      all('td a:empty', 'href').map(decodeURI),
      all('tr[id]', 'id').map((id) => '#' + id)
    )
    assert.equal(textRows(tree)[2][0], 'Hand saw')
  }
})

test('a heading with the id of a linked row is a warning', () => {
  const page = (words) =>
    `# Saw\n\n${fence(`csv:table rowIds=a ${words}`, 'a\nAwl\nSaw')}`
  for (const [words, expected] of [
    ['rowLinks', ['6:1 duplicate-id']],
    ['rowLinks id=t', []],
    ['', []]
  ])
    for (const {messages} of renderBoth(page(words)))
      assert.deepEqual(summarize(messages), expected)
})

test('a first column that repeats itself, or counts, is no title', () => {
  const marked = (text) =>
    selectAll(
      '[data-table-block-inner]',
      render(fence('csv:table stack', text)).tree
    ).length
  assert.deepEqual(
    [marked('a\nNo\nNo\nYes\nYes'), marked('a\n1\n2'), marked('a\nSaw\nAwl')],
    [4, 2, 0]
  )
})

test('rowLinks needs rowIds', () => {
  assert.match(
    String(render(fence('csv:table rowLinks', 'a\n1')).messages),
    /Add `rowIds`/
  )
})

test('a pipe table names them as losses, and an HTML table brings them back', async () => {
  const input = block.replace('# Mine\n', '')
  assert.match(
    (await command('convert --to table', {input})).stderr,
    /sticky headings, stacking, the links of rows, a `sortValue`/
  )
  const html = await command('convert --to html', {input})
  const back = await command('convert --to block --html', {input: html.stdout})
  assert.equal(back.stderr, '')
  assert.equal(render(back.stdout).html, render(input).html)
})

test('the links do not get into a block that is written back', () => {
  const rename = () => (tree) =>
    visit(
      tree,
      'text',
      (node) => void (node.value = node.value.replace('Hand', 'Bow'))
    )
  const text = String(
    gfm()
      .use(remarkTableBlock)
      .use(rename)
      .use(remarkStringify, {fence: '~'})
      .processSync(block)
  )
  assert.equal(
    text.replaceAll(/~+/g, ''),
    block.replace('Hand', 'Bow').replaceAll(/~+/g, '')
  )
})

test.run()
