import assert from 'node:assert/strict'
import process from 'node:process'
import fc from 'fast-check'

let seed = 0

/**
 * Runs the contenders in turn, on new data in each round, and gives each one's median
 * in milliseconds. The first round only warms up. Each round has its own order, since a
 * contender pays for collecting the garbage of the one before it.
 */
export function race(names, rounds, prepare, check) {
  const times = Object.fromEntries(names.map((name) => [name, []]))

  for (let round = 0; round <= rounds; round++) {
    seed++
    const orders = fc.shuffledSubarray(names, {minLength: names.length})

    for (const name of fc.sample(orders, {
      seed,
      numRuns: 1,
      unbiased: true
    })[0]) {
      const run = prepare(name, seed)
      const start = performance.now()
      const output = run()
      if (round > 0) times[name].push(performance.now() - start)
      check(output, name, seed)
    }
  }

  return Object.fromEntries(names.map((name) => [name, median(times[name])]))
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** The text of each cell, the links and the bold text must be those of the data. */
export function checkTables(html, tables, name) {
  const squeeze = (text) => text.replaceAll(/\s+/g, '')
  const source = tables.flatMap((records) =>
    [
      Object.keys(records[0]),
      ...records.map((record) => Object.values(record))
    ].flat()
  )
  const expected = source.map((cell) =>
    squeeze(cell.replaceAll(/\]\(.*?\)|\]\[.*?\]|[*[`]|^- /gm, ''))
  )
  const actual = [...html.matchAll(/<t[dh](?: [^>]*)?>(.*?)<\/t[dh]>/gs)].map(
    ([, cell]) => squeeze(cell.replaceAll(/<[^>]*>/g, ''))
  )
  const marked = source.filter((cell) => cell.includes('**')).length

  assert.ok(actual.join('|') === expected.join('|'), `${name} gives other text`)
  assert.equal(html.split('<strong>').length - 1, marked, name)
  assert.equal(html.split('<a href="/docs/').length - 1, marked, name)
}

export function printTable(title, head, rows) {
  const lines = [head, head.map((_, index) => (index ? '-:' : '-')), ...rows]
  process.stdout.write(
    `\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`
  )
}
