// `npm run bench documents <folder>`: the pipe tables of real pages, against the blocks that the command makes of them.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {SKIP, visit} from 'unist-util-visit'
import {command} from '../support/command.ts'
import {looksOf} from '../support/html-tables.ts'
import {gfm} from '../support/render.ts'
import * as renderers from './contenders.ts'
import {median, printTable, race} from './measure.ts'

export async function documents(folder) {
  const names = readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .toSorted((a, b) => a.localeCompare(b))
  const pages = names.map((name) => [
    name,
    extractTables(readFileSync(path.join(folder, name), 'utf8'))
  ])
  await comparePages(
    'The tables of real documents',
    pages.filter(([, pipes]) => pipes)
  )
}

/** `pages` are names with their Markdown. */
export async function comparePages(title, pages) {
  const rows = await timePages(pages, 31)
  assert.equal(rows.length, pages.length, 'A page has no table that converts')
  const sum = (key) => rows.reduce((total, row) => total + row[key], 0)
  const all = {
    name: 'In all',
    ...Object.fromEntries(
      ['pipes', 'blocks', 'itPipes', 'itBlocks'].map((key) => [key, sum(key)])
    )
  }
  const figures = (pipes, blocks) => [
    `${pipes.toFixed(1)} ms`,
    `${blocks.toFixed(1)} ms`,
    (blocks / pipes).toFixed(2)
  ]

  printTable(
    title,
    ['', 'remark-gfm', 'Blocks', 'Ratio', 'markdown-it', 'Blocks', 'Ratio'],
    (rows.length > 1 ? [...rows, all] : rows).map((row) => [
      row.name,
      ...figures(row.pipes, row.blocks),
      ...figures(row.itPipes, row.itBlocks)
    ])
  )
  const middle = (pipes, blocks) =>
    median(rows.map((row) => row[blocks] / row[pipes])).toFixed(2)
  console.log(
    `\nThe median ratio is ${middle('pipes', 'blocks')}, and ${middle('itPipes', 'itBlocks')} in markdown-it.`
  )
}

/** Leaves out the pages with no table that converts. */
export async function timePages(pages, rounds) {
  const results = []

  for (const [name, pipes] of pages) {
    const {stdout: blocks} = await command('convert --to block', {input: pipes})
    if (blocks.includes('yaml:table'))
      results.push({name, run: prepare(name, pipes, blocks)})
  }

  // Every page is run before any is timed, so that none pays for warming up the others.
  for (const {run} of results) run(3)
  return results.map(({name, run}) => ({name, ...run(rounds)}))
}

function prepare(page, pipes, blocks) {
  const runs = {
    pipes: () => renderers.withoutPlugins(pipes),
    blocks: () => renderers.withPlugins(blocks),
    itPipes: () => renderers.markdownIt(pipes),
    itBlocks: () => renderers.markdownItWithPlugin(blocks)
  }
  const textOf = (html) => looksOf(html).replaceAll(/<[^>]*>|\s/g, '')
  const expected = Object.fromEntries(
    Object.entries(runs).map(([name, run]) => [name, run()])
  )
  assert.equal(textOf(expected.blocks), textOf(expected.pipes), page)

  // Each host races alone, or markdown-it would pay for remark's garbage.
  return (rounds) =>
    Object.assign(
      {},
      ...[
        ['pipes', 'blocks'],
        ['itPipes', 'itBlocks']
      ].map((pair) =>
        race(
          pair,
          rounds,
          (name) => runs[name],
          (output, name) => assert.ok(output === expected[name])
        )
      )
    )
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
