import assert from 'node:assert/strict'
import {mock} from 'node:test'
import fc from 'fast-check'
import remarkCjkFriendly from 'remark-cjk-friendly'
import remarkDefinitionList from 'remark-definition-list'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkTableBlock from 'remark-table-block'
import remarkWikiLink from 'remark-wiki-link'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {madeUp, percentBreaks, shout} from '../support/made-up-syntax.ts'
import {holds, joined, markdownPieces} from '../support/property.ts'
import {build, fence} from '../support/render.ts'
import {assertSameAsPlain, hideParser} from '../support/short-cuts.ts'

const hosts = {
  CommonMark: [],
  GFM: [remarkGfm],
  'GFM with math and directives': [remarkGfm, remarkMath, remarkDirective],
  MDX: [remarkGfm, remarkMdx, remarkFrontmatter],
  'wiki links': [remarkGfm, remarkWikiLink],
  'definition lists': [remarkDefinitionList],
  'emphasis for CJK': [remarkCjkFriendly],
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
  '[**b**](u)',
  '[[w]]',
  '[t][^note]',
  '![^note]',
  '[^ref]',
  'WWW.a.example',
  'HTTP://a.example',
  'http://a',
  '_.',
  ':/',
  '**語。**語',
  '~~a_b c~~',
  '~~a _b~~',
  'Map<a, b>',
  '<a[]>'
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
  '\\',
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
        '\n- ',
        '1. ',
        '```',
        '> ',
        '    ',
        '***',
        '<div>',
        ':::d',
        '$$',
        '[^n]: '
      ),
      lineOf
    ),
    {minLength: 1, maxLength: 4}
  )
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'))

const nearlySimple = [
  '1. a &amp; _b_ [ref]\n2. `c` <i>d</i>\n\n**e** \\*\\',
  '- a &amp;\n- [ref]: b',
  'a &amp; |\n\n- b `\n- ` c',
  'a\\\nb \\\n`c`',
  '*a\\\nb*\\\n[l\\\nm](u)',
  'a\\\n',
  '- a\\\n- b',
  '1. a\n2. b\n\n```sh\n\tc @d\n\n```\ne',
  'a\n2. b',
  '1. a\n\n2. b',
  '- a\n\n1. b\n\n- c',
  '1. a\n```\nb\n```',
  '```\n```',
  '```\n\n```',
  '```\n\n\na\n```\n```js\n````\n```',
  '```\na\n ```\nb\n```',
  'a\n```\nb',
  '1. [x] a',
  '- a\nb',
  '- a\n\n- b',
  'a\n- b\n\nc',
  'a\n1. b',
  '- 1) a\n',
  'a  \nb',
  '*a\nb*',
  'import a from "a"\n',
  'a | b\n- | -',
  'a\n: b',
  'a\\\n<sub>b</sub>\n<img src="c">',
  '[a\\\n<b>c</b>](u)\n<b c\n>',
  '[[w]]\n'
]

/** Tags, escapes, references and code spans, with what is nearly one. */
const literals = [
  ...String.raw`<br> </b> <a> <1@a.b> <a:b> \* \[ \] \\ \a \. &amp; &lt; &no; &#64; &#x2A; &#0; &a www\.a.b a\@b.c <ab:c> <ab:*> <https://a.b/&amp;> <5 <= @ @a/b a@b .c a@1.2 a@1.2-b a@1._ ~ ~~ é_é __ [[ref]] [a_b_] [ref][] [no][ref] [ref][no]`.split(
    ' '
  ),
  '[`c`]',
  '[*]',
  '](www.a.b)',
  '<a b="*" c=`>',
  '<a b="](u)" />',
  '<a\u00A0b>',
  ' * ',
  ' < ',
  ' _ ',
  '` a `',
  '`  `',
  '`` ` ``',
  '` a`',
  '`\\`'
]

/** Well-formed markup, nested at random, with a stray mark here and there. */
const {phrase} = fc.letrec((tie) => ({
  phrase: fc
    .array(
      fc.oneof(
        {maxDepth: 3},
        fc.constantFrom(
          'a',
          'b c',
          ' ',
          ' ',
          '`c`',
          'ref',
          'REF ',
          '',
          '.',
          '語',
          'a_b'
        ),
        fc.constantFrom(
          ...'* _ ( ) : [ ] ! ^ ` \\ & € < >'.split(' '),
          '',
          ' '
        ),
        fc.constantFrom(...literals),
        ...[
          ['* ** _ __ ***', (mark, inner) => mark + inner + mark],
          ['* ** _ __', (mark, inner) => ` ${mark}${inner}${mark} `],
          [
            String.raw`(u) (u) (u?a&b=1) (a_b*]) (&amp;) (a\_b) (a\)) (a\b) (a(b)c) (a(b) (u·"t") (u·"*&lt;)") (u·"") (u·'t"') (a@b.c) (a(b)@c.d) (a(b)~) (u·"a)$") [ref] [no] [] [*]`,
            (end, inner) => `[${inner}]${end.replace('·', ' ')}`
          ],
          ['(u) (a\\_) [ref] [] [no] ', (end, inner) => `![${inner}]${end}`],
          [' .', (end, inner) => `[${inner}]${end}`]
        ].map(([choices, write]) =>
          fc
            .tuple(fc.constantFrom(...choices.split(' ')), tie('phrase'))
            .map((parts) => write(...parts))
        )
      ),
      {minLength: 1, maxLength: 2}
    )
    .map((parts) => parts.join('').trim())
}))

for (const [name, plugins] of Object.entries(hosts)) {
  test(`short cuts change no nested markup under ${name}`, () => {
    const property = fc.property(
      fc.array(fc.tuple(phrase, fc.constantFrom('', '', '\n')), {
        minLength: 6,
        maxLength: 8
      }),
      (values) =>
        assertSameAsPlain(
          values.map((parts) => `- v: ${JSON.stringify(parts.join(''))}`),
          plugins
        )
    )
    holds(property, 60)
  })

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

for (const [name, [plugin, ...values]] of Object.entries(madeUp)) {
  test(`short cuts give way to a plugin that ${name}`, () => {
    const rows = values.map((value) => `- v: ${JSON.stringify(value)}`)
    const markdown = fence('yaml:table', rows.join('\n'))
    const treeWith = (plugins) =>
      build(markdown, {}, unified().use(remarkParse).use(plugins)).tree

    assert.notDeepEqual(treeWith([plugin, hideParser]), treeWith([hideParser]))
    assertSameAsPlain(rows, [plugin])
  })
}

/** Its parser changes the tree that remark-parse gives. */
function wrapParser() {
  const {parser} = this
  this.parser = (text) => {
    const tree = parser(text)
    visit(tree, 'text', (node) => void (node.value = node.value.toUpperCase()))
    return tree
  }
}

test('the tuned path is taken, and the plain one where the parser is unknown', () => {
  const rows = Array.from(
    {length: 100},
    (_, index) =>
      `- {a: "\`c\` **b** [l](u)", b: plain, c: "*${index}*", d: "e\\n- f"}`
  )
  const parsesWith = (...plugins) => {
    const processor = unified().use(remarkParse).use(remarkGfm).use(plugins)
    const parse = mock.method(processor, 'parse')
    build(fence('yaml:table', rows.join('\n')), {}, processor)
    return parse.mock.callCount()
  }

  assert.ok(parsesWith() <= 3)
  assert.ok(parsesWith(hideParser) >= 404)
  assert.ok(parsesWith(wrapParser) >= 404)
})

test('it is taken in a copy of a frozen processor too', () => {
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkTableBlock)
    .freeze()()
  const parse = mock.method(processor, 'parse')
  build(fence('csv:table', 'a\n' + '*b*\n'.repeat(9)), {}, processor)
  assert.equal(parse.mock.callCount(), 1)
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

test('a footnote’s label is no link’s, and equal cells get nodes of their own', () => {
  for (const plugins of [[remarkGfm], []])
    assertSameAsPlain(
      ['- v: "[t][^note]"', '- {v: "_a_ [ref]", w: "_a_ [ref]"}'],
      plugins
    )
})

test.run()
