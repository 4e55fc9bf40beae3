// The files in `test/command/cases` hold calls of the command, with their right results (model-labelled):
//   files    what a new git work tree holds
//   words    p.md is a pair of comments with this text in the first, and `# After` below the second
//   run      the arguments; the default is `sync p.md`
//   refused  the exit code is 1, and p.md is as it was
//   says     a pattern that the warnings and errors match; without it there are none
//   orSays   a pattern for a message that would do in place of the result
//   rows     the HTML in each cell of the page's first table
//   texts    the text that a reader sees in those cells
//   inert    that HTML has no script, frame, handler or script URL
//   shows    pieces of the page's HTML
//   has, lacks  pieces of its text
//   page     another name for p.md. MDX renders an .mdx page
//   exit     the exit code
//   prints   pieces of either output
//   json     what standard output holds
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {toHtml} from 'hast-util-to-html'
import {test} from 'uvu'
import {parse} from 'yaml'
import {command} from './command.ts'
import {createFolder} from './install.ts'
import {renderMdx} from './mdx.ts'
import {
  cellsOf,
  htmlRows,
  parseHtml,
  renderTrusted,
  shownText
} from './render.ts'

const folder = new URL('../command/cases/', import.meta.url)

/** `render` gives the HTML of a page that has no block. */
export function addCommandCases(render) {
  for (const name of readdirSync(folder)) {
    for (const one of parse(readFileSync(new URL(name, folder), 'utf8')))
      test(`${name.replace('.yaml', '')}: ${one.name}`, () =>
        check(one, render))
  }
}

async function check(
  {files, page: name = 'p.md', words, run = `sync ${name}`, ...expected},
  render
) {
  const page = words
    ? `<!-- table-block ${words}${words.endsWith('\n') ? '' : ' '}-->\n<!-- /table-block -->\n\n# After\n`
    : (files[name] ?? '')
  const cwd = createFolder({'.git/HEAD': '', [name]: page, ...files})
  const {status, stderr, stdout} = await command(run, {cwd})
  const text = readFileSync(`${cwd}/${name}`, 'utf8')
  const messages =
    stderr.match(/^\S+ (?:error|warning): .*/gm)?.join('\n') ?? ''
  const {
    exit,
    json,
    prints = [],
    refused,
    says,
    orSays,
    rows,
    texts,
    inert,
    shows = [],
    has = [],
    lacks = []
  } = expected

  assert.equal(status, exit ?? (refused ? 1 : 0), stderr)
  for (const piece of prints)
    assert.ok((stdout + stderr).includes(piece), stdout + stderr)
  if (json) assert.deepEqual(JSON.parse(stdout), json)
  if (refused) assert.equal(text, page)
  if (orSays && new RegExp(orSays).test(messages)) return
  assert.match(messages, new RegExp(says ?? '^$'))

  const hasBlock = /^`+\w+:table/m.test(text)
  const renderMarkdown = () =>
    hasBlock ? renderTrusted(text).html : render(text)
  const tree = parseHtml(
    name.endsWith('.mdx') ? renderMdx(text) : renderMarkdown()
  )
  const named = (html) =>
    html.replaceAll('&#x3C;', '&lt;').replaceAll('&#x26;', '&amp;')
  if (rows)
    assert.deepEqual(
      htmlRows(tree).map((row) => row.map(named)),
      rows,
      text
    )
  if (texts)
    assert.deepEqual(
      cellsOf(tree).map((row) => row.map((cell) => shownText(cell).trim())),
      texts,
      text
    )
  if (inert)
    assert.doesNotMatch(
      toHtml(tree),
      /<(?:iframe|script)|<[^<>]* on\w+=|="javascript:/
    )
  for (const piece of shows)
    assert.ok(named(toHtml(tree)).includes(piece), toHtml(tree))
  for (const piece of has) assert.ok(text.includes(piece), text)
  for (const piece of lacks) assert.ok(!text.includes(piece), text)

  if (refused || !/^sync \S+$/.test(run)) return
  assert.match(
    (await command(`${run} --check`, {cwd})).stderr,
    /Would update 0 /
  )
}
