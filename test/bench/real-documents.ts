// `npm run bench documents <folder>`: the pipe tables of real pages, against the blocks that the command makes of them.
import assert from 'node:assert/strict'
import {SKIP, visit} from 'unist-util-visit'
import {command} from '../support/command.ts'
import {looksOf} from '../support/html-tables.ts'
import {gfm} from '../support/render.ts'
import {hosts} from './hosts.ts'
import {median, printTable, race} from './measure.ts'
import {readPages} from './real-cells.ts'

/** By host, how many rounds a page gets. The times in markdown-it are short, and need more. */
const rounds = {remark: 7, 'markdown-it': 31}

export async function documents(folder) {
  const pages = await convertPages(
    readPages(folder).map(([name, source]) => [name, extractTables(source)])
  )
  comparePages(pages, true)
}

/** Takes names with their pipe tables, and leaves out the pages with no table that converts. */
export async function convertPages(pages) {
  const converted = []

  for (const [name, pipes] of pages) {
    const {stdout: blocks} = await command('convert --to block', {input: pipes})
    if (blocks.includes('yaml:table')) converted.push({name, pipes, blocks})
  }

  assert.ok(converted.length > 0, 'No page has a table that converts')
  return converted
}

/** Each host races alone, or markdown-it would pay for remark's garbage. */
export function comparePages(pages, showsEach) {
  for (const host of Object.keys(rounds)) {
    const renderers = {pipes: hosts[host](), blocks: hosts[host]({})}
    // Every page is run before any is timed, so that none pays for warming up the others.
    const runs = pages.map((page) => prepare(page, host, renderers))
    const results = []
    const measure = (run) => results[results.push(run()) - 1]

    if (showsEach)
      printTable(host, ['', 'Pipes', 'Blocks', 'Ratio'], runs, (run) => {
        const {name, ...times} = measure(run)
        return [name, ...toFigures(times)]
      })
    else for (const run of runs) measure(run)

    const sum = (key) => results.reduce((total, one) => total + one[key], 0)
    const ratios = results.map(({blocks, pipes}) => blocks / pipes)
    printTable(
      `${host}, on ${pages.length} pages`,
      ['Pipes', 'Blocks', 'Ratio', 'Median ratio', 'Highest ratio', 'Slower'],
      [
        [
          ...toFigures({pipes: sum('pipes'), blocks: sum('blocks')}),
          median(ratios).toFixed(2),
          Math.max(...ratios).toFixed(2),
          ratios.filter((ratio) => ratio > 1).length
        ]
      ]
    )
  }
}

function toFigures({pipes, blocks}) {
  return [
    `${pipes.toFixed(1)} ms`,
    `${blocks.toFixed(1)} ms`,
    (blocks / pipes).toFixed(2)
  ]
}

function prepare(page, host, renderers) {
  const textOf = (html) => looksOf(html).replaceAll(/<[^>]*>|\s/g, '')
  const render = (form) => renderers[form](page[form])
  const expected = {pipes: render('pipes'), blocks: render('blocks')}
  if (host === 'remark')
    assert.equal(textOf(expected.blocks), textOf(expected.pipes), page.name)

  return () => ({
    name: page.name,
    ...race(
      ['pipes', 'blocks'],
      page.pipes.length < 10_000 ? Math.max(rounds[host], 15) : rounds[host],
      (form) => () => render(form),
      (output, form) => assert.ok(output === expected[form])
    )
  })
}

/** A page's pipe tables and definitions. Nothing, if it has no table. */
export function extractTables(source) {
  const parts = {table: [], definition: [], footnoteDefinition: []}

  visit(
    gfm().parse(source),
    Object.keys(parts),
    ({type, position: {start, end}}) => {
      const text = source.slice(start.offset, end.offset)
      // Out of its list or quote, a table needs no prefix.
      parts[type].push(
        type === 'table' ? text.replaceAll(/\n[\t >]+/g, '\n') : text
      )
      return SKIP
    }
  )

  return parts.table.length > 0
    ? [
        ...parts.table,
        parts.definition.join('\n'),
        ...parts.footnoteDefinition
      ].join('\n\n') + '\n'
    : ''
}
