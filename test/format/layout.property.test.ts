import assert from 'node:assert/strict'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {tableBlockToCode} from 'mdast-util-table-block'
import {test} from 'uvu'
import {holds} from '../support/property.ts'
import {build, fence, render} from '../support/render.ts'

const keys = ['a', 'b', 'c', 'd']
const rarely = (arbitrary) =>
  fc.oneof({weight: 3, arbitrary: fc.constant(undefined)}, arbitrary)
const span = fc.constantFrom(undefined, 1, 2, 2, 3)
const styles = rarely(
  fc.constantFrom({color: 'red'}, {padding: 2, color: 'blue'})
)
const cell = fc.oneof(
  {weight: 6, arbitrary: fc.constant(undefined)},
  {weight: 3, arbitrary: fc.constant('v')},
  fc
    .record({value: fc.constant('v'), colspan: span, rowspan: span, styles})
    .filter((one) => one.colspan)
)
const byKey = (arbitrary) =>
  Object.fromEntries(keys.map((key) => [key, arbitrary]))
const header = fc.record({
  group: rarely(fc.constantFrom('G', 'H')),
  align: rarely(fc.constant('right')),
  width: rarely(fc.constant('3em')),
  rowHeader: rarely(fc.constant(true)),
  cellStyles: styles
})

const block = fc
  .record({
    headers: fc.record(byKey(header)),
    contents: fc.array(
      fc.record({
        ...byKey(cell),
        kind: fc.constantFrom('x', 'x', 'x', 'y', '')
      }),
      {maxLength: 5}
    ),
    footer: fc.array(fc.record(byKey(cell)), {maxLength: 2}),
    groupBy: fc.constantFrom(undefined, 'kind'),
    caption: rarely(fc.constant('*C*')),
    showHeader: fc.boolean()
  })
  .map((table) =>
    JSON.stringify({...table, headers: {...table.headers, kind: 'Kind'}})
  )

test('spans and groups give an error, or a full rectangle with every value in it', () => {
  let tables = 0

  const property = fc.property(block, (json) => {
    const {tree, messages} = render(fence('json:table', json))
    if (messages.length > 0)
      return assert.deepEqual(
        messages.map(({ruleId, fatal}) => [ruleId, fatal]),
        [['span', true]]
      )
    const width = JSON.parse(json).groupBy ? 4 : 5
    tables++

    for (const section of selectAll('thead, tbody, tfoot', tree)) {
      assert.deepEqual(
        coverage(section),
        partsOf(section).map(() => Array.from({length: width}, () => 1))
      )
    }

    const shown = selectAll('th, td', tree).filter(
      (node) => toString(node) === 'v'
    )
    assert.equal(shown.length, json.split('"v"').length - 1)
  })

  holds(property, 500)
  assert.ok(tables > 100, 'too few of the generated blocks were valid')
})

test('a block that is written from its nodes renders the same', () => {
  const property = fc.property(
    block,
    fc.constantFrom('yaml', 'js', 'csv'),
    (json, language) => {
      const before = fence('json:table', json)
      const [node] = build(before).tree.children
      fc.pre(node.type === 'tableBlock')
      const code = tableBlockToCode(node, {language})
      const after = render(fence(code.lang, code.value))
      // With no heading row, a `<colgroup>` for each group of headings has no meaning.
      const html = ({html: value}) =>
        value.replaceAll('</colgroup>\n<colgroup>', '')

      assert.deepEqual(after.messages, [])
      assert.equal(html(after), html(render(before)))
    }
  )
  holds(property, 200)
})

function partsOf({children}) {
  return children.filter(({type}) => type === 'element')
}

/** How many cells cover each place, as a browser lays them out. */
function coverage(section) {
  const grid = partsOf(section).map(() => [])

  for (const [top, row] of partsOf(section).entries()) {
    let left = 0

    for (const {
      properties: {colSpan = 1, rowSpan = 1}
    } of partsOf(row)) {
      while (grid[top][left]) left++

      for (let place = 0; place < colSpan * rowSpan; place++) {
        const line = (grid[top + Math.floor(place / colSpan)] ??= [])
        line[left + (place % colSpan)] =
          (line[left + (place % colSpan)] ?? 0) + 1
      }
    }
  }

  return grid
}

test.run()
