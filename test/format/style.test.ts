import assert from 'node:assert/strict'
import {select, selectAll} from 'hast-util-select'
import {test} from 'uvu'
import {count, fence, render, summarize} from '../support/render.ts'

const styled = (styles) =>
  fence('json:table', JSON.stringify([{a: {value: 'x', styles}}]))
const stylesOf = (selector, {tree}) =>
  selectAll(selector, tree).map(({properties}) => properties.style)

test('keys and numbers become CSS as in React', () => {
  const result = render(
    styled({
      paddingLeft: 4,
      'margin-top': '-1.5',
      top: 0,
      lineHeight: 2,
      WebkitLineClamp: 3,
      msFlex: 1,
      '--myGap': 5,
      fontFamily: '"A B", serif'
    })
  )
  assert.deepEqual(stylesOf('td', result), [
    'padding-left: 4px; margin-top: -1.5px; top: 0; line-height: 2; -webkit-line-clamp: 3; -ms-flex: 1; --myGap: 5; font-family: "A B", serif'
  ])
})

const refused = [
  'red; top: 0',
  'a}',
  '"open',
  'calc(1',
  '1)',
  'a /* b',
  'a\\',
  'url(x)',
  'URL (x)',
  '\\75rl(x)',
  'u\\rl(x)',
  '-webkit-image-set("x" 1x)',
  'src("x")'
]

for (const value of refused) {
  test(`the value ${value} is dropped with a warning`, () => {
    const result = render(styled({background: value, color: 'red'}))
    assert.deepEqual(stylesOf('td', result), ['color: red'])
    assert.deepEqual(summarize(result.messages), ['2:43 invalid-style'])
  })
}

test('a key cannot bring a declaration of its own', () => {
  assert.deepEqual(stylesOf('td', render(styled({'top:0;color': 'red'}))), [
    undefined
  ])
})

test('a cell wins over its column, and that over the site', () => {
  const markdown =
    fence(
      'yaml:table',
      'a: {cellStyles: {color: blue, top: 1}}\n---\n- a: x\n- a: {value: y, styles: {color: red}}'
    ) + '\n| p |\n| - |\n| q |'
  const result = render(
    markdown,
    {},
    {
      styles: {
        table: {width: '100%'},
        th: {padding: 2},
        td: {color: 'grey', left: 0}
      }
    }
  )

  assert.deepEqual(stylesOf('table', result), ['width: 100%', undefined])
  assert.deepEqual(stylesOf('th', result), ['padding: 2px', undefined])
  assert.deepEqual(stylesOf('td', result), [
    'left: 0; color: blue; top: 1px',
    'left: 0; top: 1px; color: red',
    undefined
  ])
})

test('a column’s align wins over the site’s textAlign', () => {
  const result = render(
    fence('yaml:table', 'a: {align: right}\nb:\n---\n- [1, 2]'),
    {},
    {styles: {td: {textAlign: 'left'}}}
  )
  assert.deepEqual(stylesOf('td', result), [undefined, 'text-align: left'])
})

test('unless asked for, there is no style and no wrapper', () => {
  assert.equal(
    render(fence('csv:table', 'a\n1')).html,
    '<table class="table-block">\n<thead>\n<tr>\n<th scope="col">a</th>\n</tr>\n</thead>\n<tbody>\n<tr>\n<td>1</td>\n</tr>\n</tbody>\n</table>'
  )
})

test('wrapper names a region for each outermost table', () => {
  const markdown =
    fence('yaml:table caption="*Q3* sales"', '- a: {b: c}') +
    fence('csv:table', 'a').repeat(2)
  const labels = (wrapper) =>
    selectAll(
      'div[role=region][tabindex="0"]:has(> table)',
      render(markdown, {}, {wrapper}).tree
    ).map(({properties}) => properties.ariaLabel)

  assert.deepEqual(labels(true), ['Q3 sales', 'Table', 'Table 2'])
  assert.deepEqual(labels({label: 'Tabelle'}), [
    'Q3 sales',
    'Tabelle',
    'Tabelle 2'
  ])
})

test('allowedProperties drops the others, and reports each once', () => {
  const markdown = fence(
    'yaml:table',
    'a: {styles: {textAlign: end, position: fixed}}\n---\n- [1]\n- [2]'
  )
  const {tree, messages} = render(
    markdown,
    {},
    {allowedProperties: ['text-align'], styles: {td: {top: 0}}}
  )

  assert.equal(select('td', tree).properties.style, 'top: 0; text-align: end')
  assert.equal(count('[style*=position]', tree), 0)
  assert.deepEqual(
    messages.map(({source, ruleId, line}) => [source, ruleId, line]),
    [['rehype-table-block', 'invalid-style', 2]]
  )
})

test.run()
