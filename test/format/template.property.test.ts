// A value is content, never syntax: whatever it holds, the template keeps its structure and the row its other cells.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import rehypeRaw from 'rehype-raw'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {createFolder} from '../support/install.ts'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {
  definitions,
  holds,
  holdsAsync,
  joined,
  markdownPieces
} from '../support/property.ts'
import {cellsOf, fence, gfm, parseHtml, shownText} from '../support/render.ts'

const value = joined(
  [
    ...markdownPieces,
    '](',
    '](/x)',
    '|',
    '\n',
    '\n\n',
    '{v}',
    '{{',
    '-->',
    '<!--',
    '<b>',
    '</b>',
    '</a>',
    '</td>',
    '<a href="/y">',
    '```',
    '%'
  ],
  7
).filter((text) => text.trim())

const records = fc.array(fc.record({v: value, w: fc.constant('next')}), {
  minLength: 1,
  maxLength: 30,
  size: 'max'
})

const oneLine = (text) => text.replaceAll(/\s+/g, ' ').trim()
const textOf = (node) => oneLine(shownText(node))
const elementsOf = (node) =>
  node.children.filter(({type}) => type === 'element')

/** Each has a template, and what must hold of its cell. `same` checks a text where the value is plain. */
const places = {
  'a link’s text': [
    '[A {v} Z](/to) end',
    (cell, same) => {
      const [link, other] = elementsOf(cell)
      assert.deepEqual(
        [link.properties.href, other, cell.children.at(-1).value],
        ['/to', undefined, ' end']
      )
      same(textOf(link).replace(/^A (.*) Z$/, '$1'))
      assert.match(textOf(link), /^A.*Z$/)
    }
  ],
  'all of a link’s text': [
    '[{v}](/to)',
    (cell, same) => {
      assert.deepEqual(
        cell.children.map((node) => node.properties?.href),
        ['/to']
      )
      same(textOf(cell))
    }
  ],
  'a destination': [
    '[go](/p/{v} "t") end',
    (cell, _, given) => {
      const [link] = cell.children
      assert.deepEqual([textOf(cell), link.properties.title], ['go end', 't'])
      assert.equal(
        oneLine(
          decodeURIComponent(
            link.properties.href.replaceAll(/%(?![\dA-F]{2})/g, '%25')
          )
        ).replaceAll(/%\w*| /g, ''),
        ('/p/' + oneLine(given)).replaceAll(/%\w*| /g, '')
      )
    }
  ],
  'a title': [
    '[go](/to "{v}") end',
    (cell, _, given) => {
      assert.deepEqual(
        [textOf(cell), oneLine(cell.children[0].properties.title)],
        ['go end', oneLine(given)]
      )
    }
  ],
  'a code span': [
    '`{v}` end',
    (cell, _, given) => {
      // In a synced table, each line gets a span.
      const names = elementsOf(cell).map(({tagName}) => tagName)
      assert.match(names.join(' '), /^code(?:(?: br)+ code)*$/)
      assert.deepEqual(
        [textOf(cell), cell.children.at(-1).value],
        [oneLine(given) + ' end', ' end']
      )
    }
  ],
  'an attribute': [
    '<abbr title="{v}">x</abbr><!-- {v} --> end',
    (cell, _, given) => {
      assert.deepEqual(
        [textOf(cell), oneLine(cell.children[0].properties.title)],
        ['x end', oneLine(given)]
      )
    }
  ],
  emphasis: [
    '**{v}** end',
    (cell, same) => {
      const [strong, rest, other] = cell.children
      assert.deepEqual(
        [strong.tagName, rest.value, other],
        ['strong', ' end', undefined]
      )
      same(textOf(strong))
    }
  ],
  'text, twice': [
    '{v}[mid](/to){v}',
    (cell) => {
      assert.ok(
        elementsOf(cell).some(
          (node) => node.properties.href === '/to' && textOf(node) === 'mid'
        )
      )
    }
  ]
}

function render(markdown) {
  const processor = gfm()
    .use(remarkTableBlock)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRaw)
  return processor.runSync(processor.parse(markdown), markdown)
}

function check(tree, place, given, markdown) {
  const [, ...rows] = cellsOf(tree)
  assert.equal(rows.length, given.length)
  // With `markdown: true`, a value can be a heading too.
  assert.equal(textOf(selectAll('h1', tree).at(-1)), 'After')

  for (const [index, {v}] of given.entries()) {
    const [cell, next, other] = rows[index]
    assert.deepEqual([textOf(next), other], ['next', undefined])
    place(cell, (text) => markdown || assert.equal(text, oneLine(v)), v)
  }
}

for (const [name, [template, place]] of Object.entries(places)) {
  const headers = (markdown) => ({v: {template, markdown}, w: 'W'})
  const end = `\n# After\n${definitions}`

  test(`a value in ${name}, in a block`, () => {
    const markdownIt = createMarkdownIt(versions[15], {}, {html: true})
    const property = fc.property(records, fc.boolean(), (rows, markdown) => {
      const page =
        fence(
          'json:table',
          JSON.stringify({
            headers: headers(markdown),
            contents: rows
          })
        ) + end
      check(render(page), place, rows, markdown)
      check(parseHtml(markdownIt.render(page)), place, rows, markdown)
    })
    holds(property, 12)
  })

  test(`a value in ${name}, in a synced table`, async () => {
    const property = fc.asyncProperty(
      records,
      fc.boolean(),
      async (rows, markdown) => {
        const cwd = createFolder({
          '.git/HEAD': '',
          'd.json': JSON.stringify(rows),
          'p.md': `<!-- table-block src=d.json to=table\nheaders: ${JSON.stringify(headers(markdown)).replaceAll('--', '-\\u002D')}\n-->\n<!-- /table-block -->\n${end}`
        })
        const {status, stderr} = await command('sync p.md', {cwd})
        assert.equal(status, 0, stderr)
        check(
          render(readFileSync(`${cwd}/p.md`, 'utf8')),
          place,
          rows,
          markdown
        )
      }
    )
    await holdsAsync(property, 8)
  })
}

test.run()
