// Good blocks of several shapes, with one line mistyped in each common way.
import assert from 'node:assert/strict'
import {applyEdits} from 'table-block/internal'
import {renderPage} from 'table-block-service'
import {Checker, EditorPage} from 'table-block-service/internal'
import {test} from 'uvu'

const shapes = {
  flat: '- Tool: Saw\n  Price: 1\n  Stock: yes\n- Tool: Awl\n  Price: 2\n  Stock: no\n- Tool: Axe\n  Price: 3\n  Stock: no',
  'two records': '- Tool: Saw\n  Price: 1\n\n- Tool: Awl\n  Price: 2',
  lists:
    '- Tool: Saw\n  Parts:\n    - blade\n    - grip\n  Price: 1\n- Tool: Awl\n  Parts:\n    - point\n    - handle\n  Price: 2',
  documents:
    '- Tool: Saw\n  Notes: |\n    - dry it\n    - oil it\n  Price: 1\n- Tool: Awl\n  Notes: |\n    Keep it sharp.\n\n    Mind the point.\n  Price: 2',
  'a document last':
    '- Tool: Saw\n  Notes: |\n    Oil it,\n    and hang it.\n- Tool: Awl\n  Notes: none\n- Tool: Axe\n  Notes: |\n    1. Lift.\n    2. Drop.',
  headers:
    'name: Name\nprice: {name: Price, align: right}\n---\n- name: Saw\n  price: 1\n- name: Awl\n  price: 2\n- name: Axe',
  options:
    'caption: Tools\ncontents:\n  - Tool name: Saw\n    Link: [site](https://example.com/)\n  - Tool name: Awl\n    Link: `none`',
  nested:
    '- Kit: Small\n  Tools:\n    - Tool: Saw\n      Count: 1\n    - Tool: Awl\n      Count: 2\n- Kit: Large\n  Tools:\n    - Tool: Axe\n      Count: 3',
  long: Array.from(
    {length: 32},
    (_, index) => `- Tool: t${index}\n  Price: ${index}`
  ).join('\n')
}

const slips = {
  'no colon': (line) => line.replace(/:( |$)/, '$1'),
  'no space after the colon': (line) => line.replace(': ', ':'),
  'a semicolon': (line) => line.replace(': ', '; '),
  'no space after the dash': (line) => line.replace(/^( *-) (?=.*:)/, '$1'),
  'no dash': (line) => line.replace(/^( *)- (?=.*:)/, '$1  '),
  'a dash too many': (line) => line.replace(/^( *) {2}(?=\w+:)/, '$1- '),
  'a space less': (line) => line.replace(/^ /, ''),
  'a space more': (line) => line && ' ' + line,
  'no indentation': (line) => line.trimStart(),
  'a tab': (line) => line.replace(/^ +/, '\t')
}

const fence = (body) => '```yaml:table\n' + body + '\n```\n'
const render = async (text) => (await renderPage(text)).html

function fix(text) {
  const page = new EditorPage(text)
  const findings = new Checker().check(page)
  const [mend] = findings.flatMap((finding) => page.findMends(finding))
  return {
    isReported: findings.length > 0,
    fixed: mend && applyEdits(text, mend.edits),
    title: mend?.title
  }
}

test('the first fix gives the good table again at least 9 times in 10, and never another', async () => {
  const results = {restored: [], unmended: [], wrong: [], silent: []}

  for (const [shape, body] of Object.entries(shapes)) {
    const good = await render(fence(body))
    const lines = body.split('\n')

    for (const [index, line] of [...lines.entries()].slice(
      shape === 'long' ? 38 : 0,
      shape === 'long' ? 40 : undefined
    ))
      for (const [slip, mistype] of Object.entries(slips)) {
        const text = fence(lines.with(index, mistype(line)).join('\n'))
        if ((await render(text)) === good) continue
        const {fixed, isReported, title} = fix(text)
        const kind = fixed
          ? (await render(fixed)) === good
            ? 'restored'
            : 'wrong'
          : isReported
            ? 'unmended'
            : 'silent'
        results[kind].push(
          `${shape}, line ${index + 1}, ${slip}: ${JSON.stringify(mistype(line))} ${title ?? ''}`
        )
      }
  }

  const {restored, silent, unmended, wrong} = results

  assert.deepEqual(wrong, [])
  assert.ok(
    restored.length >=
      0.9 * (restored.length + unmended.length + silent.length),
    [...unmended, ...silent].join('\n')
  )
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
  assert.equal(
    fix(
      fence('- Tool: Saw\n  Price: 1\n  Note:ok # 1\n\n-Tool: Awl\n  price: 2')
    ).title,
    'Add a space after the dash on line 6'
  )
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
