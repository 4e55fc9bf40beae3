import assert from 'node:assert/strict'
import {mock} from 'node:test'
import satteriTableBlock from 'astro-table-block/satteri'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {markdownToHtml} from 'satteri'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {tablesOf, toLine} from '../support/compare.ts'
import {
  definitions,
  holds,
  joined,
  markdownPieces
} from '../support/property.ts'
import {fence, parseHtml, renderTrusted} from '../support/render.ts'

function renderWithSatteri(markdown, options = {}, features = {}) {
  const warn = mock.method(console, 'warn', () => {})

  try {
    const {html} = markdownToHtml(markdown, {
      features,
      mdastPlugins: [satteriTableBlock(options)]
    })
    return {html, logged: warn.mock.calls.map(({arguments: [line]}) => line)}
  } finally {
    warn.mock.restore()
  }
}

for (const {name, markdown, options} of cases) {
  test(`${name}: the same as with remark`, () => {
    const actual = renderWithSatteri(markdown, options)
    const expected = renderTrusted(markdown, options)

    assert.deepEqual(tablesOf(actual.html), tablesOf(expected.html))
    assert.deepEqual(
      actual.logged.map((line) =>
        line.replace(/: (?:error|warning): .*\(/, ' (')
      ),
      expected.messages.map(
        ({line, column, ruleId}) => `<input>:${line}:${column} (${ruleId})`
      )
    )
  })
}

test('the style options work too', () => {
  const markdown = fence(
    'yaml:table caption=C',
    '- a: {value: b, styles: {top: 1, color: red}}'
  )
  const options = {
    styles: {td: {left: 0}},
    allowedProperties: ['color'],
    wrapper: true
  }
  assert.deepEqual(
    tablesOf(renderWithSatteri(markdown, options).html),
    tablesOf(renderTrusted(markdown, {}, options).html)
  )
})

/** What Sätteri alone makes of each document. One page holds all, so that footnotes count alike. */
function renderOwn(documents, features) {
  const page = documents
    .map((text) => text.replaceAll(/^/gm, '> '))
    .join('\n\n')
  const {html} = markdownToHtml(`${page}\n${definitions}`, {features})

  return selectAll('blockquote', parseHtml(html)).map(({children}) => {
    const [first, second] = children.filter(({type}) => type === 'element')
    return toLine(second ? children : first.children)
  })
}

const featureSets = [
  {},
  {gfm: false},
  {
    math: true,
    directive: true,
    smartPunctuation: true,
    superscript: true,
    subscript: true,
    wikilinks: true
  }
]

test('smart punctuation leaves the hyphens of a flag', () => {
  const {html} = renderWithSatteri(
    fence(
      'csv:table',
      'a\n-j/--jobs [--dry-run] --[no-]color 1--2 so -- or--not –config'
    ),
    {},
    {smartPunctuation: true}
  )
  assert.match(
    html,
    /<td>-j\/--jobs \[--dry-run\] --\[no-\]color 1–2 so – or–not –config</
  )
})

for (const features of featureSets) {
  test(`a cell is what Sätteri makes of its text, with ${JSON.stringify(features)}`, () => {
    const values = fc.array(
      joined(
        [...markdownPieces, '$m$', ':d[l]', '^s^', '[[w]]', '--', '...'],
        5
      )
        // A flag keeps its hyphens only in a cell.
        .filter((text) => !/--\[?[a-z]/i.test(text)),
      {minLength: 1, maxLength: 5}
    )

    const property = fc.property(values, (texts) => {
      // After a word, a line means the same in a cell as in a paragraph.
      for (const ending of [
        '',
        '\\\nb',
        '\n- b\n',
        '\n1. b\n\n```js\nc\n```\n'
      ]) {
        const documents = texts.map((text) => `a ${text} a${ending}`)
        const records = documents.map((a) => ({a}))
        const {html} = renderWithSatteri(
          fence('json:table', JSON.stringify(records)) + definitions,
          {},
          features
        )
        assert.deepEqual(
          selectAll('td', parseHtml(html)).map(({children}) =>
            toLine(children)
          ),
          renderOwn(documents, features)
        )
      }
    })
    holds(property, 150)
  })
}

test('attributes reach cells, items and the table', () => {
  const body =
    '- a: "b {.x #y}"\n- a: |\n    c {.z}\n- a: ["d {.w}", e]\n- a: "{.v}"'
  const {html} = renderWithSatteri(
    fence('yaml:table className=own {.wide #t}', body),
    {},
    {attributes: true}
  )
  const tree = parseHtml(html)
  assert.deepEqual(
    selectAll('[class]', tree).map(({tagName, properties}) => [
      tagName,
      properties.id,
      ...properties.className
    ]),
    [
      ['table', 't', 'table-block', 'own', 'wide'],
      ['td', 'y', 'x'],
      ['td', undefined, 'z'],
      ['li', undefined, 'w']
    ]
  )
  assert.match(html, /<td>\{\.v\}<\/td>/)
})

test('the words of a table stay apart', () => {
  const markdown = fence('csv:table', 'Tool,Price\nSaw,24')
  assert.equal(
    renderWithSatteri(markdown).html.replaceAll(/<.*?>/g, '').match(/\S+/g)
      .length,
    4
  )
})

test.run()
