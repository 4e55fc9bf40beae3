// Prettier and `sync` leave each other's work alone, and yet no change that a reader could see gets past `--check`.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {format} from 'prettier'
import {syncPage} from 'table-block-service'
import {test} from 'uvu'
import {renderMdx} from '../support/mdx.ts'
import {inMemory} from '../support/memory-files.ts'
import {holdsAsync} from '../support/property.ts'
import {renderTrusted} from '../support/render.ts'

const lines = [
  'y',
  'Saw',
  '',
  '24.50',
  '*Saw*',
  '__Saw__',
  '***both***',
  '`a<5`',
  '`a&lt;5`',
  '`a|b`',
  '`a  b`',
  '`a b`',
  'two  spaces',
  'a_b * c',
  '*.so or *.dll',
  '[Saw](/a)',
  '[Saw](/b)',
  "[Saw](/a 'Title')",
  '![Saw](a.png)',
  'https://example.com/a_b',
  '<https://example.com>',
  'a<br>b',
  '<kbd>K</kbd>',
  '{dir}/out',
  '1 < 2',
  '&copy; AT&T',
  '~~old~~',
  '錐です',
  '+1',
  '# 1',
  '$5 and $6',
  '"quoted": it'
]
const documents = [
  '* dry\n* oil\n',
  '1) dry\n1) oil\n',
  '- dry\n- wax\n',
  'One\n\nTwo\n',
  '> Mind\n> it\n',
  '- [x] done\n',
  '```js\nlet a  = "b"\n```\n',
  '```js\nlet a = "c"\n```\n',
  '~~~yaml\na:   [1,2]\n~~~\n',
  'Title\n---\n\nText\n'
]
const cell = fc.oneof(
  {weight: 4, arbitrary: fc.constantFrom(...lines)},
  fc.constantFrom(...documents)
)
const rows = fc.array(fc.record({a: cell, b: fc.constantFrom(...lines)}), {
  minLength: 1,
  maxLength: 3
})
const syntaxes = {
  md: {
    comment: (text) => `<!-- ${text} -->`,
    render: (text) => renderTrusted(text).html
  },
  mdx: {comment: (text) => `{/* ${text} */}`, render: renderMdx}
}

for (const [end, {comment, render}] of Object.entries(syntaxes)) {
  for (const form of ['', 'compact', 'to=html', 'to=block']) {
    const words = `table-block src=d.json ${form} headers: {a: A, b: {name: B, align: center}}`
    const empty = `# Stock\n\n${comment(words)}\n${comment('/table-block')}\n`
    const sync = (page, records) =>
      syncPage(page, {
        ...inMemory({'d.json': JSON.stringify(records)}),
        mdx: end === 'mdx'
      })
    const prettify = (page) => format(page, {filepath: `page.${end}`})
    const looksOf = (page) =>
      render(page).replaceAll(/<code[^]*?<\/code>|<!--.*?-->|\s+/g, (found) =>
        found.startsWith('<code') ? found : ''
      )

    test(`.${end} ${form}: a formatted copy is up to date`, () =>
      holdsAsync(
        fc.asyncProperty(rows, async (records) => {
          const formatted = await prettify((await sync(empty, records)).text)
          const {edits, problems, text} = await sync(formatted, records)
          assert.deepEqual(
            [edits, problems, text],
            [[], [], formatted],
            formatted
          )
        }),
        25
      ))

    test(`.${end} ${form}: a copy that looks different is stale`, () =>
      holdsAsync(
        fc.asyncProperty(rows, cell, async (records, a) => {
          const changed = records.with(0, {...records[0], a})
          const old = await prettify((await sync(empty, records)).text)
          const fresh = (await sync(empty, changed)).text
          fc.pre(looksOf(old) !== looksOf(fresh))
          assert.equal((await sync(old, changed)).edits.length, 1, old + fresh)
        }),
        25
      ))
  }
}

test('a narrow column is padded as Prettier would', async () => {
  const page =
    '<!-- table-block src=d.csv headers: {a: a, b: {align: right}, c: {align: center}} -->\n<!-- /table-block -->\n'
  const {text} = await syncPage(page, inMemory({'d.csv': 'a,b,c\n1,2,3'}))
  assert.equal(await format(text, {parser: 'markdown'}), text)
})

test('a fence whose data Prettier has respelled is up to date', async () => {
  const files = inMemory({'d.yml': "-   {a: 'x',   b: 2}"})
  const {text} = await syncPage('```yaml:table src=d.yml\n```\n', files)
  const formatted = await format(text, {parser: 'markdown'})
  assert.deepEqual((await syncPage(formatted, files)).edits, [])
  assert.equal(
    (await syncPage(formatted.replace('b: 2', 'b: 3'), files)).edits.length,
    1
  )
})

test.run()
