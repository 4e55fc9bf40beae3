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

/** With `toRow`, each row is printed as soon as it is measured. */
export function printTable(title, head, items, toRow = (row) => row) {
  const print = (cells) => process.stdout.write(`| ${cells.join(' | ')} |\n`)
  process.stdout.write(`\n${title}\n\n`)
  print(head)
  print(head.map((_, index) => (index ? '-:' : '-')))
  for (const item of items) print(toRow(item))
}
