import assert from 'node:assert/strict'
import process from 'node:process'
import {mock} from 'node:test'
import MarkdownIt from 'markdown-it'
import markdownItTableBlock from 'markdown-it-table-block'
import {test} from 'uvu'
import {build, fence} from '../support/render.ts'

const broken = fence('yaml:table', '- a: 1\n  a: 2')
const warned = fence('csv:table', 'a,b\n1,2,3')
const guessed = fence('yaml:table', '- Price: 1\n- Price: 2\n- Pirce: 3')

const hosts = {
  remark: (markdown, report) => build(markdown, {report}),
  'markdown-it': (markdown, report) =>
    new MarkdownIt().use(markdownItTableBlock, {report}).render(markdown)
}

/** Gives what `work` prints, with `env` as the whole environment. */
function printed(env, work) {
  const warn = mock.method(console, 'warn', () => {})
  const own = process.env
  process.env = env

  try {
    work()
    return warn.mock.calls.map(({arguments: [line]}) => line).join('\n')
  } finally {
    process.env = own
    warn.mock.restore()
  }
}

for (const [name, render] of Object.entries(hosts)) {
  test(`${name}: 'fail-build' fails a build on an error`, () => {
    for (const env of [
      {},
      {NODE_ENV: 'production'},
      {ELEVENTY_RUN_MODE: 'build', NODE_ENV: 'development'}
    ])
      assert.throws(
        () => printed(env, () => render(broken + warned, 'fail-build')),
        {message: /^<input>:3:3: error: .*\(duplicate-key\)$/}
      )
  })

  test(`${name}: 'fail-build' prints an error in a dev server`, () => {
    for (const env of [
      {NODE_ENV: 'development'},
      {ELEVENTY_RUN_MODE: 'serve'},
      {ELEVENTY_RUN_MODE: 'watch'}
    ])
      assert.match(
        printed(env, () => render(broken, 'fail-build')),
        /:3:3: error: /
      )
  })

  test(`${name}: 'fail-build' prints a warning, and 'throw' fails on it`, () => {
    assert.match(
      printed({}, () => render(warned, 'fail-build')),
      /: warning: /
    )
    assert.throws(() => render(warned, 'throw'), /: warning: /)
  })

  test(`${name}: a guess fails no build`, () => {
    for (const report of ['fail-build', 'throw'])
      assert.match(
        printed({}, () => render(guessed, report)),
        /\(misspelled-key\)/
      )
  })
}

test.run()
