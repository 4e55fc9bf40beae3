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

/** Prettier changes the meaning of each of these, in a pipe table or in MDX. */
const fragile = [
  'line  \nbreak',
  '![OS](https://example.com/badge/linux|mac)',
  '[Saw](/a "rip|bow")',
  '![rip|bow](a.png)',
  'Sets max_size, *not* the least',
  'snake_case_ and *this*',
  '_private _or_ not',
  '<a id="the-name-of-a-connection-pool" href="#the-name-of-a-connection-pool">`connection.pool.name`</a>'
]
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
  '"quoted": it',
  ...fragile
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
    // Which of two marks is the outer one does not show.
    const looksOf = (page) =>
      render(page)
        .replaceAll(
          /<em><strong>(\w+)<\/strong><\/em>/g,
          '<strong><em>$1</em></strong>'
        )
        .replaceAll(/<code[^]*?<\/code>|<!--.*?-->|\s+/g, (found) =>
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

    test(`.${end} ${form}: Prettier is kept off what it would damage, however often it runs`, async () => {
      for (const a of fragile) {
        const records = [{a, b: 'y'}]
        const {text} = await sync(empty, records)
        const formatted = await prettify(await prettify(text))
        if (form === 'to=block') assert.doesNotMatch(text, /prettier/)
        assert.equal(looksOf(formatted), looksOf(text), a)
        assert.deepEqual((await sync(formatted, records)).edits, [], a)
      }
    })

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

const opening = '<!-- table-block src=d.csv trusted -->'
const closing = '<!-- /table-block -->'
const start = '<!-- prettier-ignore-start -->'
const stop = '<!-- prettier-ignore-end -->'
const badge = inMemory({'d.csv': 'A\n[a](/b|c)'})
const badgeTable = '| A          |\n| ---------- |\n| [a](/b\\|c) |'
const pageOf = (...parts) => parts.join('\n\n') + '\n'

test('a copy with no shield is up to date, and gets one once Prettier has cut a cell', async () => {
  const page = pageOf(opening, badgeTable, closing)
  assert.deepEqual((await syncPage(page, badge)).edits, [])
  assert.equal(
    (await syncPage(await format(page, {parser: 'markdown'}), badge)).text,
    pageOf(opening, start, badgeTable, stop, closing)
  )
})

test('code in a pipe table keeps its indentation, and is stale without it', async () => {
  const files = inMemory({
    'd.json': JSON.stringify([{a: '```\na:\n  b: 1\n```\n'}])
  })
  const {text} = await syncPage(
    pageOf('<!-- table-block src=d.json to=table headers: {a: A} -->', closing),
    files
  )
  assert.match(await format(text, {parser: 'markdown'}), /a:<br \/> {2}b: 1/)
  const bare = text.replace(start, '').replace(stop, '')
  assert.deepEqual((await syncPage(bare, files)).edits, [])
  const folded = await format(bare, {parser: 'markdown'})
  assert.equal((await syncPage(folded, files)).text, text)
})

test('a table that Prettier does no harm gets no shield', async () => {
  const {text} = await syncPage(
    '{/* table-block src=d.csv */}\n{/* /table-block */}\n',
    {
      ...inMemory({
        'd.csv': 'A,B\nmax_size,*a* _b_ _c_\n`a_b` *c*,[a|b](/c) or d|e'
      }),
      mdx: true
    }
  )
  assert.match(text, /\| max_size /)
  assert.doesNotMatch(text, /prettier/)
})

test('a shield that the author typed inside the pair stays', async () => {
  const around = (value) =>
    pageOf(opening, start, `| A   |\n| --- |\n| ${value} |`, stop, closing)
  const {problems, text} = await syncPage(
    around('old'),
    inMemory({'d.csv': 'A\nnew'})
  )
  assert.deepEqual([problems, text], [[], around('new')])
})

test('text beside a shielded table is not deleted', async () => {
  const page = pageOf(opening, start, badgeTable, 'Mine.', stop, closing)
  const {problems, text} = await syncPage(page, badge)
  assert.equal(text, page)
  assert.match(problems[0].reason, /^`Mine\.` is not a part of the table/)
})

test('no shield is put inside the author’s own, which it would end early', async () => {
  const {text} = await syncPage(pageOf(start, opening, closing, stop), badge)
  assert.equal(text, pageOf(start, opening, badgeTable, closing, stop))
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
