// What an API table says of a type, a default or a flag, typed bare after a key, is what a reader sees.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {editBlock, readBlock} from 'table-block'
import {markdownToHtml, mdxToJs} from 'satteri'
import satteriTableBlock from 'astro-table-block/satteri'
import {test} from 'uvu'
import {createMarkdownIt, versions} from '../support/markdown-it.ts'
import {renderMdx} from '../support/mdx.ts'
import {holds} from '../support/property.ts'
import {fence, parseHtml, renderTrusted, textRows} from '../support/render.ts'

const words = [
  ...String.raw`null ~ string 1.10 -1 #fff #0055ff #1099 C# Note: | & && => <= >= < <5 <- ? ! % @a/b --flag -x $5 it's "a" 'b' /a/:id a,b (x) ()`.split(
    ' '
  ),
  ...'<path> <T> <source> <input> <a> </b> <host:port> Promise<void> Array<object> T[] Set<Set<T>> {} {true}'.split(
    ' '
  ),
  '# of seats',
  '1px solid #ddd',
  'Map<string, number>',
  'Record<K, { id: number }>',
  '{ a: string; b?: 1 }',
  'Foo<T extends Bar>',
  'http://localhost:<port>/api'
]

/** The exceptions: quotes or brackets around a whole value, a lone `|`, a closed tag, and GFM's struck text. */
const isException = (text) => /^(?:["'{].*["'}]|\|)$|<b>|~.*~/.test(text)
const cell = fc
  .array(fc.constantFrom(...words), {minLength: 1, maxLength: 4})
  .map((parts) => parts.join(' '))
  .filter((text) => !isException(text))

const markdownIt = createMarkdownIt(versions[15])
const satteri = {mdastPlugins: [satteriTableBlock({report: 'fail-build'})]}
const hosts = {
  remark: (page) => renderTrusted(page).html,
  MDX: renderMdx,
  'markdown-it': (page) => markdownIt.render(page),
  Sätteri: (page) => markdownToHtml(page, satteri).html
}
const toBlock = (text) => `- A: ${text}\n  B:\n    - x\n- A: last`

for (const [name, render] of Object.entries(hosts)) {
  test(`a cell shows what was typed, in ${name}`, () => {
    const property = fc.property(cell, (text) => {
      const html = render(fence('yaml:table', toBlock(text)))
      assert.deepEqual(
        textRows(parseHtml(html)).map(([first]) => first),
        ['A', text, 'last']
      )
    })
    holds(property, 200)
  })
}

test('Sätteri compiles such a cell as MDX', () => {
  const property = fc.property(cell, (text) => {
    assert.match(
      mdxToJs(fence('yaml:table', toBlock(text)), satteri).code,
      /"last"/
    )
  })
  holds(property, 100)
})

test('an editor reads that text, and writes one that shows the same', () => {
  const property = fc.property(cell, cell, (text, next) => {
    const block = {language: 'yaml', value: toBlock(text)}
    assert.equal(readBlock(block).rows[0].cells[0].text, text)
    const {value} = editBlock(block, {
      type: 'setCell',
      row: 0,
      column: 'A',
      text: next
    })
    assert.equal(
      textRows(parseHtml(hosts.remark(fence('yaml:table', value))))[1][0],
      next
    )
  })
  holds(property, 200)
})

test.run()
