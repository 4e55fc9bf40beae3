// Well-known plugins, beside ours.
import assert from 'node:assert/strict'
import {mock} from 'node:test'
import {toString} from 'hast-util-to-string'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from 'rehype-table-block'
import remarkPresetLintRecommended from 'remark-preset-lint-recommended'
import remarkRehype from 'remark-rehype'
import remarkRetext from 'remark-retext'
import remarkSmartypants from 'remark-smartypants'
import remarkStringify from 'remark-stringify'
import remarkTableBlock from 'remark-table-block'
import retextEnglish from 'retext-english'
import retextRepeatedWords from 'retext-repeated-words'
import {unified} from 'unified'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {
  build,
  fence,
  gfm,
  parseHtml,
  render,
  summarize,
  textRows
} from '../support/render.ts'

async function check(markdown, plugin, options = {}) {
  const file = await gfm()
    .use(remarkTableBlock, options)
    .use([plugin])
    .use(remarkStringify)
    .process(markdown)
  return file.messages.filter(({source}) => source !== 'remark-table-block')
}

const retext = [
  remarkRetext,
  unified().use(retextEnglish).use(retextRepeatedWords)
]

test('remark-retext reads every case, and points into cells', async () => {
  for (const {markdown, options} of cases)
    await check(markdown, retext, options)
  const markdown = fence(
    'yaml:table',
    '- Tool: Saw\n  Note: it cuts cuts\n- Note: "\\"a\\" the the"\n  Tool: Awl'
  )
  assert.deepEqual(
    summarize(await check(markdown, retext)).map((line) => line.split(':')[0]),
    ['3', '4']
  )
})

test('remark-smartypants starts afresh in each cell', () => {
  const markdown = `"Look."\n\n${fence('yaml:table', `- Tool: Saw\n  Note: "'fast' cut"\n- Tool: '"Awl!"'\n  Note: a -- b`)}`
  const processor = gfm()
    .use(remarkTableBlock)
    .use(remarkSmartypants, {dashes: 'oldschool'})
    .use(remarkRehype)
    .use(rehypeStringify)

  for (const one of [processor, processor.freeze()()]) {
    const html = String(one.processSync(markdown))
    assert.match(html, /^<p>“Look.”<\/p>/)
    assert.deepEqual(textRows(parseHtml(html)).slice(1), [
      ['Saw', '‘fast’ cut'],
      ['“Awl!”', 'a – b']
    ])
  }
})

test('it does so in a copy of a frozen processor that has our plugin', () => {
  const html = gfm()
    .use(remarkTableBlock)
    .freeze()()
    .use(remarkSmartypants)
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync(fence('yaml:table', `- {a: Saw, b: '"fast"'}`))
  assert.deepEqual(textRows(parseHtml(String(html)))[1], ['Saw', '“fast”'])
})

const curl = (markdown, ...plugins) =>
  textRows(
    parseHtml(
      String(
        gfm()
          .use(remarkTableBlock)
          .use(plugins)
          .use(remarkRehype)
          .use(rehypeStringify)
          .processSync(markdown)
      )
    )
  )

test('it does so under another name too, as in a pipe table', () => {
  const wrapped = function () {
    return remarkSmartypants.call(this)
  }
  const cells = [
    '"Tool"',
    "5'",
    's',
    '',
    '*"a"*',
    '"`b`"',
    '("c")',
    "it's",
    'x',
    "'90s",
    'say "',
    'hi'
  ]
  const block =
    'Text\n\n' +
    fence('json:table', JSON.stringify(cells.map((cell) => [cell, 'z', cell])))
  const [head, ...rows] = cells.map((cell) => `| ${cell} | z | ${cell} |\n`)
  assert.deepEqual(
    curl(block, wrapped),
    curl(`Text\n\n${head}|-|-|-|\n${rows.join('')}`, wrapped)
  )
})

test('`false` turns it off again', () => {
  assert.deepEqual(
    curl(fence('csv:table', "a\n'b'"), remarkSmartypants, [
      remarkSmartypants,
      false
    ]),
    [['a'], ["'b'"]]
  )
})

test('what keeps the cells apart is gone once the plugins have run', () => {
  const {tree} = build(fence('csv:table', "'a',b\n'c',d"))
  assert.doesNotMatch(JSON.stringify(tree), /paragraph/)
})

const spanned = fence(
  'yaml:table caption=Stock',
  'a: {name: Tool, width: 4em}\nb: Price\n---\n- {a: Saw, b: {c: 24}}'
)

test('the words of a rendered table stay apart', () => {
  assert.deepEqual(toString(render(spanned).tree).match(/\S+/g), [
    'Stock',
    'Tool',
    'Price',
    'Saw',
    'c',
    '24'
  ])
})

test('React gets no white space where it would warn of it', () => {
  const error = mock.method(console, 'error', () => {})
  const html = renderToStaticMarkup(
    createElement(
      Markdown,
      {remarkPlugins: [remarkTableBlock], rehypePlugins: [rehypeTableBlock]},
      spanned
    )
  )
  error.mock.restore()
  assert.doesNotMatch(html, />\s+</)
  assert.equal(error.mock.callCount(), 0)
})

test('remark-lint finds no fault in lists that data makes, and finds one in typed lists', async () => {
  const markdown = [
    fence(
      'yaml:table',
      '- a: [x, y]\n- a:\n    - x\n    - "y"\n    - |\n      z\n    - [p, q]\n    - k: v'
    ),
    fence('json:table', '[{"a": ["x","y"]}]'),
    fence('yaml:table', '- a: |\n    -   wide')
  ].join('\n')
  assert.deepEqual(
    summarize(await check(markdown, remarkPresetLintRecommended)),
    ['18:9 list-item-indent']
  )
})

test.run()
