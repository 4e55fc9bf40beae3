// Whatever a stranger puts in one value of plain data, it stays in its cell, and nothing runs.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {defaultSchema} from 'hast-util-sanitize'
import {select} from 'hast-util-select'
import {toHtml} from 'hast-util-to-html'
import {syncPage} from 'table-block-service'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {renderMdx} from '../support/mdx.ts'
import {inMemory} from '../support/memory-files.ts'
import {holdsAsync, joined, markdownPieces} from '../support/property.ts'
import {parseHtml, renderTrusted} from '../support/render.ts'

const hostile = [
  '{globalThis.ran = true}',
  '\n\nexport const a = (globalThis.ran = true)\n\n',
  'import a from "a"',
  '<b title={globalThis.ran = true}>',
  '<Missing />',
  '\n\n[get]: /theirs\n\n',
  '\n\n[^note]: Theirs\n\n',
  '\n\n[own]: javascript:go()\n\n[own]',
  '[get]',
  '[x](<a {globalThis.ran = true}>)',
  '![',
  '](<',
  '>)',
  '[x](javascript:go())',
  '![x](data:text/html,a)',
  '<javascript:go()>',
  'javascript:go()',
  '<img src=x onerror=go()>',
  '<img/src=x onerror=go()>',
  '<a href="java&#115;cript:go()">',
  '<p style="position: fixed">',
  '<script>go()</script>',
  '<style>',
  '<!--',
  '-->',
  '<!-- /table-block -->',
  '<!-- remark -->',
  '<p>a</p>',
  '<div>a</div>',
  '`<img src=x onerror=go()>`',
  '`{globalThis.ran = true}`',
  '\\<img src=x onerror=go()>',
  '&lt;img src=x onerror=go()>',
  '\n    <div>a</div>',
  '<b title="a\n    <div><img src=x onerror=go()>">a</b>',
  '<b title="<img src=x onerror=go()>">a</b>',
  '\n\n```js\na\n```\n',
  '\n\n&#101;xport const b = (globalThis.ran = true)\n\n',
  '\n\n```yaml:table\n- a: <b onclick=go()>{globalThis.ran = true}</b>\n```\n',
  ...'<b> </b> <br> <div> </div> <table> </table> </td> <pre> <details> | ``` ~~~'.split(
    ' '
  ),
  '\n',
  '\n\n',
  '\n\n    ',
  '\n- ',
  '\n> '
]
/** Each is harmless where the guard reads it, but not in every place where a copy puts it. */
const rewritten = [
  '<p>a</p> <script>go()</script>',
  '<div>`<img src=x onerror=go()>`</div>',
  '<!-- remark --></td>after',
  '<style>}</table>',
  '<!-- remark --> <https://a/onclick=go()>',
  'a\n    <div>`<img src=x onerror=go()>`</div>',
  '<b title="a\n    <div><img src=x onerror=go()>">a</b>',
  '</div>\n[x](javascript:go())',
  'export const a = (globalThis.ran = true)\n\n```js\na\n```\n',
  'import a from "a"\n\n```js\na\n```\n'
]
const wrappers = [
  (value) => value,
  (key) => ({key}),
  (item) => ['`', item, '`']
]
const values = fc.oneof(
  joined(hostile, 3),
  joined([...hostile, ...hostile, ...markdownPieces], 7)
)
const severalLines = [
  String.raw`{name: V, join: "  \n"}`,
  String.raw`{name: V, template: "{v} x\n\nmore"}`,
  String.raw`{name: V, template: "<details>\n<summary>{v}</summary>\n\nmore\n\n</details>"}`
]
const columns = fc.constantFrom(
  'V',
  '{name: V, template: "**{v}** and more"}',
  '{name: V, template: "[{v}]({v})"}',
  '{name: V, template: "<a href=\\"{v}\\">a</a> `{v}`"}',
  '{name: V, join: " "}',
  ...severalLines
)
const forms = fc.constantFrom('', '', 'to=html', 'to=block', 'to=table')
const syntaxes = {
  Markdown: {
    comment: (text) => `<!-- ${text} -->`,
    render: (text) => renderTrusted(text).html
  },
  MDX: {comment: (text) => `{/* ${text} */}`, render: renderMdx, mdx: true}
}
const ownAttributes = new Set([
  'className',
  'dataLanguage',
  'disabled',
  'checked',
  'type'
])

function assertAllowed(cell) {
  visit(cell, 'element', ({properties, tagName}) => {
    assert.ok(defaultSchema.tagNames.includes(tagName), tagName)
    const listed = [
      ...defaultSchema.attributes['*'],
      ...(defaultSchema.attributes[tagName] ?? [])
    ].map((rule) => [rule].flat()[0])

    for (const [name, value] of Object.entries(properties)) {
      assert.ok(listed.includes(name) || ownAttributes.has(name), name)
      if (name === 'href' || name === 'src')
        assert.doesNotMatch(value, /^\s*(?:data|javascript):/i)
    }
  })
}

for (const [name, {comment, mdx, render}] of Object.entries(syntaxes)) {
  async function renderWith(value, column, form) {
    const words = `table-block src=d.json ${form} headers: {v: ${column}, w: W}`
    const page = `Above[^note]\n\n${comment(words)}\n${comment('/table-block')}\n\nPlease [get] it.\n\n[get]: /ours\n\n[^note]: Ours\n`
    const data = JSON.stringify([
      {v: value, w: 'beside'},
      {v: 'below', w: '[own]'}
    ])
    const {problems, text} = await syncPage(page, {
      ...inMemory({'d.json': data}),
      mdx
    })
    assert.deepEqual(
      problems.filter(({severity}) => severity === 'error'),
      []
    )
    const tree = parseHtml(render(text))
    const cell = select('tbody td', tree)
    assertAllowed(cell)
    cell.children = []
    // The value may decide the table's form, React asks for its images ahead, and a reference to
    // a footnote of the page adds a link back to it, which is what it is for.
    return toHtml(tree).replaceAll(
      / class="table-block"|<!-- prettier-ignore-\w+ -->| scope="col"|<link [^>]*>|<\/?p>(?=<a|<\/td)|<a href="#[\w-]+note-\d+".*?<\/a>|\s/g,
      ''
    )
  }

  test(`what is only text or code stays so when it is written again, in ${name}`, async () => {
    for (const form of ['', 'to=html', 'to=block', 'to=table']) {
      for (const wrap of wrappers) {
        const plain = await renderWith(wrap('plain'), 'V', form)
        for (const value of rewritten)
          assert.equal(await renderWith(wrap(value), 'V', form), plain, value)
      }
    }

    assert.equal(globalThis.ran, undefined)
  })

  test(`so it does in a template or a join of several lines, in ${name}`, async () => {
    for (const column of severalLines) {
      const plain = await renderWith(['plain', 'plain'], column, 'to=html')

      for (const value of [
        '`<img src=x onerror=go()>`',
        '<p>a</p>\\<img src=x onerror=go()>',
        '![<img src=x onerror=go()>](a.png)',
        '<https://a/onclick=go()>',
        '[^note]: Theirs'
      ])
        assert.equal(
          await renderWith([value, value], column, 'to=html'),
          plain,
          value
        )
    }
  })

  test(`a value stays in its cell, in ${name}`, () =>
    holdsAsync(
      fc.asyncProperty(values, columns, forms, async (value, column, form) => {
        assert.equal(
          await renderWith(value, column, form),
          await renderWith('plain', column, form)
        )
        assert.equal(globalThis.ran, undefined)
      }),
      150
    ))
}

for (const [template, value, shown] of [
  [
    '<details><summary>{v}</summary>\n\nx\n\n</details>',
    'a.* C:\\dir ~5',
    '<summary>a.* C:\\dir ~5</summary>'
  ],
  ['S\n\n{v}', '`<a@b.example>`', '<code>&#x3C;a@b.example></code>'],
  ['- {v}\n- z', '[x] a', '<li>[x] a</li>']
])
  test(`${value} shows as typed in a template of several lines`, async () => {
    const {text} = await syncPage(
      `<!-- table-block src=d.json headers: ${JSON.stringify({v: {template}})} -->\n<!-- /table-block -->\n`,
      inMemory({'d.json': JSON.stringify([{v: value}])})
    )
    const html = toHtml(parseHtml(renderTrusted(text).html)).replaceAll(
      '<!---->',
      ''
    )
    assert.ok(html.includes(shown), html)
  })

async function showInMdx(value, form = '', column = 'V') {
  const {problems, text} = await syncPage(
    `{/* table-block src=d.json ${form} headers: {v: ${column}} */}\n{/* /table-block */}\n`,
    {...inMemory({'d.json': JSON.stringify([{v: value}])}), mdx: true}
  )
  const cell = select('tbody td', parseHtml(renderMdx(text)))
  return {
    html: toHtml(cell.children),
    warnings: problems.filter(({severity}) => severity === 'warning')
  }
}

test('in MDX, code shows `import` and `export` as they were typed', async () => {
  for (const form of ['', 'to=block', 'to=table']) {
    const {html} = await showInMdx(
      'import it:\n\n```sh\nexport A=1\n```\n\nexport `a\nimport b`\n',
      form
    )
    assert.match(html, /import it:[^]*>export A=1[^]*export <code>a import b</)
  }
})

test('in MDX, two values do not make an `export` between them', async () => {
  const code = 'const a = (globalThis.ran = true)'
  for (const [value, column] of [
    [{a: 'export', b: code}, String.raw`{template: "{v.a} {v.b}\n\nmore"}`],
    [['export', code], String.raw`{join: "  \n"}`]
  ]) {
    const {html} = await showInMdx(value, 'to=html', column)
    assert.match(html, /export[^]*const a =/)
    assert.equal(globalThis.ran, undefined)
  }
})

test('the note on HTML names the value, wherever its record has it', async () => {
  const {problems} = await syncPage(
    '<!-- table-block src=d.yml headers: {b: B, a: A} -->\n<!-- /table-block -->\n',
    inMemory({'d.yml': '- a: "x\\n\\ny"\n  b: z\n'})
  )
  assert.match(problems[0].reason, /^The table is written as HTML/)
  assert.equal(problems[0].place.start.line, 1)
})

test('in MDX, `<details>` may have its summary on its line, and a comment is hidden', async () => {
  const {html, warnings} = await showInMdx(
    '<details><summary>More</summary>\n\n**a**<!-- todo -->\n\n</details>\n'
  )
  assert.deepEqual(
    [html, warnings],
    ['<details><summary>More</summary><p><strong>a</strong></p></details>', []]
  )
})

test('a value that MDX cannot read shows as typed, with a warning', async () => {
  const {html, warnings} = await showInMdx('a <b>*b*\n\nc</b>\n')
  assert.match(html, /a &#x3C;b>\*b\*/)
  assert.match(warnings[0].reason, /^This value shows as it was typed/)
})

test.run()
