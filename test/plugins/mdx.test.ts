import assert from 'node:assert/strict'
import {compileSync, evaluateSync} from '@mdx-js/mdx'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import rehypeTableBlock from 'rehype-table-block'
import remarkGfm from 'remark-gfm'
import remarkTableBlock from 'remark-table-block'
import remarkLintTableBlock from 'remark-table-block/lint'
import {test} from 'uvu'
import {
  fence,
  htmlRows,
  parseHtml,
  summarize,
  textRows
} from '../support/render.ts'

const plugins = {
  remarkPlugins: [remarkGfm, remarkTableBlock],
  rehypePlugins: [rehypeTableBlock]
}

function renderMdx(mdx, components = {}) {
  const {default: Content} = evaluateSync(mdx, {...runtime, ...plugins})
  return renderToStaticMarkup(createElement(Content, {components}))
}

const cellOf = (value, before = '') =>
  htmlRows(
    parseHtml(renderMdx(before + fence('yaml:table', `- a: ${value}`)))
  )[1][0]

test('components and expressions see the document’s exports', () => {
  const exports =
    'export const n = 2\nexport const B = (p) => <b>{p.children}</b>\n\n'
  assert.equal(cellOf('<B>*x*</B> {n * 2}', exports), '<b><em>x</em></b> 4')
  assert.equal(cellOf('{n}', exports), '2')
})

test('block JSX is not put in a paragraph', () => {
  assert.equal(cellOf('|\n    <div>a</div>\n\n    b'), '<div>a</div><p>b</p>')
})

test('overrides apply to the table, but not to the author’s own JSX', () => {
  const marked = (name) => (properties) =>
    createElement(name, {...properties, title: name})
  const html = renderMdx(fence('yaml:table', '- a: <em>x</em> *y*'), {
    table: marked('table'),
    td: marked('td'),
    em: marked('em')
  })
  assert.match(
    html,
    /<table [^>]*title="table">.*<td title="td"><em>x<\/em> <em title="em">y<\/em>/
  )
})

test('styles and alignment compile', () => {
  const html = renderMdx(
    fence(
      'yaml:table',
      'a: {align: right, cellStyles: {--gap: 1, fontFamily: "\'A B\'"}}\n---\n- [1]'
    )
  )
  assert.match(
    html,
    /<td style="--gap:1;font-family:&#x27;A B&#x27;;text-align:right">/
  )
})

test('a syntax error in a cell points at its place in the file', () => {
  const places = (value) =>
    summarize(
      compileSync(
        '# T\n\n' + fence('yaml:table', `- a: fine\n- a: ${value}`),
        plugins
      ).messages
    )
  assert.deepEqual(places('<= <img src=a>'), ['5:18 cell-syntax'])
  assert.deepEqual(places('|\n    one\n\n    two {1 +} <a b=c>d</a>'), [
    '8:20 cell-syntax'
  ])
})

test('what is no JSX and no expression is text', () => {
  for (const value of [
    '<= 14',
    'a <5 or <T>',
    'Array<object>',
    'Map<string, Set<T>>',
    '() => { hour: number }',
    '() => {}',
    'Use footer={null}',
    'a {',
    'Array<{ id: Set<T> }>',
    'Foo<T extends {a: b}>',
    'cp <source> <target>',
    '{...rest} and </div>',
    'http://localhost:<port>/api',
    '$5 for <n> or 6$'
  ]) {
    const tree = parseHtml(renderMdx(fence('yaml:table', `- a: ${value}`)))
    assert.equal(textRows(tree)[1][0], value)
  }
})

test('JSX and expressions still run beside such text', () => {
  assert.equal(
    cellOf('<code>Array<T></code> {1 + 1} {"<b>"} `<i> {` <= 3'),
    '<code>Array&#x3C;T></code> 2 &#x3C;b> <code>&#x3C;i> {</code> &#x3C;= 3'
  )
  assert.equal(
    cellOf('<b title={1 > 0 ? "{a b}" : ""} {...{id: "x"}}>a</b> <T>'),
    '<b title="{a b}" id="x">a</b> &#x3C;T>'
  )
})

test('a tag that needs no end in HTML gets one', () => {
  assert.equal(
    cellOf('a<br>b<BR>c</br><img src="x.png">'),
    'a<br>b<br>c<br><img src="x.png">'
  )
  assert.equal(
    cellOf('<ul><li>a <b>b</b><br>c<li>d<ul><li>e</ul></ul>'),
    '<ul><li>a <b>b</b><br>c</li><li>d<ul><li>e</li></ul></li></ul>'
  )
  assert.equal(
    cellOf('<https://a.example/b>'),
    '<a href="https://a.example/b">https://a.example/b</a>'
  )
})

test('a name that the page does not define gets a warning, with its line', () => {
  const page =
    'import {\n  known\n} from "a"\n\n' +
    fence(
      'yaml:table',
      '- a: /users/{id}\n- a: x {known} {props} {1 + 1} `{code}`'
    )
  const {messages} = compileSync(page, {remarkPlugins: [remarkLintTableBlock]})
  assert.deepEqual(
    messages.map(({line, reason}) => [line, /define (\S+)/.exec(reason)[1]]),
    [[6, '`id`.']]
  )
})

test('a missing component is named with its place in the file', () => {
  const code = compileSync('# T\n\n' + fence('yaml:table', '- a: <Gone />'), {
    ...plugins,
    development: true
  })
  assert.match(String(code), /_missingMdxReference\("Gone", true, "4:6-4:14"/)
})

test('backticks in two items do not hide the JSX between them', () => {
  assert.match(
    renderMdx(
      '```yaml:table\n- a: |\n    - `\n    - x<b>{1 + 1}</b>\n    - `\n```'
    ),
    /<li>x<b>2<\/b><\/li>/
  )
})

test.run()
