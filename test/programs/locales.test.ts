// A page that one version of Node synced must be up to date on another.
import assert from 'node:assert/strict'
import process from 'node:process'
import {test} from 'uvu'
import {installProgram} from '../support/conda.ts'
import {root, succeed} from '../support/install.ts'

const script = `
  import {findSeparators, isLocale} from '${root}packages/table-block/dist/format/locale.js'
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((one) => letters.map((other) => one + other))
  const regional = ['de', 'en', 'es', 'fr', 'it', 'pt'].flatMap((language) =>
    pairs.map((region) => language + '-' + region)
  )
  const entries = [...pairs, ...regional, 'gsw', 'kok'].filter(isLocale).map((name) => {
    const {group, mark} = findSeparators(name)
    return [name, group(1234567n) + mark + 5]
  })
  console.log(JSON.stringify(Object.fromEntries(entries)))`

const spellOn = (node) =>
  JSON.parse(succeed(node, ['--input-type=module', '-e', script]).stdout)

test('each locale has the same separators here and on Node 22.13, whose ICU is older', () => {
  const here = spellOn(process.execPath)
  const there = spellOn(`${installProgram('nodejs=22.13')}/node`)
  assert.equal(here['de-ch'], '1’234’567.5')
  assert.deepEqual(
    Object.keys(there).filter((name) => here[name] !== there[name]),
    []
  )
})

test.run()
