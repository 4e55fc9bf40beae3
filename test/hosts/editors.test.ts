// Real editors, with the set-up that the docs give.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import {test} from 'uvu'
import {installProgram} from '../support/conda.ts'
import {examplesOf} from '../support/docs.ts'
import {createFolder, installCommand, succeed} from '../support/install.ts'

const bin = installCommand()
const documented = (name) =>
  examplesOf('docs/editors.md').find(({title}) => title === name).value
const envFor = (cwd) => ({
  HOME: cwd,
  XDG_CONFIG_HOME: cwd,
  PATH: bin + path.delimiter + process.env.PATH
})

const steps = `
local function await(what, test) assert(vim.wait(60000, test, 20), 'Never saw ' .. what) end
local function has(text) return table.concat(vim.fn.getline(1, '$'), '\\n'):find(text, 1, true) ~= nil end

await('a diagnostic', function() return #vim.diagnostic.get(0) == 1 end)
io.stdout:write(vim.diagnostic.get(0)[1].message)

vim.api.nvim_win_set_cursor(0, {3, 2})
vim.lsp.buf.rename('Größe')
await('the rename', function() return has('Größe') end)

vim.lsp.buf.code_action({apply = true, filter = function(action) return action.title == 'Move row down' end})
await('the move', function() return has('table\\n- Name: Awl') end)
vim.cmd('write')
`

test('Neovim shows a diagnostic, renames a column and runs a code action', () => {
  const cwd = createFolder({
    'init.lua': documented('init.lua'),
    'steps.lua': steps,
    'a.md':
      '```yaml:table\n- Name: 🪚\n  Size: 2 # or 3\n- Name: Awl\n  Size: 1\n```\n'
  })
  const {stdout, stderr} = succeed(
    `${installProgram('nvim=0.12')}/nvim`,
    [
      '--headless',
      '-u',
      'init.lua',
      'a.md',
      '-c',
      'luafile steps.lua',
      '-c',
      'qall!'
    ],
    {cwd, env: envFor(cwd)}
  )
  assert.match(stdout, /YAML reads/, stderr)
  assert.equal(
    readFileSync(`${cwd}/a.md`, 'utf8'),
    '```yaml:table\n- Name: Awl\n  Größe: 1\n- Name: 🪚\n  Größe: 2 # or 3\n```\n',
    stderr
  )
})

test('Helix finds the server', () => {
  const cwd = createFolder({
    'helix/languages.toml': documented('languages.toml')
  })
  assert.match(
    succeed(`${installProgram('helix')}/hx`, ['--health', 'markdown'], {
      cwd,
      env: envFor(cwd)
    }).output,
    /✓ table-block/
  )
})

test.run()
