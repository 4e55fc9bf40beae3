// `defaults` and `allTables`, in each kind of host.
import assert from 'node:assert/strict'
import {evaluateSync} from '@mdx-js/mdx'
import satteriTableBlock from 'astro-table-block/satteri'
import fc from 'fast-check'
import gatsbyTableBlock from 'gatsby-remark-table-block'
import {selectAll} from 'hast-util-select'
import {toHtml} from 'hast-util-to-html'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock, {extendSanitizeSchema} from 'rehype-table-block'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {markdownToHtml, mdxToJs} from 'satteri'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {createFolder} from '../support/install.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {holds} from '../support/property.ts'
import {count, fence, gfm, parseHtml, renderTrusted} from '../support/render.ts'

const trusting = {allowDangerousHtml: true}
const withRaw =
  (...plugins) =>
  (text, options) =>
    String(
      gfm()
        .use(remarkTableBlock)
        .use(remarkRehype, trusting)
        .use([
          rehypeRaw,
          ...plugins,
          [rehypeTableBlock, options],
          rehypeStringify
        ])
        .processSync(text)
    )
const parsing = {
  'rehype-raw': withRaw(),
  sanitized: withRaw([rehypeSanitize, extendSanitizeSchema(defaultSchema)]),
  MDX(text, options) {
    const page = evaluateSync(text.replaceAll(' class=', ' className='), {
      ...runtime,
      remarkPlugins: [remarkGfm, remarkTableBlock],
      rehypePlugins: [[rehypeTableBlock, options]]
    })
    return renderToStaticMarkup(createElement(page.default))
  }
}
const hosts = {
  ...parsing,
  rehype: (text, options) => renderTrusted(text, {}, options).html,
  'markdown-it': (text, options) =>
    createMarkdownIt(versions[15], options).render(text),
  Sätteri: (text, options) =>
    markdownToHtml(text, {mdastPlugins: [satteriTableBlock(options)]}).html,
  Gatsby(text, options) {
    const markdownAST = gfm().parse(text)
    gatsbyTableBlock(
      {markdownAST, markdownNode: {internal: {content: text}}},
      options
    )
    return toHtml(
      gfm().use(remarkRehype, trusting).runSync(markdownAST),
      trusting
    )
  }
}

const defaults = {filter: true, sortable: true, stack: true, sticky: true}
const all = {allTables: true, defaults}
const pipes = (rows) =>
  [rows[0], rows[0].map(() => '-'), ...rows.slice(1)]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('')
const small = pipes([
  ['a', 'b'],
  ['1', '2']
])

/** For each table, row and cell, our attributes. */
const marksOf = (html) =>
  selectAll('table, tr, th, td', parseHtml(html)).map(({properties}) =>
    Object.fromEntries(
      Object.entries(properties).filter(([name]) =>
        /^(?:className|dataTableBlock|tabIndex)/.test(name)
      )
    )
  )
/** For each table, the options that it has. */
const optionsOf = (html) =>
  selectAll('table', parseHtml(html)).map((table) =>
    ['filter', 'stack', 'sticky']
      .filter((name) => count(`:scope[data-table-block-${name}]`, table))
      .concat(
        selectAll(':scope > thead > tr > [data-table-block-sort]', table).map(
          (cell) => toHtml(cell.children)
        )
      )
      .join(' ')
  )
const cell = fc.constantFrom(
  '',
  'Saw',
  '*a* `b_c`',
  '[a link](/x)',
  '![Plane](a.png)',
  'a<br />b',
  '錐です',
  '&copy; 2020',
  'a_very_long_name_that_cannot_be_broken_at_all',
  'How the blade is set before the first cut of the day.'
)

for (const [name, render] of Object.entries(hosts)) {
  test(`${name}: a pipe table gets the marks of a block`, () =>
    holds(
      fc.property(
        fc.array(fc.tuple(cell, cell, cell), {minLength: 1, maxLength: 3}),
        (body) => {
          const rows = [['*Tool*', 'In `use`', 'Notes'], ...body]
          const own = marksOf(
            hosts.rehype(
              fence(
                'json:table sortable filter sticky stack',
                JSON.stringify(rows)
              )
            )
          )
          assert.deepEqual(marksOf(render(pipes(rows), all)), own)
          assert.deepEqual(
            marksOf(
              render(fence('json:table', JSON.stringify(rows)), {defaults})
            ),
            own
          )
        }
      ),
      20
    ))

  test(`${name}: a block’s own option wins, and a nested one takes no defaults`, () => {
    const html = render(
      fence('yaml:table stack=false sortable=false', '- {a: 1}') +
        fence(
          'yaml:table',
          'a: {sortable: false}\nb: b\n---\n- a: 1\n  b: {c: 2}'
        ),
      {defaults}
    )
    assert.deepEqual(optionsOf(html), [
      'filter sticky',
      'filter stack sticky b',
      ''
    ])
    assert.doesNotMatch(html, /table-block-off/)
  })

  test(`${name}: a number asks for so many rows, and pipe tables need \`allTables\``, () => {
    const page = `${small}\n${small}| 3 | 4 |\n`
    assert.deepEqual(
      optionsOf(render(page, {allTables: true, defaults: {filter: 2}})),
      ['', 'filter']
    )
    assert.equal(render(page, {defaults, wrapper: true}), render(page, {}))
  })

  test(`${name}: styles and wrappers reach pipe tables, in the page’s order`, () => {
    const tree = parseHtml(
      render(`|a|\n|-:|\n|1|\n\n${fence('csv:table', 'b\n2')}\n${small}`, {
        allTables: true,
        styles: {td: {color: 'teal'}},
        wrapper: true
      })
    )
    assert.deepEqual(
      selectAll('.table-block-wrapper:has(> table)', tree).map(
        ({properties}) => properties.ariaLabel
      ),
      ['Table', 'Table 2', 'Table 3']
    )
    const cells = selectAll('td', tree).map(
      ({properties}) => `${properties.align} ${properties.style}`
    )
    for (const one of cells) assert.equal(one.split('teal').length, 2, one)
    assert.match(cells[0], /right/)
  })

  test(`${name}: a class leaves tables alone`, () => {
    const page = `<div class="no-table-block">\n\n<div>\n\nText\n\n</div>\n\n${small}\n${fence('csv:table filter', 'a\n1')}\n</div>\n\n${small}`
    const html = render(page, all)
    assert.deepEqual(optionsOf(html), ['', 'filter', 'filter stack sticky a b'])
    assert.equal(count('table.table-block', parseHtml(html)), 2)
  })
}

const table = (attributes, inner) => `<table${attributes}>${inner}</table>\n`
const parts =
  '<thead><tr><th>a</th></tr></thead><tbody><tr><td>1</td></tr></tbody>'

for (const [name, render] of Object.entries(parsing)) {
  test(`${name}: an HTML table is served`, () => {
    const html = render(table('', parts), {
      ...all,
      styles: {td: {paddingTop: 4}}
    })
    assert.deepEqual(marksOf(html), marksOf(render(pipes([['a'], ['1']]), all)))
    assert.match(html, /<td[^>]* style="padding-top: ?4px"/)
  })

  if (name === 'sanitized') continue

  test(`${name}: tables that hold no data are left alone`, () => {
    for (const page of [
      table(' role="presentation"', parts),
      table(' class="wide no-table-block"', parts),
      table(
        '',
        '<tbody><tr><td><pre>1</pre></td><td><pre>code</pre></td></tr></tbody>'
      ),
      `<pre><code>${table('', parts).trim()}</code></pre>`
    ])
      assert.equal(render(page, {...all, wrapper: true}), render(page, {}))
  })
}

test('headings that stand in the body are not sorted with it', () => {
  const html = hosts['rehype-raw'](
    table('', '<tr><td><b>a</b></td></tr><tr><td>1</td></tr>'),
    all
  )
  assert.deepEqual(optionsOf(html), [''])
})

test('a table that code draws is left alone', () => {
  for (const page of [
    table('', '<tbody>{[1].map((n) => <tr key={n}><td>{n}</td></tr>)}</tbody>'),
    table(' className={"a"}', parts),
    `export const Prices = () => ${table('', parts)}\n<Prices />`
  ])
    assert.equal(hosts.MDX(page, all), hosts.MDX(page, {}))
})

test('Sätteri serves a table in JSX', () => {
  const {code} = mdxToJs(table('', parts), {
    mdastPlugins: [
      satteriTableBlock({...all, styles: {td: {paddingTop: 4}}, wrapper: true})
    ]
  })
  assert.match(
    code,
    /table-block-wrapper[^]*table-block-stack[^]*table-block-sort[^]*paddingTop"?: ?"4px"/
  )
})

test('a table in JSX gets the keys that React has for prefixed styles', () => {
  const styles = {td: {msHyphens: 'auto', WebkitHyphens: 'auto'}}
  const {code} = mdxToJs(table('', parts), {
    mdastPlugins: [satteriTableBlock({allTables: true, styles})]
  })
  assert.match(code, /\bmsHyphens[^]*\bWebkitHyphens/)
})

test('Sätteri serves a table in a paragraph that a plugin has made an aside', () => {
  const asides = {
    name: 'asides',
    blockquote: ({children}) => ({
      type: 'paragraph',
      data: {hName: 'aside'},
      children
    })
  }
  const {html} = markdownToHtml('> | a |\n> | - |\n> | 1 |\n', {
    mdastPlugins: [asides, satteriTableBlock(all)]
  })
  assert.match(html, /<aside>\s*<table class="table-block"[^]*table-block-sort/)
})

test('text is measured once other plugins have changed it', () => {
  const emoji = () => (tree) =>
    visit(
      tree,
      'text',
      (node) =>
        void (node.value = node.value.replace(':white_check_mark:', '✅'))
    )
  const row = ':white_check_mark:,'.repeat(4) + 'x'
  const html = gfm()
    .use([
      remarkTableBlock,
      emoji,
      remarkRehype,
      rehypeTableBlock,
      rehypeStringify
    ])
    .processSync(fence('csv:table stack', `:white_check_mark:,b,c,d,e\n${row}`))
  assert.match(String(html), /data-table-block-stack="20"[^]*label="✅"/)
})

test('without `defaults`, what a block turns off leaves no trace', () => {
  const page = (words) => fence(`csv:table ${words}`, 'a\n1')
  for (const render of Object.values(hosts))
    assert.equal(render(page('stack=false'), {}), render(page(''), {}))
})

test('`render` takes both options from the configuration', async () => {
  const cwd = createFolder({
    'a.md': small,
    'table-block.config.json': JSON.stringify(all)
  })
  assert.deepEqual(optionsOf((await command('render a.md', {cwd})).stdout), [
    'filter stack sticky a b'
  ])
})

test('a wrong default is named', () =>
  assert.throws(
    () => rehypeTableBlock({defaults: {sticky: 'yes'}}),
    /`defaults.sticky`, expected `true`, `false` or a number/
  ))

test('a misspelled key is logged, and fails no build', () => {
  const page = fence('yaml:table', '- Price: 1\n- Price: 2\n- Prise: 3')
  const {warn} = console
  const lines = []
  console.warn = (line) => lines.push(line)

  try {
    for (const report of ['log', 'throw', 'message']) {
      renderTrusted(page, {report})
      hosts['markdown-it'](page, {report})
      hosts.Sätteri(page, {report})
    }
  } finally {
    console.warn = warn
  }

  assert.equal(lines.length, 6)
  for (const line of lines) assert.match(line, /:4:3: warning: The key `Prise`/)
})

test.run()
