import assert from 'node:assert/strict'
import fc from 'fast-check'
import {test} from 'uvu'
import {parse} from 'yaml'
import {command} from '../support/command.ts'
import {readText} from '../support/docs.ts'
import {holdsAsync, joined} from '../support/property.ts'
import {fence, gfm} from '../support/render.ts'
import {renderAs, syntaxes} from '../support/syntaxes.ts'

for (const expected of parse(readText('test/converting/cases.yaml'))) {
  const {
    name,
    to,
    mdx,
    markdown,
    read = [],
    keeps = [],
    converts,
    warns
  } = expected

  test(name, async () => {
    const {status, stdout, stderr} = await command(
      `convert --to ${to} ${mdx ? '--mdx' : ''}`,
      {input: markdown}
    )
    const fences = gfm()
      .parse(stdout)
      .children.filter(({type}) => type === 'code')

    assert.equal(status, 0, stderr)
    assert.equal(stdout === markdown, stderr !== '', stderr)
    if (converts) assert.equal(stderr, '')
    if (warns) assert.match(stderr, new RegExp(`: warning: .*\\(${warns}\\)\n`))

    for (const syntax of read) {
      assert.ok(renderAs(syntax, markdown), syntax)
      assert.equal(renderAs(syntax, stdout), renderAs(syntax, markdown), stdout)
    }

    for (const line of keeps) {
      assert.ok(stdout.split('\n').includes(line), stdout)
      assert.ok(!fences.some(({value}) => value.includes(line)), stdout)
    }
  })
}

const pieces = [
  ...String.raw`a b 1 $ $ $$ $x$ $\|v\|$ \| :d :d[l] :d{a="b\|c"} :: ::: {1+2} <kbd>k</kbd> <Tag></Tag> *i* # -`.split(
    ' '
  ),
  ...Array(6).fill('<br/>'),
  ' ',
  ' ',
  '`a\\|b`',
  '<br/><br/>',
  'import a from "a"',
  'export ',
  '<ul><li>u</li><li>{v}</li></ul>'
]

/** What stands above and below a table, and the syntaxes in which the line below is no row. */
const neighbours = [
  ['', '', 'gfm extended mdx'],
  ['Text\n', '\nText\n', 'gfm extended mdx'],
  [':::note\n', ':::\n', 'extended mdx'],
  ['::::a\n:::b\n', ':::\n::::\n', 'extended mdx'],
  ['', ':::info[Mind]\nText\n:::\n', 'extended mdx'],
  ['', '$$\n|x|\n$$\n', 'extended mdx'],
  ['$$\nx\n$$\n', '::leaf\n', 'extended mdx'],
  ['<Tab>\n\n', '</Tab>\n', 'gfm extended mdx'],
  ['', '{1 + 2}\n', 'mdx']
]

/** Holds the rule over generated tables, and gives the share of them that were converted. */
async function assertHarmless(to, tables) {
  const outcomes = []
  const property = fc.asyncProperty(
    tables,
    fc.constantFrom(...neighbours),
    async (table, [above, below, apart]) => {
      const input = above + table + below
      const {status, stdout, stderr} = await command(`convert --to ${to}`, {
        input
      })
      assert.equal(status, 0, stderr)
      assert.equal(stdout === input, stderr !== '', stderr)
      outcomes.push(stdout !== input)

      for (const syntax of to === 'block'
        ? apart.split(' ')
        : Object.keys(syntaxes)) {
        const before = renderAs(syntax, input)
        if (before && !before.includes('table-block-error'))
          assert.equal(renderAs(syntax, stdout), before, `${syntax}\n${stdout}`)
      }
    }
  )
  await holdsAsync(property, 150)
  return outcomes.filter(Boolean).length / outcomes.length
}

test('a pipe table means the same as a block, in each syntax', async () => {
  const cell = joined(pieces, 5)
  const tables = fc
    .tuple(cell, cell)
    .map(([a, b]) => `| A | B |\n| - | - |\n| ${a} | ${b} |\n`)
  assert.ok((await assertHarmless('block', tables)) > 0.9)
})

test('a block means the same as a pipe table, or stays', async () => {
  const cell = joined(
    [
      ...pieces.filter((piece) => !piece.includes('<br')),
      '|',
      '$|x|$',
      '\n',
      '\n\n',
      '\n- ',
      '\n:::tip\nHot\n:::\n',
      '\n$$\nx\n$$\n'
    ],
    4
  )
  const tables = cell.map((A) => fence('json:table', JSON.stringify([{A}])))
  assert.ok((await assertHarmless('table', tables)) > 0.4)
})

test.run()
