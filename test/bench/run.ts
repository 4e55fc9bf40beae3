// `npm run bench [part]`; docs/benchmark.md has the method.
import assert from 'node:assert/strict'
import {cpus} from 'node:os'
import process from 'node:process'
import rehypeTableBlock from 'rehype-table-block'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {markdownToHtml} from 'satteri'
import {VFile} from 'vfile'
import {succeed} from '../support/install.ts'
import {gfm} from '../support/render.ts'
import {allTables} from './all-tables.ts'
import {commands} from './commands.ts'
import {contenders, withoutPlugins, withPlugins} from './contenders.ts'
import {controls} from './controls.ts'
import {
  codeRecords,
  definitions,
  mixedPage,
  multilineRecords,
  optionRecords,
  prose,
  referenceLink
} from './documents.ts'
import {editing} from './editing.ts'
import {checkTables, median, printTable, race} from './measure.ts'
import {playground} from './playground.ts'
import {comparePages, documents} from './real-documents.ts'
import {readmes} from './readmes.ts'
import {startup} from './startup.ts'

const baseline = 'remark-gfm'
const renderers = Object.keys(contenders).filter(
  (name) => !/^(?:convert|HTML)/.test(name)
)
const parts = {
  mixed,
  render,
  multiline,
  code,
  scale,
  plain,
  startup,
  editing,
  controls,
  playground
}
const partsWithFolder = {allTables, commands, documents, readmes}

const [only, ...words] = process.argv.slice(2)
assert.ok(
  !only || only in parts || (only in partsWithFolder && words.length > 0),
  `Expected one of: ${Object.keys(parts).join(', ')}, allTables <folder>, commands <folder> [job], documents <folder>, readmes <folder> [tuning]`
)

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const part of only
  ? [{...parts, ...partsWithFolder}[only]]
  : Object.values(parts))
  await part(...words)

function raceTables(names, rounds, createTables, end) {
  return race(
    names,
    rounds,
    (name, seed) => contenders[name](createTables(seed, name), end),
    (output, name, seed) => {
      if (name.startsWith('convert'))
        assert.equal(output.includes('```'), name.endsWith('block'))
      checkTables(
        name.startsWith('convert') ? renderQuickly(output) : output,
        createTables(seed),
        name
      )
    }
  )
}

function renderQuickly(markdown) {
  return markdown.includes('```')
    ? withPlugins(markdown)
    : markdownToHtml(markdown).html
}

function compare(times, name) {
  return `${times[name].toFixed(0)} ms (${(times[name] / times[baseline]).toFixed(2)})`
}

function mixed() {
  return comparePages('Generated tables with the cells of real documents', [
    ['18 tables', mixedPage(1)]
  ])
}

function code() {
  const times = race(
    ['HTML', 'YAML'],
    21,
    (name, seed) => contenders[name]([codeRecords(200, seed)]),
    (html) =>
      assert.deepEqual(
        ['<ol>', '<pre>'].map((tag) => html.split(tag).length - 1),
        [200, 200]
      )
  )
  printTable(
    'A numbered list and a code block in each row: time (÷ HTML)',
    ['', '200 rows'],
    Object.entries(times).map(([name, time]) => [
      name,
      `${time.toFixed(0)} ms (${(time / times.HTML).toFixed(2)})`
    ])
  )
}

function render() {
  const small = (seed) =>
    Array.from({length: 20}, (_, index) => optionRecords(10, seed * 20 + index))
  const results = [
    raceTables(renderers, 61, small),
    raceTables(renderers, 21, (seed) => [optionRecords(1000, seed)]),
    raceTables(renderers, 3, (seed) => [optionRecords(10_000, seed)])
  ]

  printTable(
    'Markdown to HTML: time (÷ remark-gfm)',
    ['', '20 × 10 rows', '1,000 rows', '10,000 rows'],
    renderers.map((name) => [
      name,
      ...results.map((times) => compare(times, name))
    ])
  )
}

function multiline() {
  const names = renderers.filter((name) => !/^(?:JS|CSV)/.test(name))
  const times = raceTables(names, 11, (seed, name = '') => [
    multilineRecords(500, seed, name.startsWith('remark-'))
  ])
  printTable(
    'A paragraph and a list in each row: time (÷ remark-gfm)',
    ['', '500 rows'],
    names.map((name) => [name, compare(times, name)])
  )
}

function scale() {
  const names = ['YAML', 'convert to block', 'convert to table']
  const rows = [
    ['', undefined, ''],
    [', with 1,000 definitions', referenceLink, definitions]
  ].flatMap(([suffix, link, end]) => {
    const [few, many] = [
      [1000, 7],
      [10_000, 3]
    ].map(([length, rounds]) =>
      raceTables(
        names,
        rounds,
        (seed) => [optionRecords(length, seed, link)],
        end
      )
    )
    return names.map((name) => [
      name + suffix,
      ...growth(few[name], many[name], 'ms'),
      ...memory(name, end)
    ])
  })

  printTable(
    'From 1,000 to 10,000 rows',
    ['', 'Time', 'Growth', 'Peak heap', 'Growth'],
    [...rows, [baseline, '', '', ...memory(baseline, '')]]
  )
}

function growth(few, many, unit) {
  return [
    `${few.toFixed(0)} → ${many.toFixed(0)} ${unit}`,
    `× ${(many / few).toFixed(1)}`
  ]
}

function memory(name, end) {
  const [few, many] = ['1000', '10000'].map((rows) =>
    Number(
      succeed(process.execPath, [
        '--expose-gc',
        '--import',
        'tsx',
        'test/bench/peak-memory.ts',
        name,
        rows,
        end && 'definitions'
      ]).stdout
    )
  )
  return growth(few, many, 'MB')
}

function plain() {
  const processors = {without: withoutPlugins, with: withPlugins}
  const times = race(
    Object.keys(processors),
    151,
    (name, seed) => processors[name].bind(undefined, prose(300, seed)),
    (html) => assert.equal(html.split('<h2>').length, 301)
  )

  // The difference is less than the noise, so the two plugins are also timed alone.
  const [remark, rehype] = [remarkTableBlock, rehypeTableBlock].map((plugin) =>
    gfm().use(plugin)
  )
  const own = median(
    Array.from({length: 21}, (_, seed) => {
      const file = new VFile(prose(300, seed))
      const mdast = remark.parse(file)
      const hast = gfm().use(remarkRehype).runSync(mdast)
      const start = performance.now()
      remark.runSync(mdast, file)
      rehype.runSync(hast, file)
      return performance.now() - start
    })
  )

  printTable(
    '300 sections with no block',
    ['', 'Time'],
    [
      ['without the plugins', `${times.without.toFixed(1)} ms`],
      [
        'with them',
        `${times.with.toFixed(1)} ms (${(times.with / times.without).toFixed(3)})`
      ],
      [
        'the plugins alone',
        `${own.toFixed(2)} ms (${(own / times.without).toFixed(3)})`
      ]
    ]
  )
}
