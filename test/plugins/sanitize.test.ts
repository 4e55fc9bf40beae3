import assert from 'node:assert/strict'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock, {extendSanitizeSchema} from 'rehype-table-block'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {test} from 'uvu'
import {
  count,
  fence,
  gfm,
  parseHtml,
  render,
  textRows
} from '../support/render.ts'

function sanitize(markdown, options = {}) {
  return String(
    gfm()
      .use(remarkTableBlock)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeRaw)
      .use(rehypeSanitize, extendSanitizeSchema(defaultSchema))
      .use(rehypeTableBlock, options)
      .use(rehypeStringify)
      .processSync(markdown)
  )
}

const forged = (styles) =>
  `<table class="table-block"><tr><td data-table-block-style='${styles}'>x</td></tr></table>`

test('captions, columns, spans and styles survive', () => {
  const markdown = fence(
    'yaml:table',
    `caption: Sizes
styles: {width: 50%}
groupBy: kind
headers:
  kind:
  a: {width: 4em, rowHeader: true, group: G}
  b: {align: right, styles: {color: red}, group: G}
contents:
  - {kind: K, a: {value: 1, rowspan: 2}, b: 2}
  - {kind: K, b: 3}
footer: {a: {value: Sum, colspan: 2}}`
  )
  assert.equal(sanitize(markdown).trim(), render(markdown).html)
})

test('an error keeps its class', () => {
  assert.match(sanitize(fence('table', 'a')), /<div class="table-block-error">/)
})

test('an author’s own style, script and URLs stay stripped, in cells too', () => {
  const html = sanitize(
    '<table style="top:0"><tr><td style="top:0">a</td></tr></table>\n\n' +
      fence(
        'yaml:table className=site-menu',
        '- a: <b style="top:0" onclick="x()">b</b> [c](javascript:x())'
      )
  )
  assert.match(html, /<td><b>b<\/b> <a>c<\/a><\/td>/)
  assert.doesNotMatch(html, /style|site-menu/)
})

test('a forged carrier gets the same checks as a block', () => {
  const styles =
    '{"color":"red","position":"fixed","background":"url(//a.example)","top":"0;left:0"}'
  assert.match(sanitize(forged(styles)), /<td style="color: red">/)
  assert.match(
    sanitize(forged(styles), {
      allowedProperties: ['color', 'background', 'top']
    }),
    /<td style="color: red">/
  )
})

test('after a sanitizer, a block sets only styles that stay inside its cell', () => {
  const styled = (styles) =>
    fence('yaml:table', `- a: {value: x, styles: {${styles}}}`)
  const inside =
    'color: red, font: bold 2em serif, lineHeight: 1.5, paddingLeft: 4, borderTop: 1px solid #ddd, width: 5em, textDecoration: underline'
  assert.equal(sanitize(styled(inside)).trim(), render(styled(inside)).html)

  for (const outside of [
    'position: fixed',
    'margin: -900px',
    'transform: scale(99)',
    'boxShadow: 0 0 0 9999px red',
    'borderImageOutset: 999px',
    'lineHeight: 0',
    'font: 900px/0 serif',
    'textDecoration: underline 999px',
    '--vp-c-bg: red'
  ]) {
    assert.match(sanitize(styled(outside)), /<td>x<\/td>/, outside)
    assert.match(render(styled(outside)).html, /<td style=/, outside)
  }

  assert.match(
    sanitize(styled('margin: 0'), {allowedProperties: ['margin']}),
    /<td style="margin: 0">/
  )
})

test('the sanitizer’s mark does not reach the page', () => {
  assert.doesNotMatch(sanitize('| a |\n| - |'), /data-/)
})

test('a table’s tag in a cell does not end the table', () => {
  for (const value of [
    '</table>',
    'a </td></tr></TABLE> b',
    '<td>x</td>',
    '<table>',
    '|\n    </table>\n\n    b',
    '$</table>$',
    '|\n    <div>\n    `</table>`\n    </div>',
    '|\n    <div></table x></div>'
  ]) {
    const tree = parseHtml(
      sanitize(fence('yaml:table', `- a: ${value}\n  b: last`))
    )
    assert.deepEqual(
      textRows(tree).map((row) => row.at(-1)),
      ['b', 'last'],
      value
    )
    assert.equal(count('td', tree), 2, value)
  }
})

test('a carrier that is no style object is removed', () => {
  for (const styles of ['color: red', '[1]', 'null', '{"color":{}}']) {
    assert.match(sanitize(forged(styles)), /<td>x<\/td>/)
  }
})

test('the schema is copied, and its own classes stay allowed', () => {
  const schema = {tagNames: ['p'], attributes: {table: [['className', 'wide']]}}
  const before = structuredClone(schema)

  assert.deepEqual(extendSanitizeSchema(schema).attributes.table[0], [
    'className',
    'wide',
    'table-block'
  ])
  assert.deepEqual(schema, before)
  assert.throws(() => extendSanitizeSchema({}), /Expected a schema/)
})

test('row ids, a key column and a cell’s alignment survive', () => {
  const markdown = fence(
    'yaml:table keyColumn=a rowIds=a',
    'Saw: {b: {value: 1, align: right}}'
  )
  assert.equal(
    sanitize(markdown).trim(),
    render(markdown).html.replace('id="saw"', 'id="user-content-saw"')
  )
})

test('the marks for sorting and filtering survive', () => {
  const markdown = fence('csv:table sortable filter', 'a\n1')
  assert.equal(sanitize(markdown).trim(), render(markdown).html)
})

test('the options for readers survive, and a row’s link follows its prefixed id', () => {
  const markdown = fence(
    'yaml:table sticky stack rowLinks rowIds=a',
    '- {a: Saw, b: {value: x, sortValue: 1, rowspan: 2}}\n- {a: Awl}'
  )
  assert.equal(
    sanitize(markdown).replaceAll('user-content-', ''),
    render(markdown).html
  )
  assert.match(
    sanitize(markdown),
    /<tr id="user-content-saw">[^]*href="#user-content-saw"/
  )
})

test.run()
