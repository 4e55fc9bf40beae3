import assert from 'node:assert/strict'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {convert} from '../support/convert.ts'
import {looksOf} from '../support/html-tables.ts'
import {renderTrusted} from '../support/render.ts'

const toBlock = (input, flags = '') =>
  command(`convert --to block --html ${flags}`, {input})
const withCell = (html) =>
  `<table><tr><th>A</th></tr><tr><td>${html}</td></tr></table>\n`
const bodyOf = (markdown) =>
  markdown.replace(/^`+yaml:table\n([^]*)\n`+\n$/, '$1')

const cells = {
  '<b>b</b> <i>i</i> <code>a|`b</code> <s>s</s>': '"**b** *i* ``a|`b`` ~~s~~"',
  '<a href=/u title=t>\n l </a><img src=i.png alt=i>': `'[l](/u "t") ![i](i.png)'`,
  '*literal* [x](y) &lt;b&gt;': String.raw`\*literal\* \[x]\(y) \<b>`,
  '$a$ and :b': String.raw`\$a\$ and \:b`,
  '$24 in all: one': '"$24 in all: one"',
  'www.a.example': 'www<!---->.a.example',
  '<kbd>*k*</kbd> <a name=n></a><img src=i.png width=4>': String.raw`<kbd>\*k\*</kbd> <a name="n"></a><img src="i.png" width="4" />`,
  'one<br>two<br>': '|\n    one\\\n    two<br />',
  '<p>one<p>two': '|\n    one\n\n    two',
  '<ol start=3><li>a<ul><li>b</ul><li>c</ol>':
    '|\n    3. a\n       - b\n    4. c',
  '<h3>T</h3><blockquote><p>q</blockquote><hr>':
    '|\n    ### T\n\n    > q\n\n    ***',
  '<pre><code class="language-js">a\n  b\n</code></pre>':
    '|\n    ```js\n    a\n      b\n    ```',
  '<div class=x>*a*</div>': '|\n    <div class="x">*a*</div>',
  '\n\n__typed__ `x`\n\n': '__typed__ `x`',
  '\n\n*no* gap': '"*no* gap"',
  '<details><summary>S</summary>\n\n- a\n\n</details>':
    '|\n    <details>\n\n    <summary>S</summary>\n\n    - a\n\n    </details>',
  '<table><tr><th>B<tr><td>c</table>':
    '|\n    ```yaml:table\n    - B: c\n    ```'
}

for (const [html, value] of Object.entries(cells)) {
  test(`the cell ${JSON.stringify(html)}`, async () => {
    const {stdout, stderr} = await toBlock(withCell(html))
    assert.deepEqual([bodyOf(stdout), stderr], [`- A: ${value}`, ''])
    // A browser makes an empty paragraph of the `</p>` that comes too late.
    const [after, before] = [stdout, withCell(html)].map((text) =>
      looksOf(renderTrusted(text).html).replace('<p></p>', '')
    )
    assert.equal(after, before)
  })
}

const tables = {
  '<table id=t class=c width=50%><caption>C<col width=80><col><tr><th>A<th align=right>B<tr><th>a<td align=right>1<tfoot><tr><th colspan=2>Sum</table>':
    'caption: C\nid: t\nclassName: c\nstyles: {width: 50%}\nheaders:\n  a: {name: A, width: 80px, rowHeader: true}\n  b: {name: B, align: right}\ncontents:\n  - a: a\n    b: 1\nfooter:\n  - a: {value: Sum, colspan: 2}',
  '<table><tr><th width=20%>A<th>B<tr bgcolor=red><td rowspan=0>a<td align=right>1<tr><td align=right>2</table>':
    'a: {name: A, width: 20%, cellStyles: {background-color: red}}\nb: B\n---\n- a: {value: a, rowspan: 2}\n  b: {value: 1, align: right, styles: {background-color: red}}\n\n- b: {value: 2, align: right}',
  '<table><tr><th rowspan=2>A<th colspan=2>G<tr><th>B<th>C<tr><th colspan=3>Title<tr><td>1<td>2</table>':
    'groupBy: group\nheaders:\n  group: Group\n  a: A\n  b: {name: B, group: G}\n  c: {name: C, group: G}\ncontents:\n  - group: Title\n    a: 1\n    b: 2',
  '<table><tr><td><b>Tool name</b><tr><td>Saw</table>':
    'showHeader: false\ncontents:\n  - toolName: "**Tool name**"\n\n  - toolName: Saw'
}

for (const [html, body] of Object.entries(tables)) {
  test(`the table ${html}`, async () => {
    const {stdout, stderr} = await toBlock(html + '\n')
    assert.deepEqual([bodyOf(stdout), stderr], [body, ''])
  })
}

const losses = {
  '`summary` on `<table>`': '<table summary=s><tr><td>a</table>',
  '`class` on `<td>`': '<table><tr><td class=x>a</table>',
  '`id` on `<tr>`': '<table><tr id=x><td>a</table>',
  'the style `background` on `<td>`':
    '<table><tr><td style="background: url(x)">a</table>',
  comments: '<table><!-- x --><tr><td>a</table>',
  'this mix of `<th>` and `<td>`':
    '<table><tr><td>b<td>c<tr><th>a<td>d</table>',
  'these spans in the headings':
    '<table><thead><tr><th>x<th>y<tr><th colspan=2>a<tbody><tr><td>b<td>c</table>',
  'more than two rows of headings':
    '<table><thead><tr><th>a<tr><th>b<tr><th>c</table>'
}

for (const [loss, html] of Object.entries(losses)) {
  test(`a block cannot hold ${loss}`, async () => {
    const kept = await toBlock(html)
    assert.equal(kept.stdout, html)
    assert.ok(
      kept.stderr.includes(`warning: A table block cannot hold ${loss}.`),
      kept.stderr
    )
    assert.match(
      (await toBlock(html, '--lossy')).stdout,
      /^```yaml:table\n[^]*\ba\b/
    )
  })
}

const refused = {
  'between its cells':
    '<table>{% for a in b %}<tr><td>a</td></tr>{% endfor %}</table>',
  'four spaces': '<table>\n\n    <tr><td>a</td></tr>\n\n</table>',
  '`<script>`': '<table><script>a</script><tr><td>a</table>',
  'no `</table>`': '<table><tr><td>a\n\nMore',
  'no cells': '<table></table>',
  'would become Markdown': '<table><tr><td>a</table>\n*literal*\n:::',
  'part of a list':
    '<table><tr><td>\n\n- a\n\n  </td><td>b</td>\n\n</tr></table>',
  'would have an error':
    '<table><tr><td>a<td rowspan=2>b<tr><td colspan=2>c</table>'
}

for (const [cause, html] of Object.entries(refused)) {
  test(`even with --lossy, a table stays: ${cause}`, async () => {
    const {stdout, stderr} = await toBlock(html, '--lossy')
    assert.equal(stdout, html)
    assert.ok(stderr.includes(cause), stderr)
  })
}

test('HTML around a table is kept, and examples are left alone', async () => {
  const block = '```yaml:table\n- A: b\n```\n'
  const examples = `<!-- ${withCell('b')}-->\n\n~~~html\n${withCell('b')}~~~\n`
  const page = `${examples}\n> <details>\n> ${withCell('b')}> ${withCell('b')}> </details>\n`
  const inner = `<details>\n\n${block}\n${block}\n</details>`
    .replaceAll(/^/gm, '> ')
    .replaceAll(/ $/gm, '')
  assert.equal((await toBlock(page)).stdout, `${examples}\n${inner}\n`)
  assert.equal(
    (await command('convert --to block', {input: page})).stdout,
    page
  )
})

test('JSX tables', async () => {
  const jsx = `<table className="c">
  <thead>
    <tr><th>A</th><th style={{fontWeight: 700}}>B</th></tr>
  </thead>
  <tr>
    <td colSpan={2}><b>x</b> <Badge n={1} /> *y* {z}</td>
  </tr>
</table>
`
  assert.equal(
    bodyOf((await toBlock(jsx, '--mdx')).stdout),
    'className: c\nheaders:\n  a: A\n  b: {name: B, headerCellStyles: {font-weight: 700}}\ncontents:\n  - a: {value: "**x** <Badge n={1} /> *y* {z}", colspan: 2}'
  )
  assert.match(
    (await toBlock(jsx.replace('{2}', '{n}'), '--mdx')).stderr,
    /the expression in `colspan`/
  )
  assert.match(
    (await toBlock('<table>{rows}</table>', '--mdx')).stderr,
    /an expression/
  )
})

test('the plugin converts HTML tables if it is asked to', () => {
  const html = '- ' + withCell('b')
  assert.equal(
    convert(html, {to: 'block', html: true}).text,
    '* ```yaml:table\n  - A: b\n  ```\n'
  )
  assert.doesNotMatch(convert(html, {to: 'block'}).text, /yaml/)
})

test.run()
