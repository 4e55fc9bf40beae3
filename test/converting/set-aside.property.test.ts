// Cells that go into a pipe table as text must give the bytes that their nodes would.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {
  convertTarget,
  findTargets
} from 'mdast-util-table-block/internal/convert'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'

import {createConversion, remarkProbe} from 'remark-table-block/internal'
import {unified} from 'unified'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {writeCopy} from '../../packages/table-block-service/dist/sync/cells/write-copy.js'
import {command} from '../support/command.ts'
import {
  definitions,
  holds,
  holdsAsync,
  joined,
  markdownPieces
} from '../support/property.ts'
import {hideParser} from '../support/short-cuts.ts'

const syntaxes = {
  GFM: [remarkGfm],
  'math and directives': [remarkGfm, remarkMath, remarkDirective],
  MDX: [remarkGfm, remarkMdx]
}
const pieces = [
  ...markdownPieces,
  '|',
  '$m$',
  ':d[l]',
  '<b>',
  '\n',
  '[l](https://a.example/)',
  '[`c`](//a.example)',
  '](www.a.example)',
  '[l](https://a.example/',
  '\\)',
  '`https://a.example`',
  'https://a.example',
  'w.',
  '%'
]
const text = fc.oneof(
  {weight: 4, arbitrary: joined(pieces, 4)},
  joined(['a', ' ', '1', '.', '-', 'w', '(', '"', 'é'], 5)
)
const cell = fc.oneof(
  {weight: 30, arbitrary: text},
  fc.constantFrom(
    null,
    ['a', 'b'],
    {value: 'a', align: 'center'},
    {value: 'a', rowspan: 2},
    {value: 'a', styles: {top: 0}}
  )
)
const options = fc.constantFrom(
  {},
  {},
  {markdown: false},
  {sortable: true},
  {headers: {a: {align: 'right'}, b: {template: '[{a}](/{b})'}}},
  {headers: {a: {rowHeader: true}, b: 'B'}}
)
const blocks = fc
  .tuple(
    options,
    fc.array(fc.record({a: cell, b: cell}), {minLength: 1, maxLength: 5})
  )
  .map(
    ([own, contents]) =>
      '~~~json:table\n' +
      JSON.stringify({...own, contents}) +
      '\n~~~\n' +
      definitions
  )

const parserOf = (plugins) =>
  unified().use(remarkParse).use(plugins).use(remarkProbe)

function copy(markdown, plugins, to, limits) {
  const parser = parserOf(plugins).freeze()
  const tree = parser.parse(markdown)
  const messages = []
  const conversion = createConversion(parser, tree, new VFile(markdown), {
    limits,
    report: (message) => messages.push(String(message))
  })
  return {
    text: writeCopy(tree.children[0], {to, compact: false}, conversion)?.text,
    messages,
    usage: conversion.host.usage.cells
  }
}

for (const [name, plugins] of Object.entries(syntaxes)) {
  test(`a synced table is the same with short cuts and without, under ${name}`, () => {
    holds(
      fc.property(
        blocks,
        fc.constantFrom(undefined, 'table'),
        (markdown, to) => {
          assert.deepEqual(
            copy(markdown, plugins, to),
            copy(markdown, [...plugins, hideParser], to)
          )
        }
      ),
      200
    )
  })
}

test('a converted table is the same, whether or not its nodes are wanted', () => {
  const others = new Map(
    Object.entries(syntaxes)
      .slice(1)
      .map(([name, plugins]) => [name, parserOf(plugins).freeze()])
  )
  const convert = (markdown, isTextOnly) => {
    const parser = parserOf([remarkGfm]).freeze()
    const tree = parser.parse(markdown)
    const messages = []
    const report = (message) => messages.push(String(message))
    const conversion = createConversion(parser, tree, new VFile(markdown), {
      lossy: true,
      isTextOnly,
      others,
      report
    })
    const [target] = findTargets(tree)
    return [
      convertTarget(target, {to: 'table'}, conversion)?.write(),
      ...messages
    ]
  }

  holds(
    fc.property(blocks, (markdown) =>
      assert.deepEqual(convert(markdown, true), convert(markdown, false))
    ),
    150
  )
})

test('the command’s last check counts the rows that went across as text', () =>
  holdsAsync(
    fc.asyncProperty(
      fc.array(joined(['a', '}', '`$$`', '*/', '`:::`', '`{`', '|'], 2), {
        minLength: 3,
        maxLength: 6
      }),
      async (cells) => {
        const rows = JSON.stringify(cells.map((a) => ({a, b: 'b'})))
        const {stdout} = await command('convert --to table --lossy', {
          input: `~~~json:table\n${rows}\n~~~\n`
        })
        assert.equal(stdout.match(/^\|/gm)?.length, cells.length + 2)
      }
    ),
    25
  ))

test('cells of one line are not parsed, and a table that needs HTML counts once against the limits', () => {
  const rows = Array.from({length: 50}, (_, index) => `_${index}_,~~a~~`).join(
    '\n'
  )
  let parses = 0
  const count = function () {
    const parse = this.parse.bind(this)
    this.parse = (given) => (parses++, parse(given))
  }

  assert.match(
    copy(`~~~csv:table\na,b\n${rows}\n~~~`, [remarkGfm, count]).text,
    /\| _49_ \| ~~a~~ \|$/
  )
  assert.ok(parses <= 2, String(parses))
  assert.match(
    copy(`~~~csv:table sortable\na,b\n${rows}\n~~~`, [remarkGfm], undefined, {
      cells: 150
    }).text,
    /^<table/
  )
})

test.run()
