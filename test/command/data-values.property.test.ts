// Whatever a stranger puts in a data file, it stays in its cell, and nothing runs.
import assert from 'node:assert/strict'
import {select} from 'hast-util-select'
import {toHtml} from 'hast-util-to-html'
import {syncPage} from 'table-block-service'
import {test} from 'uvu'
import {
  readers,
  simpleLinesAreHarmless,
  valuesStayInCells
} from '../support/data-values.ts'
import {renderMdx} from '../support/mdx.ts'
import {inMemory} from '../support/memory-files.ts'
import {holds, holdsAsync} from '../support/property.ts'
import {parseHtml, renderTrusted} from '../support/render.ts'

test('a value stays in its cell, in remark and in each kind of MDX', () =>
  holdsAsync(valuesStayInCells(readers, 8), 100))

test('a simple line needs no check', () =>
  holds(simpleLinesAreHarmless(readers), 200))

for (const [template, value, shown] of [
  [
    '<details><summary>{v}</summary>\n\nx\n\n</details>',
    'a.* C:\\dir ~5',
    '<summary>a.* C:\\dir ~5</summary>'
  ],
  ['S\n\n{v}', '`<a@b.example>`', '<code>&#x3C;a@b.example></code>'],
  ['**{v}**\n\nz', 'a&#32;', '<strong>a </strong>'],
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

test('a NUL in a value does not reach the page', async () => {
  const {text} = await syncPage(
    '<!-- table-block src=d.json -->\n<!-- /table-block -->\n',
    inMemory({'d.json': JSON.stringify([{v: 'a\0'}])})
  )
  assert.match(text, /\| a\uFFFD +\|/)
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
    assert.match(
      html,
      /import it:[^]*>export A=1[^]*export <code>a<[^]*>import b</
    )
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

test('in MDX, `<details>` may hold paragraphs', async () => {
  const {html, warnings} = await showInMdx(
    '<details><summary>More</summary>\n\n**a**\n\nb\n\n</details>\n'
  )
  assert.deepEqual(
    [html, warnings],
    [
      '<details><summary>More</summary><strong>a</strong><br><br>b</details>',
      []
    ]
  )
})

test('a tag that is closed in another paragraph is text', async () => {
  const {html} = await showInMdx('a <b>*b*\n\nc</b>\n')
  assert.equal(html, '<p>a &#x3C;b><em>b</em></p><p>c&#x3C;/b></p>')
})

test('a paragraph that is too long to be prose is text', async () => {
  const show = async (count) => (await showInMdx('*a* '.repeat(count))).html
  assert.match(await show(50), /^<em>a<\/em> /)
  assert.match(await show(5001), /^\*a\* /)
})

test.run()
