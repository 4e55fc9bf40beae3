import assert from 'node:assert/strict'
import {compileSync} from '@mdx-js/mdx'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {tableBlockToCode, tableToTableBlock} from 'mdast-util-table-block'
import remarkGfm from 'remark-gfm'
import {removePosition} from 'unist-util-remove-position'
import {test} from 'uvu'
import {parseAllDocuments} from 'yaml'
import {convert, renderRaw} from '../support/convert.ts'
import {
  definitions,
  holds,
  joined,
  markdownPieces
} from '../support/property.ts'
import {fence, gfm, textRows} from '../support/render.ts'

const htmlPieces = [
  '<br>',
  '<br/>',
  '</br>',
  '<br><br>',
  '<kbd>k</kbd>',
  '<ul><li>u</li><li>*v*</li></ul>',
  '<ol><li>o</li></ol>',
  '<pre>a<br>b</pre>'
]
const cell = joined([
  ...markdownPieces,
  ...htmlPieces,
  '<br>',
  '\\|',
  '`a\\|b`'
])
  // A backslash before one of these pipes would end the cell.
  .filter((text) => !text.includes('\\\\|'))

const pipeTable = fc.integer({min: 1, max: 3}).chain((width) => {
  const row = (arbitrary) =>
    fc.array(arbitrary, {minLength: width, maxLength: width})
  return fc
    .tuple(
      row(cell),
      row(fc.constantFrom('-', '-', '-', ':-', '-:', ':-:')),
      fc.array(row(cell), {maxLength: 3})
    )
    .map(([head, rule, body]) =>
      [head, rule, ...body]
        .map((cells) => `| ${cells.join(' | ')} |\n`)
        .join('')
    )
})

function content({tree}) {
  return {
    text: textRows(tree).map((row) =>
      row.map((text) => text.replaceAll(/\s+/g, ''))
    ),
    links: selectAll('a, img', tree).map(
      ({properties}) => properties.href ?? properties.src
    )
  }
}

test('pipe table → block → pipe table loses nothing, and converting twice changes nothing', () => {
  const property = fc.property(
    pipeTable,
    fc.constantFrom('yaml', 'json', 'js', 'bare'),
    (table, choice) => {
      const bare = choice === 'bare'
      const language = bare ? 'yaml' : choice
      const original = renderRaw(table + definitions)
      const block = convert(table + definitions, {to: 'block', bare, language})
      const back = convert(block.text, {to: 'table'})
      const [code] = gfm().parse(block.text).children
      // A block shows a tag that nothing closes, which the pipe table hid.
      const others = back.messages.filter(({ruleId}) => ruleId !== 'hidden-tag')

      assert.deepEqual(
        [...block.messages, ...renderRaw(block.text).messages, ...others].map(
          String
        ),
        []
      )
      assert.equal(code.lang, `${language}:table`)
      if (language === 'json') JSON.parse(code.value)
      if (choice === 'yaml')
        assert.deepEqual(
          parseAllDocuments(code.value).flatMap(({errors, warnings}) => [
            ...errors,
            ...warnings
          ]),
          []
        )
      if (others.length === back.messages.length)
        assert.deepEqual(content(renderRaw(block.text)), content(original))
      assert.equal(renderRaw(back.text).html, original.html)
      assert.equal(
        convert(block.text, {to: 'block', language}).text,
        block.text
      )
    }
  )
  holds(property, 250)
})

test('a block shows the same in each language, and comes back as the same pipe table', () => {
  const language = fc.constantFrom('yaml', 'json', 'js', 'csv', 'tsv')
  const property = fc.property(
    pipeTable,
    language,
    language,
    fc.boolean(),
    (table, from, to, bare) => {
      const first = convert(table + definitions, {
        to: 'block',
        bare,
        language: from
      })
      const second = convert(first.text, {
        to: 'block',
        bare,
        from: 'block',
        language: to
      })

      // A table that is aligned cannot be CSV.
      const losses = second.messages.filter(
        ({ruleId}) => ruleId !== 'title-line'
      )
      if (losses.length > 0) {
        assert.match(
          String(losses),
          /A block in [CT]SV cannot hold alignment\./
        )
        return assert.equal(second.text, first.text)
      }

      assert.equal(gfm().parse(second.text).children[0].lang, `${to}:table`)
      assert.equal(renderRaw(second.text).html, renderRaw(first.text).html)
      assert.equal(
        renderRaw(convert(second.text, {to: 'table'}).text).html,
        renderRaw(table + definitions).html
      )
    }
  )
  holds(property, 200)
})

test('a tree with no positions and no source converts too', () => {
  const words = joined([
    'a',
    ' ',
    '*',
    '_',
    '#',
    '-',
    '1.',
    '\\|',
    '<br>',
    '`c`',
    ' **b** ',
    '[l](/u)',
    '&amp;',
    ':',
    '[',
    '~'
  ])

  const property = fc.property(words, words, (heading, value) => {
    const markdown = `| ${heading} |\n| - |\n| ${value} |\n`
    const [table] = gfm().parse(markdown).children
    removePosition(table, {force: true})
    const code = tableBlockToCode(tableToTableBlock(table))
    assert.deepEqual(
      content(renderRaw(fence(code.lang, code.value))),
      content(renderRaw(markdown))
    )
  })
  holds(property, 200)
})

test('block content becomes HTML that keeps its text and compiles as MDX', () => {
  const line = joined([
    'a',
    ' ',
    '|',
    '\\',
    '{',
    '}',
    '<',
    '>',
    '&amp;',
    '*',
    '`',
    '$',
    '_',
    '[',
    '"',
    'https://a.example'
  ])
  const part = fc.oneof(
    fc
      .array(line, {maxLength: 3})
      .map((lines) => `~~~js\n${lines.join('\n')}\n~~~`),
    fc.constantFrom(
      'a | *b',
      'c* `d|e` `',
      'one\\\ntwo',
      '- x\n  - y\n- [x] z',
      '3. x\n\n4. y',
      '> q',
      '## h',
      '***',
      'end\\',
      '`a\\|b`',
      '```csv:table\na,b\n1,|\n```'
    )
  )

  const property = fc.property(
    fc.array(part, {minLength: 1, maxLength: 3}),
    (parts) => {
      const block = fence(
        'json:table',
        JSON.stringify([{a: parts.join('\n\n') + '\n', b: 'next'}])
      )
      const {text, messages} = convert(block, {to: 'table'})
      // A task’s box becomes a character, since GitHub strips `<input>`.
      const shown = ({tree}) => toString(tree).replaceAll(/[\s☐☑]+/g, '')

      assert.deepEqual(messages.map(String), [])
      assert.equal(shown(renderRaw(text)), shown(renderRaw(block)))
      assert.match(
        String(compileSync(text, {remarkPlugins: [remarkGfm]})),
        /_components\.table/
      )
    }
  )
  holds(property, 150)
})

test.run()
