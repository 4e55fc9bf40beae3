// Made from the table of options, so that a new one is tested without a new test.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {toHtml} from 'hast-util-to-html'
import {tableBlockToCode} from 'mdast-util-table-block'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeTableBlock, {extendSanitizeSchema} from 'rehype-table-block'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {blockOptions} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {convert} from '../support/convert.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {holds} from '../support/property.ts'
import {build, fence, gfm, parseHtml, render} from '../support/render.ts'

const one = (...values) => fc.constantFrom(...values)
const byType = {
  flag: fc.boolean(),
  key: one('a', 'b'),
  keys: one(['b', 'a'], ['b']),
  style: one('4em', '30%'),
  styles: one({color: 'red'}, {'font-weight': 'bold', color: 'blue'}),
  text: one('Some', '*More*'),
  texts: one('{a}!', ['`{b}`', '{a}']),
  words: one('one', 'two')
}
/** An option of the type `data` has a shape of its own, and some others take only certain words. */
const data = {
  'cell.colspan': one(2),
  'cell.rowspan': one(2),
  'cell.value': one('Other'),
  'column.format': one('0.0', 'compact'),
  'table.groupOrder': one(['*y*', 'x']),
  'table.limit': one(2),
  'table.locale': one('de'),
  'column.map': one({9: 'nine'}),
  'column.oneOf': one(['9', '3', '5']),
  'table.className': one('wide', ['wide', 'low']),
  'table.contents': one([{a: 'Other'}]),
  'table.footer': one({a: 'Sum'}),
  'table.headers': one({b: 'B', a: 'A'}),
  'table.where': one({a: ['9', '3']})
}
/** What an option needs beside it, to have any effect. */
const needs = {
  'column.showHeader': {group: 'Group'},
  'table.empty': {contents: []},
  'table.groupOrder': {groupBy: 'b'},
  'table.locale': {headers: {a: {format: '0.0'}, b: 'B'}},
  'table.keyColumn': {contents: {x: {a: 1, b: 2}}},
  'table.rowLinks': {rowIds: 'a'}
}

/** Some options act only on a certain kind of value. */
const lastValues = {
  'column.default': null,
  'column.join': ['5', '6'],
  'column.markdown': '*5*'
}
/** A rule shows only on a value that breaks it. */
const breaches = {
  'column.oneOf': '4',
  'column.required': null,
  'column.unique': '9'
}

function toBlock(owner, settings, last = '5') {
  const own = (name) => (owner === name ? settings : {})
  const cell = owner === 'cell' ? {value: '9', colspan: 1, ...settings} : '9'
  const block = {
    headers: {
      a: {name: 'A', ...own('column')},
      b: {name: 'B', ...(own('column').group && settings)}
    },
    contents: [
      {a: cell, b: own('cell').colspan ? null : 'x'},
      {a: own('cell').rowspan ? null : '3', b: '*y*'},
      {a: last, b: 'x'}
    ],
    ...own('table')
  }
  return fence('json:table', JSON.stringify(block))
}

/** HTML with its attributes in order, and no white space between its elements. */
function normalize(html) {
  const tree = parseHtml(html)
  visit(tree, 'element', (node) => {
    node.properties = Object.fromEntries(
      Object.entries(node.properties).toSorted(([a], [b]) => a.localeCompare(b))
    )
  })
  return toHtml(tree).replaceAll(/\s*\n\s*/g, '')
}

const looksOf = (markdown) => normalize(render(markdown).html)

function afresh(markdown) {
  const [block] = build(markdown).tree.children
  delete block.data.source
  const {lang, meta, value} = tableBlockToCode(block)
  return fence(`${lang} ${meta ?? ''}`, value)
}

function sanitized(markdown) {
  // Ids and classes are the author's own words, which a site lets through or not.
  const schema = {
    ...defaultSchema,
    clobber: [],
    attributes: {...defaultSchema.attributes, table: ['className']}
  }
  const processor = gfm()
    .use(remarkTableBlock)
    .use(remarkRehype)
    .use(rehypeSanitize, extendSanitizeSchema(schema))
    .use(rehypeTableBlock)
  return toHtml(processor.runSync(processor.parse(markdown)))
}

function checkRoundTrip(markdown, to, {loss}) {
  const there = convert(markdown, {to})
  const losses = there.messages.flatMap((message) => message.losses ?? [])
  if (losses.length > 0)
    return assert.ok(!loss || losses.includes(loss), `${to}: ${losses}`)
  assert.doesNotMatch(there.text, /json:table/)
  const back = convert(there.text, {to: 'block', html: true})
  assert.deepEqual(back.messages.map(String), [])
  assert.equal(looksOf(back.text), looksOf(markdown), to)
}

for (const [owner, options] of Object.entries(blockOptions)) {
  for (const [name, option] of Object.entries(options)) {
    if (option.isFenceOnly) continue
    const {type} = option
    const path = `${owner}.${name}`

    test(`${path} survives each way, or is a named loss`, () => {
      const values =
        data[path] ?? (Array.isArray(type) ? one(...type) : byType[type])
      assert.ok(values, `Add a value for ${path} to \`data\``)

      const property = fc.property(values, (value) => {
        const markdown = toBlock(
          owner,
          {...needs[path], [name]: value},
          lastValues[path]
        )
        const looks = looksOf(markdown)
        assert.deepEqual(render(markdown).messages.map(String), [])
        assert.equal(looksOf(afresh(markdown)), looks, 'written afresh')
        assert.equal(normalize(sanitized(markdown)), looks, 'sanitized')
        assert.equal(
          normalize(createMarkdownIt(versions[15]).render(markdown)),
          looks,
          'markdown-it'
        )
        // What is switched off has nothing to lose, but its neighbours may.
        for (const to of ['html', 'table'])
          checkRoundTrip(markdown, to, value === false ? {} : option)
      })
      holds(property, 4)

      const resultOf = (own) => {
        const markdown = toBlock(
          owner,
          {...needs[path], ...own},
          {...lastValues, ...breaches}[path]
        )
        const {html, messages} = render(markdown)
        return html + messages.length
      }
      assert.ok(
        fc
          .sample(values, {seed: 1, numRuns: 8})
          .some((value) => resultOf({[name]: value}) !== resultOf({})),
        `${path} has no effect. Add what it needs to \`needs\``
      )
    })
  }
}

test.run()
