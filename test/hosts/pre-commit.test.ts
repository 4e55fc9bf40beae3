// The real `pre-commit` installs the hooks from a git URL of this checkout.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import {installProgram} from '../support/conda.ts'
import {readText} from '../support/docs.ts'
import {
  createFolder,
  createGitUrl,
  execute,
  succeed,
  writeFiles
} from '../support/install.ts'

const preCommit = `${installProgram('pre-commit=4.7')}/pre-commit`

test('the documented hook mends a stale table, and passes once that is staged', () => {
  const repo = createGitUrl().replace('git+', '')
  const [rev] = succeed('git', ['ls-remote', repo, 'HEAD']).stdout.split('\t')
  const [, config] = /```yaml.*\n(repos:\n[^]*?)```/.exec(
    readText('docs/readme-tables.md')
  )
  const cwd = createFolder({
    '.pre-commit-config.yaml': config
      .replace(/repo: .*/, `repo: ${repo}`)
      .replace(/rev: .*/, `rev: ${rev}`),
    'README.md':
      '<!-- table-block src=tools.yml\nheaders: {name: {name: Tool, unique: true}}\n-->\n<!-- /table-block -->\n',
    'tools.yml': '- name: Saw\n'
  })
  const env = {PRE_COMMIT_HOME: createFolder()}
  const run = () => {
    succeed('git', ['add', '.'], {cwd})
    return execute(preCommit, ['run'], {cwd, env})
  }
  succeed('git', ['init'], {cwd})

  succeed('git', ['add', '.'], {cwd})
  succeed(preCommit, ['run', '--hook-stage', 'post-checkout'], {cwd, env})
  assert.doesNotMatch(readFileSync(`${cwd}/README.md`, 'utf8'), /Saw/)

  const first = run()
  assert.equal(first.status, 1, first.output)
  assert.match(first.output, /files were modified by this hook/)
  assert.match(readFileSync(`${cwd}/README.md`, 'utf8'), /\| Saw +\|/)
  assert.equal(run().status, 0)

  writeFiles(cwd, {'tools.yml': '- name: Saw\n- name: Saw\n'})
  run()
  const twice = run()
  assert.equal(twice.status, 1)
  assert.match(twice.output, /tools\.yml:2:9: warning/)
})

test.run()
