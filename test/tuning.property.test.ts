import assert from 'node:assert/strict'
import {mock} from 'node:test'
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {definitions, holds, joined, markdownPieces} from './support/property.ts'
import {build, fence} from './support/render.ts'

/** A parser that the plugin does not recognise gets one plain parse for each cell. */
function hideParser() {
  const {parser} = this
  this.parser = (text, file) => parser(text, file)
}

/** A syntax that the plugin cannot know: `%` is a line break. */
function percentBreaks() {
  const tokenize = (effects, ok) => (code) => {
    effects.enter('percent')
    effects.consume(code)
    effects.exit('percent')
    return ok
  }

  function percent(token) {
    this.enter({type: 'break'}, token)
    this.exit(token)
  }

  this.data('micromarkExtensions', [{text: {37: {tokenize}}}])
  this.data('fromMarkdownExtensions', [{enter: {percent}}])
}

/** One that changes any text, after parsing. */
function shout() {
  const transform = (tree) =>
    visit(tree, 'text', (node) => void (node.value = node.value.toUpperCase()))
  this.data('fromMarkdownExtensions', [{transforms: [transform]}])
}

const hosts = {
  CommonMark: [],
  GFM: [remarkGfm],
  'GFM with math and directives': [remarkGfm, remarkMath, remarkDirective],
  MDX: [remarkGfm, remarkMdx, remarkFrontmatter],
  'an unknown construct': [percentBreaks],
  'an unknown transform': [shout]
}

const extensionPieces = [
  '$m$',
  ':d[l]{a=b}',
  ':d',
  '{1 + 1}',
  '<B a={1}>j</B>',
  '<br />',
  '%',
  '|',
  '\t',
  '[a](b$c)',
  '`$`',
  '**a `b`**',
  '[**b**](u)'
]
const validInMdx = [...markdownPieces, ...extensionPieces].filter(
  (piece) => !/^[<{}]$|^<https/.test(piece)
)
const cellsOf = (pieces) =>
  fc.array(joined(pieces, 5), {minLength: 1, maxLength: 8, size: 'max'})

const simplePieces = [
  'a',
  'word ',
  'b.',
  '1',
  '2. ',
  'é',
  '**b** ',
  '*i* ',
  '`c`',
  '[l](/u)',
  'import ',
  '*',
  '`',
  '[x] ',
  '|',
  ':'
]
const lineOf = fc.oneof(
  {weight: 8, arbitrary: joined(simplePieces, 3)},
  joined(validInMdx, 3)
)
const documentOf = fc
  .array(
    fc.tuple(
      fc.constantFrom(
        '',
        '',
        '',
        '',
        '- ',
        '- ',
        '- ',
        '- ',
        '  ',
        '-',
        '\n',
        '\n',
        '\n- '
      ),
      lineOf
    ),
    {minLength: 1, maxLength: 4}
  )
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'))

const nearlySimple = [
  '- a\nb',
  '- a\n\n- b',
  'a\n- b\n\nc',
  'a\n1. b',
  '- 1) a\n',
  'a  \nb',
  '*a\nb*',
  'import a from "a"\n',
  'a | b\n- | -'
]

function assertSameAsPlain(rows, plugins) {
  const markdown = fence('yaml:table', rows.join('\n')) + definitions
  const tuned = build(markdown, {}, unified().use(remarkParse).use(plugins))
  const plain = build(
    markdown,
    {},
    unified().use(remarkParse).use(plugins).use(hideParser)
  )

  assert.deepEqual(tuned.messages.map(String), plain.messages.map(String))
  assert.deepEqual(
    withoutFingerprint(tuned.tree),
    withoutFingerprint(plain.tree)
  )
}

for (const [name, plugins] of Object.entries(hosts)) {
  test(`short cuts change no document cell under ${name}`, () => {
    const property = fc.property(
      fc.array(documentOf, {minLength: 1, maxLength: 4}),
      fc.constantFrom('|2', '|2-', '|2+'),
      (values, style) => {
        assertSameAsPlain(
          values.map(
            (value) => `- v: ${style}\n${value.replaceAll(/^/gm, '    ')}`
          ),
          plugins
        )
      }
    )
    holds(property, 150)

    for (const value of nearlySimple)
      assertSameAsPlain([`- v: ${JSON.stringify(value)}`], plugins)
  })

  test(`short cuts change no one-line cell under ${name}`, () => {
    const cells = fc.oneof(
      cellsOf(validInMdx),
      cellsOf([...markdownPieces, ...extensionPieces])
    )

    const property = fc.property(cells, (values) => {
      const rows = values.map(
        (value) => `- v: '${value.replaceAll("'", "''")}'`
      )
      assertSameAsPlain(rows, plugins)
    })
    holds(property, 150)
  })
}

test('the tuned path is taken, and the plain one where the parser is unknown', () => {
  const rows = Array.from(
    {length: 100},
    (_, index) =>
      `- {a: "\`c\` **b** [l](u)", b: plain, c: "_${index}_", d: "e\\n- f"}`
  )
  const parsesWith = (...plugins) => {
    const processor = unified().use(remarkParse).use(remarkGfm).use(plugins)
    const parse = mock.method(processor, 'parse')
    build(fence('yaml:table', rows.join('\n')), {}, processor)
    return parse.mock.callCount()
  }

  assert.ok(parsesWith() <= 3)
  assert.ok(parsesWith(hideParser) >= 404)
})

test('no node or position is shared between two cells', () => {
  const {tree} = build(
    fence(
      'yaml:table',
      '- &row {a: &x "**b** ~~d~~", b: *x, c: plain}\n- *row\n- *row'
    )
  )
  const seen = new Set()

  visit(tree, (node) => {
    for (const part of [
      node,
      node.children,
      node.data,
      node.position,
      node.position.start
    ]) {
      assert.ok(!part || !seen.has(part))
      seen.add(part)
    }
  })
})

/** The fingerprint follows the order of a node's fields, which means nothing. */
function withoutFingerprint(tree) {
  delete tree.children[0].data?.source
  return tree
}

test.run()
