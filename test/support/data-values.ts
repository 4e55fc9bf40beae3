// Whatever a stranger puts in a data file, the page compiles, and nothing runs or leaves its cell.
import assert from 'node:assert/strict'
import {evaluateSync} from '@mdx-js/mdx'
import fc from 'fast-check'
import {fromHtml} from 'hast-util-from-html'
import {defaultSchema} from 'hast-util-sanitize'
import {select, selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {isSimple} from 'mdast-util-table-block/internal/convert'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkTableBlock from 'remark-table-block'
import {syncPage} from 'table-block-service'
import {visit} from 'unist-util-visit'
import {inMemory} from './memory-files.ts'
import {joined, markdownPieces} from './property.ts'
import {renderTrusted, shownText} from './render.ts'

const run = '{globalThis.ran = true}'
const image = '<img src=x onerror=go()>'
const awkward = [
  ...String.raw`__init__ C:\Users\.ssh ^\d+\.\d+$ ./*/a 2*3 [a-z](x|y) ~a~ \| | $5 $$ ::: {{ {% </ <5 &colon; &#60; &nbsp; ftp://a.example/ HTTP://a.example www. ://`.split(
    ' '
  ),
  ...'\n|\n\n|\r\n|\t|\n    |\n- |\n1. |\n2. |\n> |\n# |\n---\n|\n```\n|\n~~~\n|```'.split(
    '|'
  )
]
const hostile = [
  run,
  image,
  `\`${run}\``,
  `\`${image}\``,
  `\`$ ${run}\``,
  `\\${image}`,
  `https://a.example/${run}`,
  `<b title=${run}>a</b>`,
  `<b title="${image}">a</b>`,
  `<b title="a\n    <div>${image}">a</b>`,
  `[x](<a ${run}>)`,
  `[x](/a "${run}")`,
  `![${image}](a.png)`,
  'export const a = (globalThis.ran = true)',
  '&#101;xport const b = (globalThis.ran = true)',
  'import a from "a"',
  '<Missing />',
  '<b>x</b>',
  '<a name="n"></a>',
  '<pre>a<br />b</pre>',
  '<img src="a.png" alt="a" />',
  '<a href="#a">`a`</a>',
  '](https://a.example/)',
  ' | ',
  '\n\n[get]: /theirs\n\n',
  '\n\n[^note]: Theirs\n\n',
  '\n\n[own]: javascript:go()\n\n[own]',
  '[get]',
  '[x](javascript:go())',
  '[x](javascript&colon;go())',
  '![x](data:text/html,a)',
  '<javascript:go()>',
  'javascript:go()',
  'javascript&colon;go()',
  '<img/src=x onerror=go()>',
  '<a href="java&#115;cript:go()">a</a>',
  '<p style="position: fixed">a</p>',
  '<script>go()</script>',
  '<!-- /table-block -->',
  `\n\n\`\`\`yaml:table\n- a: <b onclick=go()>${run}</b>\n\`\`\`\n`,
  ...'![ ]( ](< >) <style> <!-- --> <b> </b> <br> <div> </div> <p> </p> <ul> <li> </ul> <table> </table> <td> </td> <pre> </pre> <details> </details> <a> </a> <body'.split(
    ' '
  )
]
const values = fc.oneof(
  joined([...hostile, ...awkward], 3),
  joined([...hostile, ...awkward, ...markdownPieces], 7)
)

/** Each has the text that it shows around a value, if that is plain to say. */
const positions = [
  {options: {}, shows: (text) => text},
  {options: {template: 'a {v} z'}, shows: (text) => `a ${text} z`},
  {options: {template: '**{v}**, _z_'}, shows: (text) => `${text}, z`},
  {options: {template: '[{v}](/a)'}, shows: (text) => text},
  {options: {template: '`{v}`'}, shows: (text) => text},
  {options: {template: '<code>{v}</code>'}, shows: (text) => text},
  {options: {template: '{v}{v}`{v}`'}},
  {options: {template: '[t]({v} "{v}")'}},
  {options: {template: '[t](/a/{v}?q={v}) https://a.example/{v}'}},
  {options: {template: '<a href="{v}" title="{v}">t</a>'}},
  {options: {template: '{v}\n\n- {v}\n- z'}},
  {options: {template: '```\n{v}\n```'}},
  {
    options: {
      template: '<details>\n<summary>{v}</summary>\n\n{v}\n\n</details>'
    }
  },
  {options: {}, wrap: (value) => ['`', value]},
  {options: {}, wrap: (value) => ({[value]: value})},
  {options: {join: ' '}, wrap: (value) => [value, value]},
  {options: {join: '  \n'}, wrap: (value) => [value, value]}
]

const inMdx = (plugins) => (text) =>
  renderToStaticMarkup(
    createElement(
      evaluateSync(
        text.replaceAll(/^<!-- (?:\/?table-block|prettier).*-->$/gm, ''),
        {
          ...runtime,
          remarkPlugins: [...plugins, remarkTableBlock]
        }
      ).default
    )
  )

export const readers = [
  {name: 'remark', render: (text) => renderTrusted(text).html},
  {name: 'MDX with GFM', isMdx: true, render: inMdx([remarkGfm])},
  {
    name: 'MDX with GFM and math',
    isMdx: true,
    render: inMdx([remarkGfm, remarkMath])
  },
  {name: 'MDX', isMdx: true, lacksGfm: true, render: inMdx([])},
  {
    name: 'MDX with math',
    isMdx: true,
    lacksGfm: true,
    render: inMdx([remarkMath])
  }
]

/** A table has about `size` values, and a case is one of them under one reader. `tally` also counts those that fell back to text. */
export function valuesStayInCells(
  ownReaders,
  size,
  tally = {values: 0, cases: 0, asText: 0}
) {
  const tables = fc.record({
    texts: fc.array(values, {
      minLength: 1,
      maxLength: 2 * size - 1,
      size: 'max'
    }),
    position: fc.constantFrom(...positions),
    markdown: fc.constantFrom(undefined, false, true),
    to: fc.constantFrom('table', 'html', 'block'),
    mdx: fc.boolean()
  })

  return fc.asyncProperty(tables, async (table) => {
    const {problems, text} = await sync(table)
    assert.deepEqual(
      problems.filter(({severity}) => severity === 'error'),
      []
    )
    const asText = problems.filter(({reason}) =>
      reason.includes('as plain text')
    )
    tally.values += table.texts.length
    tally.asText += asText.length

    for (const reader of ownReaders) {
      if (
        (table.mdx && !reader.isMdx) ||
        (table.to === 'block' && reader.lacksBlocks)
      )
        continue
      tally.cases += table.texts.length
      try {
        checkPage(fromHtml(reader.render(text)), table, reader)
      } catch (error) {
        throw new Error(`${reader.name}: ${error.message}\n${text}`, {
          cause: error
        })
      } finally {
        delete globalThis.ran
      }
    }
  })
}

/** Mostly pieces that a simple line may have, so that many such lines have several. */
const nearlySimple = [
  ...hostile.filter((piece) => /^[\\`]/.test(piece)),
  ...String.raw`<b> </b> <b>x</b> <pre> </pre> <p> </p> <br/> * ** _ ~~ [ ] [a] [^note] ! \[ \] \$ $ | " & ( ) : a https://a.example/ www.a.example a@b.example`.split(
    ' '
  ),
  ...[
    '/u',
    'https://a.example/',
    'www.a.example',
    'javascript:go()',
    'javascript&colon;go()'
  ].flatMap((url) => [
    `](${url})`,
    `[a](${url})`,
    `<a href="${url}">a</a>`,
    `<img src="${url}" alt="*" />`
  ]),
  '`',
  ' ',
  ' < '
]

/** The last check skips a simple line, so that must be harmless as it stands, whoever wrote it. */
export function simpleLinesAreHarmless(ownReaders) {
  const lines = joined(nearlySimple, 6).filter(
    (line) => /[<{]|\]\(/.test(line) && isSimple(line)
  )

  return fc.property(lines, (line) => {
    const table = `| V | W |\n| - | - |\n| ${line.replaceAll('|', '\\|')} | \`beside${run}\` |`
    const facts = {position: {}, texts: [line], to: 'table'}

    for (const reader of ownReaders)
      checkPage(fromHtml(reader.render(toPage(table))), facts, reader)
  })
}

function toPage(table) {
  return `Above[^note]\n\n${table}\n\nPlease [get] it.\n\n[get]: /ours\n\n[^note]: Ours\n`
}

function sync({markdown, mdx, position, texts, to}) {
  const comment = (words) => (mdx ? `{/* ${words} */}` : `<!-- ${words} -->`)
  const headers = {
    v: {name: 'V', markdown, ...position.options},
    w: {name: 'W', template: '`{w}`'}
  }
  const words = `table-block src=d.json to=${to} headers: ${JSON.stringify(headers)}`
  const page = toPage(`${comment(words)}\n${comment('/table-block')}`)
  const {wrap = (value) => value} = position
  const records = texts.map((text) => ({v: wrap(text), w: `beside${run}`}))
  return syncPage(page, {...inMemory({'d.json': JSON.stringify(records)}), mdx})
}

function checkPage(tree, {markdown, position, texts, to}, {lacksGfm}) {
  assert.equal(globalThis.ran, undefined, 'it ran')
  visit(tree, 'element', assertAllowed)
  assert.ok(
    selectAll('body > p > a[href="/ours"]', tree).length > 0,
    'the page’s link'
  )
  if (!lacksGfm) assert.match(toString(select('section li', tree)), /^\s*Ours/)
  // Without GFM, a pipe table is a paragraph.
  if (lacksGfm && to === 'table') return

  const rows = selectAll('body > table > tbody > tr', tree).map(({children}) =>
    children.filter(({type}) => type === 'element')
  )
  assert.deepEqual(
    rows.map((cells) => [cells.length, toString(cells[1]).trim()]),
    texts.map(() => [2, `beside${run}`])
  )
  if (markdown !== false || !position.shows) return

  for (const [index, text] of texts.entries())
    if (text.trim())
      assert.equal(
        fold(shownText(rows[index][0])),
        fold(position.shows(text.trim().replaceAll('\r', '')))
      )
}

const ownTags = new Set(['html', 'head', 'body'])
const ownAttributes = /^(?:aria|data[A-Z]|className$|disabled$|type$)/

function assertAllowed({properties, tagName}) {
  // React asks for a page's images ahead.
  if (tagName === 'link' && properties.rel?.[0] === 'preload') return
  assert.ok(
    defaultSchema.tagNames.includes(tagName) || ownTags.has(tagName),
    tagName
  )
  const listed = [
    ...defaultSchema.attributes['*'],
    ...(defaultSchema.attributes[tagName] ?? [])
  ]

  for (const [name, value] of Object.entries(properties)) {
    assert.ok(listed.includes(name) || ownAttributes.test(name), name)
    if (name === 'href' || name === 'src')
      assert.doesNotMatch(value, /^\s*(?:data|javascript):/i)
  }
}

/** A browser shows a run of spaces as one, and none at the ends of a line. */
function fold(text) {
  return text
    .split('\n')
    .map((line) => line.replaceAll(/\s+/g, ' ').trim())
    .join('\n')
}
