import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {markdownToMdast} from 'satteri'
import {visit} from 'unist-util-visit'

export function readPages(folder) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .toSorted((a, b) => a.localeCompare(b))
    .map((name) => [name, readFileSync(path.join(folder, name), 'utf8')])
}

/** The Markdown of each cell in the pipe tables of a folder's pages. Equal cells count once. */
export function readCells(folder) {
  const cells = new Set()

  for (const [, source] of readPages(folder))
    visit(markdownToMdast(source), 'tableCell', ({children}) => {
      const start = children[0]?.position?.start.offset
      const end = children.at(-1)?.position?.end.offset
      if (start < end)
        cells.add(source.slice(start, end).replaceAll('\\|', '|'))
    })

  assert.ok(cells.size > 0, `${folder} has no page with a pipe table`)
  return [...cells]
}

/** A name, an address, a number and a real cell. Each seed starts at another cell. */
export function realRecords(cells, length, seed) {
  return Array.from({length}, (_, index) => ({
    name: `tool-${index}`,
    url: `https://example.com/tools/${seed}/${index}`,
    size: (index * 7919 + seed) % 100_000,
    note: cells[(index + seed * 997) % cells.length]
  }))
}
