import assert from 'node:assert/strict'
import fc from 'fast-check'
import {applyEdits} from 'table-block/internal'
import {renderPage} from 'table-block-service'
import {EditorPage} from 'table-block-service/internal'
import {test} from 'uvu'
import {sample} from '../support/property.ts'
import {fence, listSlips, shapes as parts} from '../support/slips.ts'

const shapes = Object.fromEntries(
  Object.entries(parts).map(([name, [head, ...records]]) => [
    name,
    head + records.join('\n')
  ])
)
const render = async (text) => (await renderPage(text)).html

function fix(text) {
  const page = new EditorPage(text)
  const findings = page.check()
  const [mend] = findings.flatMap((finding) => page.findMends(finding))
  return {
    isReported: findings.length > 0,
    fixed: mend && applyEdits(text, mend.edits),
    title: mend?.title
  }
}

test('after one slip, the fixes restore most tables, and end in another once in 100 at most', async () => {
  const slips = [...listSlips()]
  const results = []

  for (const index of new Set(sample(fc.nat(slips.length - 1), 500))) {
    const {count, meant, name, typed} = slips[index]
    const good = await render(meant)
    if ((await render(typed)) === good) continue
    let text = typed
    for (let round = 0, next; (next = fix(text).fixed); round++) {
      assert.ok(round < 5, `The fixes do not end: ${name}`)
      text = next
    }

    const isRestored = (await render(text)) === good
    results.push({
      count,
      name,
      isRestored,
      isWrong: !isRestored && text !== typed
    })
  }

  const wrong = results.filter(({isWrong}) => isWrong).map(({name}) => name)
  assert.ok(wrong.length <= results.length / 100, wrong.join('\n'))

  for (const [count, least] of [
    [1, 0.33],
    [2, 0.7],
    [3, 0.8]
  ]) {
    const own = results.filter((one) => one.count === count)
    const share = own.filter(({isRestored}) => isRestored).length / own.length
    assert.ok(share >= least, `${share} with ${count} records`)
  }
})

test('a dash too many is removed, and no comma is added', () => {
  const good = fence('- Tool: Saw\n  Price: $4\n- Tool: Awl\n  Price: $9')
  assert.equal(fix(good.replace('Price: $9', () => '- Price: $9')).fixed, good)
})

test('with no other record, or with a tie, a fix is not guessed', () => {
  for (const body of [
    '- Tool: Saw\n  Notes: |\n    Oil it.\n   Price: 9',
    '- Pirce: 1\n- Price: 2',
    'Pirce: {align: right}\n---\n- Price: 1\n- Price: 2'
  ]) {
    const {fixed, isReported} = fix(fence(body))
    assert.deepEqual([isReported, fixed], [true, undefined], body)
  }
})

test('a slip in the middle of a long block is mended', () => {
  const good = fence(
    Array.from(
      {length: 60},
      (_, index) => `- Tool: t${index}\n  Price: ${index}`
    ).join('\n')
  )
  for (const slip of [' Price: 30', '  Price:30', '  - Price: 30'])
    assert.equal(fix(good.replace('  Price: 30', slip)).fixed, good)
})

test('the advice for an open fence counts its marks', () => {
  const [{reason}] = new EditorPage('````yaml:table\n- a: 1').check()
  assert.match(reason, /a line of 4 backticks/)
})

test('a list that is not indented under its bar is indented as a whole', () => {
  const good = fence(shapes.documents)
  for (const indent of ['', '  '])
    assert.equal(fix(good.replaceAll('    - ', indent + '- ')).fixed, good)
})

test('a line that could be anything gets no fix', () => {
  assert.equal(
    fix(fence(shapes.flat.replace('  Price: 2', 'Cost 2'))).fixed,
    undefined
  )
})

test('a new record starts with the key that the others start with', () => {
  const good = fence(
    '- Tool: Saw\n  Care: oil\n- Tool: Awl\n  Care: dry\n  Price: 2\n- Tool: Axe'
  )
  assert.equal(fix(good.replace('- Tool: Axe', '  Tool: Axe')).fixed, good)
})

test('a slip that is made twice, and a missing colon before another, are mended', () => {
  const good = fence(
    '- Tool: Saw\n  Price: 1\n  Note: ok\n- Tool: Awl\n  Price: 2\n  Note: Warning: hot'
  )
  assert.equal(
    fix(good.replace('Price: 2\n  Note: Warning: hot', 'Price:2\n  Note:fine'))
      .fixed,
    good.replace('Warning: hot', 'fine')
  )
  assert.equal(fix(good.replace('Note: W', 'Note W')).fixed, good)
})

const recordSlips = {
  'keys below the dash': (record) => record.replaceAll('\n  ', '\n'),
  'keys indented by four': (record) => record.replaceAll('\n', '\n  '),
  'a dash before each key': (record) => record.replaceAll('\n  ', '\n  - '),
  'no dash and no indentation': (record) => record.replaceAll(/^../gm, ''),
  'no spaces after colons': (record) => record.replaceAll(': ', ':'),
  'wide colons': (record) => record.replaceAll(': ', '：')
}

for (const [slip, mistype] of Object.entries(recordSlips))
  test(`${slip}, in one record or in all, are mended at once`, () => {
    const records = shapes.flat.split(/\n(?=-)/)
    for (const typed of [
      records.with(1, mistype(records[1])),
      records.map(mistype)
    ])
      assert.equal(fix(fence(typed.join('\n'))).fixed, fence(shapes.flat))
  })

test('lining up keys leaves values, other orders of keys and options alone', () => {
  const last = '- Tool: Axe\n  Price: 3'

  for (const above of [
    '- Tool: Saw\n  Price: |\n    Tool: 1\n    Price: 2',
    '- Tool: Saw\n- Price: 2\n  Tool: Awl',
    'Tool: Name\nPrice: Cost\n---\n- Tool: Saw\n  Price: 1'
  ]) {
    const good = fence(`${above}\n${last}`)
    assert.equal(
      fix(good.replace(last, last.replaceAll(/^/gm, ' '))).fixed,
      good
    )
  }

  const good = fence(`${shapes.options}\nsortable: true`)
  assert.equal(fix(good.replaceAll('    Link', '  Link')).fixed, good)
})

test('a row of a pipe table is not hidden in the cell above it', () => {
  const text = shapes.flat.replace('- Tool: Axe', '| Rasp | 4 | no |\n$&')
  assert.equal(fix(fence(text)).fixed, undefined)
})

test('a fix for another line than that of the error names its line', () => {
  const text = fence(shapes.documents.replace('- dry', ' - dry'))
  assert.equal(fix(text).title, 'Line it up on line 4')
})

test('a tag with a space in it is mended, if it then is one of a block', () => {
  for (const tag of ['yaml table', 'yaml: table', 'yaml :table'])
    assert.equal(
      fix(fence('- a: 1').replace('yaml:table', `${tag} sortable`)).fixed,
      fence('- a: 1').replace('table', 'table sortable')
    )
  for (const tag of ['sql table', 'yaml table.yml'])
    assert.equal(fix(fence('').replace('yaml:table', tag)).isReported, false)
})

test.run()
