// What the command writes, after GitHub's parser and its allow-list.
import assert from 'node:assert/strict'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {command} from '../support/command.ts'
import {convert} from '../support/convert.ts'
import {onGitHub, showAsGitHub} from '../support/github.ts'
import {looksOf} from '../support/html-tables.ts'
import {layouts} from '../support/layouts.ts'
import {
  count,
  fence,
  parseHtml,
  renderTrusted,
  textRows
} from '../support/render.ts'

async function show(markdown, form) {
  const {stdout} = await command(`convert --lossy --to ${form}`, {
    input: markdown
  })
  return showAsGitHub(stdout)
}

test('widths, alignment and spans are kept', async () => {
  const body = `a: {name: A, width: 200}
b: {name: B, width: 30%, cellStyles: {textAlign: right, verticalAlign: top}}
---
- {a: {value: x, rowspan: 2}, b: y}
- {b: z}`
  const tree = await show(fence('yaml:table', body), 'html')
  assert.equal(count('[style], col', tree), 0)
  assert.equal(count('th[width="200"] + th[width="30%"]', tree), 1)
  assert.equal(count('td[align=right][valign=top]', tree), 2)
  assert.equal(count('td[rowspan="2"]', tree), 1)
})

test('with no heading row, the first cell has the width', async () => {
  const markdown = fence(
    'yaml:table showHeader=false',
    'a: {width: 80}\n---\n- a: x\n- a: y'
  )
  assert.equal(
    count('tr:first-child > [width="80"]', await show(markdown, 'html')),
    1
  )
})

test('a task list in a pipe table shows what is done', async () => {
  const markdown = fence('yaml:table', '- a: |\n    - [x] dry\n    - [ ] oil')
  assert.deepEqual(textRows(await show(markdown, 'table'))[1], ['☑ dry☐ oil'])
})

test('a `www.` address that opens a line stays a link in a pipe table', async () => {
  const cell =
    '- www.a.example\n- b\n\nwww.b.example\\\nwww.c.example\n\nwww.d.example\n'
  const markdown = fence('json:table', JSON.stringify([{a: cell}]))
  assert.equal(
    count('a[href^="http://www."]', await show(markdown, 'table')),
    4
  )
})

test('references, footnotes and code work on GitHub, in a list in a quote', async () => {
  const block = fence(
    'yaml:table',
    '- a: see [x][ref][^n]\n  b: |\n    - c\n    ```js\n    d\n\n    e\n    ```\n  c: [[p, q], r]'
  )
  const markdown = `> - Before\n${block.replaceAll(/^(?=.|\n)/gm, '>   ')}>   After\n> - Next\n\n[ref]: /ref\n\n[^n]: Note\n`

  for (const text of [
    (await command('convert --to html', {input: markdown})).stdout,
    convert(markdown, {to: 'html'}).text
  ]) {
    const tree = parseHtml(onGitHub(text))
    for (const selector of [
      'li td a[href="/ref"]',
      'li td .footnote-ref',
      'li td > pre > .language-js',
      'li > table + p',
      'blockquote > ul > li + li'
    ])
      assert.equal(count(selector, tree), 1, `${selector} in ${text}`)
  }
})

for (const {name, markdown} of layouts) {
  test(`${name}: GitHub’s parser reads the HTML as the same table`, async () => {
    const {stdout} = await command('convert --lossy --to html', {
      input: markdown
    })
    assert.equal(
      looksOf(onGitHub(stdout), {keepsSections: true}),
      looksOf(renderTrusted(markdown).html, {keepsSections: true})
    )
  })
}

const wordsOf = (tree) =>
  toString(tree)
    .match(/[\p{L}\p{N}]/gu)
    ?.toSorted()
    .join('')

for (const {name, markdown, error, warning} of cases) {
  if (error || warning || !/^(?:layout|data)/.test(name)) continue

  test(`${name}: all of its text is shown, in both forms`, async () => {
    const expected = wordsOf(parseHtml(renderTrusted(markdown).html))
    for (const form of ['html', 'table'])
      assert.equal(wordsOf(await show(markdown, form)), expected, form)
  })
}

test.run()
