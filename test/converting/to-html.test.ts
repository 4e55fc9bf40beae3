import assert from 'node:assert/strict'
import {evaluateSync} from '@mdx-js/mdx'
import fc from 'fast-check'
import {htmlToTableBlock, tableBlockToHtml} from 'mdast-util-table-block/html'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import rehypeTableBlock from 'rehype-table-block'
import remarkGfm from 'remark-gfm'
import remarkTableBlock from 'remark-table-block'
import {test} from 'uvu'
import {layouts} from '../support/layouts.ts'
import {command} from '../support/command.ts'
import {looksOf} from '../support/html-tables.ts'
import {holdsAsync, joined} from '../support/property.ts'
import {build, fence, gfm, renderTrusted} from '../support/render.ts'

const toHtml = (input, flags = '') =>
  command(`convert --to html ${flags}`, {input})
const toBlock = (input, flags = '') =>
  command(`convert --to block --html ${flags}`, {input})
/** MDX turns the `align` of its own elements into a style. */
const alignAsStyle = (html) =>
  html.replaceAll(/ align="(\w+)"([^>]*)/g, '$2 style="text-align:$1"')
const ours = (markdown) =>
  looksOf(renderTrusted(markdown).html, {keepsSections: true})

const inMdx = (text) =>
  looksOf(
    renderToStaticMarkup(
      createElement(
        evaluateSync(text, {
          ...runtime,
          remarkPlugins: [remarkGfm, remarkTableBlock],
          rehypePlugins: [rehypeTableBlock]
        }).default
      )
    ),
    {keepsSections: true}
  )

for (const {name, markdown} of layouts) {
  test(`${name}: the same as HTML, in MDX, and as a block again`, async () => {
    const {stdout: html} = await toHtml(markdown, '--lossy')
    assert.doesNotMatch(html, /:table/)
    assert.equal(ours(html), ours(markdown))
    assert.equal(
      looksOf(renderTrusted((await toBlock(html)).stdout).html),
      looksOf(renderTrusted(markdown).html)
    )

    const {stdout: jsx} = await toHtml(markdown, '--lossy --mdx')
    assert.doesNotMatch(jsx, /:table/)
    assert.equal(alignAsStyle(inMdx(jsx)), inMdx(markdown))
    const back = await toBlock(jsx, '--mdx')
    assert.equal(back.stderr, '')
    assert.equal(inMdx(back.stdout), inMdx(markdown))
  })
}

test('cells keep their spelling, and each has its lines', async () => {
  const {stdout} = await toHtml(
    fence(
      'yaml:table',
      '- Tool: a < b & c\n  Use: __snake_case__ www.a.example'
    )
  )
  assert.equal(
    stdout,
    `<table class="table-block">
<thead>
<tr>
<th scope="col">Tool</th>
<th scope="col">Use</th>
</tr>
</thead>
<tbody>
<tr>
<td>a &lt; b &amp; c</td>
<td>

__snake_case__ www.a.example

</td>
</tr>
</tbody>
</table>
`
  )
})

test('a cell that starts with a block’s tag keeps its Markdown and its text', async () => {
  const cells = ['<div>*a* `<b>`</div>', '<p>a</p> \\<b> a_b', '<!-- c --> _a_']
  const markdown = fence('json:table', JSON.stringify(cells.map((a) => ({a}))))
  const {stdout} = await toHtml(markdown)
  const {html} = renderTrusted(stdout)
  assert.match(stdout, /^<p>a<\/p> &lt;b> a_b$/m)
  assert.match(stdout, /^&#32;<!-- c --> _a_$/m)
  assert.match(html, /<div><em>a<\/em> <code>&#x3C;b><\/code><\/div>/)
  assert.match(html, /<p>a<\/p> &(?:lt|#x3C);b> a_b/)
  assert.match(html, /<!-- c --> <em>a<\/em>/)
})

test('in MDX, a cell that starts with `import` stays text', async () => {
  const markdown = fence('yaml:table', '- a: import the *data*')
  const {stdout} = await toHtml(markdown, '--mdx')
  assert.equal(inMdx(stdout), inMdx(markdown))
})

test('what only the text of a block has is a loss', async () => {
  const markdown = fence(
    'yaml:table src=a.yaml columns=a',
    '# note\n- {a: 1, b: 2}'
  )
  const {stdout, stderr} = await toHtml(markdown)
  assert.equal(stdout, markdown)
  assert.match(
    stderr,
    /cannot hold the link to the file in `src`, comments or values that `columns` hides/
  )
})

test('the utilities go there and back', () => {
  const [block] = build(
    fence('yaml:table', '- a: {value: "*b*", styles: {top: 1}}')
  ).tree.children
  const nodes = tableBlockToHtml(block)
  assert.deepEqual(
    nodes.map(({type}) => type),
    ['html', 'paragraph', 'html']
  )
  assert.match(
    tableBlockToHtml(block, {jsx: true})[0].value,
    /<td style=\{\{top: "1px"\}\}>$/
  )

  const back = htmlToTableBlock(nodes)
  assert.deepEqual(back.losses, [])
  assert.equal(back.block.data.source.value.split('---\n')[1], '- a: "*b*"')
  assert.equal(
    htmlToTableBlock(gfm().parse('<table>x</table>').children).block,
    undefined
  )
  assert.equal(htmlToTableBlock(gfm().parse('text').children).block, undefined)
})

const text = fc.oneof(
  joined(
    [
      'word',
      ' ',
      '語',
      '**b**',
      '`c|d`',
      '[l](/u)',
      '\\*',
      ' < ',
      ' & ',
      '"',
      ': ',
      '1.',
      '- ',
      '{x}',
      '$',
      'www.a.example ',
      '<kbd>k</kbd>'
    ],
    4
  ),
  fc.constantFrom(
    'one\n\ntwo\n',
    '- a\n- b\n',
    '```js\nx\n\n</td>\n```\n',
    'a\\\nb\n',
    '> q\n'
  )
)
const content = fc.oneof(
  {arbitrary: text, weight: 6},
  fc.constantFrom(['x', '*y*'], {k: 'v'}, [{m: 1, n: '`o`'}])
)
const cell = fc.oneof(
  {arbitrary: content, weight: 5},
  fc.record({value: text, align: fc.constantFrom('left', 'right')}),
  fc.record({value: text, styles: fc.constant({color: 'red'})})
)
const column = fc.record(
  {
    name: fc.constantFrom('A', '*B*', ''),
    align: fc.constant('center'),
    width: fc.constant('4em'),
    rowHeader: fc.constant(true),
    group: fc.constant('G'),
    sortable: fc.constant(true)
  },
  {requiredKeys: ['name']}
)
const row = fc.oneof(
  {arbitrary: fc.record({a: cell, b: cell, c: cell}), weight: 4},
  fc.constant({a: {value: 'wide', colspan: 2}, c: 'x'})
)
const table = fc.record(
  {
    headers: fc.record({a: column, b: column, c: column}),
    contents: fc.array(row, {minLength: 1, maxLength: 3}),
    caption: fc.constant('A *caption*'),
    footer: row,
    id: fc.constant('t')
  },
  {requiredKeys: ['headers', 'contents']}
)

test('a block goes to HTML and back unchanged', () =>
  holdsAsync(
    fc.asyncProperty(table, async (data) => {
      const markdown = fence('json:table', JSON.stringify(data))
      const {stdout: html} = await toHtml(markdown)
      assert.equal(ours(html), ours(markdown), html)
      const back = await toBlock(html)
      assert.equal(back.stderr, '')
      assert.equal(ours(back.stdout), ours(markdown), back.stdout)
    }),
    60
  ))

test.run()
