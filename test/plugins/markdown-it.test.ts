import assert from 'node:assert/strict'
import {mock} from 'node:test'
import katex from '@vscode/markdown-it-katex'
import attrs from 'markdown-it-attrs'
import container from 'markdown-it-container'
import frontMatter from 'markdown-it-front-matter'
import tableBlock from 'markdown-it-table-block'
import {test} from 'uvu'
import {cases} from '../support/cases.ts'
import {tablesOf} from '../support/compare.ts'
import {createFolder} from '../support/install.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {
  count,
  fence,
  htmlRows,
  parseHtml,
  renderTrusted
} from '../support/render.ts'

const yaml = (body, words = '') => fence(`yaml:table ${words}`, body)
const rowsOf = (html) => htmlRows(parseHtml(html))
const describe = ({line, column, fatal, ruleId, reason}) => ({
  line,
  column,
  fatal,
  ruleId,
  reason
})

/** Each host has its own HTML for struck text and footnote calls, in a table or not. */
function evenOut(node) {
  if (node.tagName === 's') node.tagName = 'del'
  if (node.tagName === 'sup')
    Object.assign(node, {properties: {}, children: []})
}

for (const [version, MarkdownIt] of Object.entries(versions)) {
  const create = (options, settings) =>
    createMarkdownIt(MarkdownIt, options, settings)
  const check = (name, run) => test(`${version}: ${name}`, run)

  for (const {name, markdown, options} of cases) {
    check(`${name}: the same as with remark`, () => {
      const expected = renderTrusted(markdown, options)

      for (const text of [markdown, markdown.replaceAll('\n', '\r\n')]) {
        const env = {}
        const html = create(options).render(text, env)
        assert.deepEqual(
          tablesOf(html, evenOut),
          tablesOf(expected.html, evenOut)
        )
        assert.deepEqual(
          env.tableBlockProblems.map(describe),
          expected.messages.map(describe)
        )
      }
    })
  }

  check('the style options work as in rehype', () => {
    const markdown =
      yaml(
        '- a: {value: b, styles: {top: 1, color: red}}',
        'caption="A *b* `c`"'
      ).repeat(2) + yaml('- a: {b: c}')
    const options = {
      styles: {td: {left: 0}},
      allowedProperties: ['color'],
      wrapper: true
    }
    const expected = renderTrusted(markdown, {}, options)
    const env = {}

    assert.deepEqual(
      tablesOf(create(options).render(markdown, env)),
      tablesOf(expected.html)
    )
    assert.deepEqual(
      env.tableBlockProblems.map(describe),
      expected.messages.map(describe)
    )
    assert.equal(expected.messages.length, 2)
  })

  check(
    'tokens have the lines of the page, also in a quote and in a nested block',
    () => {
      const body =
        '- a: one\n\n- a: |\n    two\n\n    ```csv:table\n    b\n    three\n    ```'
      const markdown = '# T\n\n' + yaml(body).replaceAll(/^(?=.|\n)/gm, '> ')
      const tokens = create().parse(markdown, {})
      const maps = (type) =>
        tokens
          .filter((token) => token.type === type)
          .map(({map}) => map.join('-'))

      assert.deepEqual(maps('table_open'), ['2-13', '8-12'])
      assert.deepEqual(maps('tr_open'), ['3-4', '3-4', '5-12', '9-10', '10-11'])
      assert.deepEqual(maps('paragraph_open'), ['6-7'])
      assert.deepEqual(
        tokens
          .filter(({content}) => /^(?:one|three)$/.test(content))
          .map(({level}) => level),
        [5, 9]
      )
    }
  )

  check(
    'cells have the page’s references, footnotes, containers, math and highlighting',
    () => {
      const body =
        '- a: "[x][ref] ![i][ref][^n] $m$"\n- a: |\n    ::: tip\n    t\n    :::\n\n    ```js\n    c\n    ```\n- a: |\n    [own]\n\n    [own]: /own'
      const html = create({}, {highlight: (code) => `<b>${code}</b>`})
        .use(container, 'tip')
        .use(katex.default)
        .render(yaml(body) + '\n[own]\n\n[ref]: /ref\n\n[^n]: Note')
      const selectors = [
        'td > a[href="/ref"]',
        'td > img[src="/ref"]',
        'td > .footnote-ref',
        '.footnotes li',
        'td .katex',
        'td > .tip',
        'td > pre b',
        'td > a[href="/own"]',
        'p > a[href="/own"]'
      ]

      for (const selector of selectors)
        assert.equal(count(selector, parseHtml(html)), 1, selector)
    }
  )

  check('`html: false` and `validateLink` hold in cells', () => {
    const body =
      '- a: <b>x</b> [y](javascript:z)\n- a: |\n    <script>x</script>\n\n    [y](javascript:z)'
    const html = create({}, {html: false}).render(yaml(body, "id='\"><b>'"))
    assert.equal(count('b, script, a', parseHtml(html)), 0)
    assert.equal(count('td', parseHtml(html)), 2)
  })

  check('a cell that starts with a rule is no front matter', () => {
    const html = create()
      .use(frontMatter, () => assert.fail('front matter'))
      .render(yaml('- a: |\n    ---\n    b\n\n    ---'))
    assert.deepEqual(rowsOf(html)[1], ['<hr><p>b</p><hr>'])
  })

  check(
    'markdown-it-attrs reaches cells and the table, and leaves spans alone',
    () => {
      const body =
        '- [a, b, c]\n- [{value: 1, rowspan: 2}, {value: 2, colspan: 2}]\n- [3, "4 {.x}"]'
      const html = create().use(attrs).render(yaml(body, '{.wide}'))
      assert.deepEqual(rowsOf(html).slice(1), [
        ['1', '2'],
        ['3', '4']
      ])
      assert.equal(
        count(
          'table.table-block.wide :is([rowspan="2"], [colspan="2"], td.x)',
          parseHtml(html)
        ),
        3
      )
    }
  )

  check('markdown-it-attrs takes no placeholder from the end of a cell', () => {
    for (const words of ['', 'markdown=false']) {
      const html = create()
        .use(attrs)
        .render(yaml('- a: /users/{id}\n- a: |\n    Hello {name}', words))
      assert.deepEqual(rowsOf(html).slice(1), [
        ['/users/{id}'],
        ['Hello {name}']
      ])
    }
  })

  check(
    'plain text stays as it is under the typographer, and has no `{{` for Vue',
    () => {
      const html = create({}, {typographer: true}).render(
        yaml('- a: \'"b" -- {{ c }} www.a.example\'', 'markdown=false')
      )
      assert.deepEqual(rowsOf(html)[1], ['"b" -- {{ c }} www.a.example'])
      assert.doesNotMatch(html, /\{\{/)
    }
  )

  check('a host’s fixed table tag gets the block’s attributes', () => {
    const md = new MarkdownIt()
    md.renderer.rules.table_open = () => '<table class="site" tabindex="0">'
    const html = md
      .use(tableBlock)
      .render(yaml('- a: b', 'id=$& className=c') + '\n| a |\n| - |')
    assert.deepEqual(html.match(/<table.*?>/g), [
      '<table class="table-block c site" tabindex="0" id="$&amp;">',
      '<table class="site" tabindex="0">'
    ])
  })

  check('rendering does not change the tokens', () => {
    const md = create({wrapper: true})
    const tokens = md.parse(yaml('- a: [b, c]') + yaml('a'), {})
    const before = JSON.stringify(tokens)
    md.renderer.render(tokens, md.options, {})
    assert.equal(JSON.stringify(tokens), before)
  })

  check('problems are logged with the file’s lines, or thrown', () => {
    const markdown = yaml('- a: 1\n  a: 2')
    const path =
      createFolder({'a.md': `---\r\nt: x\r\n---\r\n${markdown}`}) + '/a.md'
    const warn = mock.method(console, 'warn', () => {})
    const [table] = new MarkdownIt().use(tableBlock).parse(markdown, {path})
    warn.mock.restore()

    assert.match(
      warn.mock.calls[0].arguments[0],
      /a\.md:6:3: error: .* on line 5 and line 6/
    )
    assert.deepEqual(table.map, [0, 4])
    assert.throws(() => create({report: 'throw'}).render(markdown), {
      message: /^<input>:3:3: error: /,
      ruleId: 'duplicate-key'
    })
  })

  check('tags and limits are options, and a wrong one is named', () => {
    const env = {}
    create({languageMappings: {csv: 'sheet'}, limits: {cells: 1}}).render(
      fence('sheet', 'a,b\n1,2'),
      env
    )
    assert.deepEqual(
      env.tableBlockProblems.map(({ruleId}) => ruleId),
      ['limit-cells']
    )
    assert.throws(() => create({wraper: true}), /did you mean `wrapper`/)
  })
}

test.run()
