import assert from 'node:assert/strict'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {holds} from '../support/property.ts'
import {build, fence, htmlRows, render} from '../support/render.ts'

const sentence = fc.constantFrom(
  'Keep it dry.',
  'Oil it, yearly',
  'Do this:',
  'Watch out: it cuts',
  '**Bold** start',
  '`code` first',
  '[Link](/u) first',
  '"Quoted" word',
  'Costs 1,200',
  '@name wrote it'
)
const paragraph = fc
  .array(sentence, {minLength: 1, maxLength: 2})
  .map((lines) => lines.join('\n'))
const code = fc
  .array(
    fc.constantFrom('a: 1', '# remark', '- item', '', '  deep', '"open', '---'),
    {maxLength: 4}
  )
  .map((lines) => ['```sh', ...lines, '```'].join('\n'))
const list = (item) =>
  fc
    .tuple(
      fc.constantFrom('- ', '* ', '1. '),
      fc.uniqueArray(item, {
        minLength: 2,
        maxLength: 3,
        selector: (text) => text.slice(0, 5)
      })
    )
    .map(([marker, items]) =>
      items
        .map((text) => marker + indent(text, marker.length).trimStart())
        .join('\n')
    )
const nested = fc
  .tuple(sentence, fc.oneof(list(sentence), code))
  .map((parts) => parts.join('\n'))
const document = fc
  .array(
    fc.oneof(paragraph, code, list(sentence), list(fc.oneof(sentence, nested))),
    {minLength: 1, maxLength: 4}
  )
  .map((blocks) => blocks.join('\n\n'))
  // These are data by the format's rules: lines that all have a key, and items that repeat one.
  .filter(
    (text) =>
      !/^(?:(?:Do this:|Watch out: .*)\n+)*(?:Do this:|Watch out: .*)(?:$|\n+- )/.test(
        text
      ) || /^Do this:\n+- /.test(text)
  )
  .filter((text) => !/^- (Do this|Watch out):[^]*^- \1:/m.test(text))

function indent(text, width) {
  return text.replaceAll(/^(?=.)/gm, ' '.repeat(width))
}

/** A list that YAML can read is tight, and wrapped prose is one line. */
function cellOf(value) {
  const {tree, messages} = render(fence('yaml:table', `- a:${value}\n  b: c`))
  for (const item of selectAll('li', tree))
    item.children = item.children.flatMap((node) =>
      node.tagName === 'p' ? node.children : node
    )
  return {
    messages,
    rows: JSON.stringify(htmlRows(tree)).replaceAll(/\\n| /g, '')
  }
}

test('a document under a key with no `|` is that document, or gets a message', () => {
  let runs = 0
  let refused = 0

  const property = fc.property(document, (text) => {
    const actual = cellOf('\n' + indent(text, 4))
    runs++
    if (actual.messages.length > 0) refused++
    else assert.equal(actual.rows, cellOf(' |\n' + indent(text, 4)).rows)
  })
  holds(property, 400)
  assert.ok(refused < runs / 10, `${refused} of ${runs} got a message`)
})

test('its text has its true place', () => {
  const property = fc.property(document, (text) => {
    const markdown =
      '> ' +
      fence('yaml:table', `- a:\n${indent(text, 4)}`).replaceAll('\n', '\n> ')

    visit(
      build(markdown).tree,
      'inlineCode',
      ({position: {start, end}, value}) => {
        if (value === 'code' && text.includes('\n\n'))
          assert.equal(markdown.slice(start.offset, end.offset), '`code`')
      }
    )
  })
  holds(property, 100)
})

test('a task list is one', () => {
  assert.match(
    render(fence('yaml:table', '- a:\n    - [ ] b\n    - [x] c')).html,
    /checked/
  )
})

test('the line breaks of a CSV cell have their true place', () => {
  const markdown = fence('csv:table', 'a,b\n1,"one *two\n  three*\nfour"')
  const parts = []
  visit(build(markdown).tree, ['text', 'break'], ({position: {start, end}}) => {
    parts.push(markdown.slice(start.offset, end.offset))
  })
  assert.deepEqual(parts.slice(3), [
    'one ',
    'two',
    '\n  ',
    'three',
    '\n',
    'four'
  ])
})

test('CSV below two lines of remarks is not taken for one column', () => {
  const {messages, tree} = render(
    fence('csv:table', '# Stock\n# May\nTool,Price\nSaw,24\nAwl,3')
  )
  assert.deepEqual(htmlRows(tree).at(-1), ['Awl', '3'])
  assert.match(messages[0].reason, /`skip=2`/)
})

test.run()
