import assert from 'node:assert/strict'
import {test} from 'uvu'
import {execute} from '../support/install.ts'

function remark(input, ...words) {
  return execute(
    'node_modules/.bin/remark',
    ['--no-color', '--no-config', '--use', 'remark-gfm', ...words],
    {input}
  )
}

const table = '| A     | B |\n| ----- | - |\n| *one* | 2 |\n'
const block = '```yaml:table\n- A: "*one*"\n  B: 2\n```\n'

test('it lints', () => {
  const lint = (input) =>
    remark(
      input,
      '--frail',
      '--use',
      'remark-lint',
      '--use',
      'remark-table-block/lint'
    )
  const {status, stderr} = lint('```table\n- A: b # 1\n```\n')

  assert.equal(status, 1)
  assert.match(
    stderr,
    /2:8-2:11 +warning +YAML reads the rest.* table-block +remark-lint/
  )
  assert.equal(lint(block).status, 0)
})

test('it converts both ways', () => {
  assert.equal(
    remark(table, '--use', 'remark-table-block/convert=to:"block"').stdout,
    block
  )
  assert.equal(
    remark(block, '--use', 'remark-table-block/convert=to:"table"').stdout,
    table
  )
})

test('with the main plugin, it writes a block back as it was', () => {
  assert.equal(remark(block, '--use', 'remark-table-block').stdout, block)
})

test.run()
