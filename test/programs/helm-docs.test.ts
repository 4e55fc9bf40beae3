// The real helm-docs lists the values of each chart, and the tables from `init` and from the manual's recipe must have the same rows.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {installProgram} from '../support/conda.ts'
import {examplesOf} from '../support/docs.ts'
import {onGitHub} from '../support/github.ts'
import {createFolder, succeed} from '../support/install.ts'
import {parseHtml} from '../support/render.ts'

const helmDocs = `${installProgram('helm-docs=1.14')}/helm-docs`
const charts = new URL('charts/', import.meta.url)

const recipe = examplesOf('docs/readme-tables.md').find(({value}) =>
  value.includes('flatten=helm')
).value

/** The cells of each row, as a reader sees them. */
function readRows(file) {
  const tree = parseHtml(onGitHub(readFileSync(file, 'utf8')))
  return selectAll('tbody tr', tree).map((row) =>
    selectAll('td', row).map((cell) => toString(cell).replaceAll(/\s+/g, ' '))
  )
}

/** helm-docs sorts the keys inside a default, so that is compared as data. */
const withData = ([key, type, value, description]) => [
  key,
  type,
  value.startsWith('{') ? JSON.parse(value) : value,
  description
]
const keyAndDescription = (cells) => [cells[0], cells.at(-1)]

for (const name of readdirSync(charts))
  test(name, async () => {
    const cwd = createFolder({
      'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\n',
      'README.md.gotmpl': '{{ template "chart.valuesTable" . }}',
      'recipe.md': recipe,
      'values.yaml': readFileSync(new URL(name, charts))
    })
    succeed(helmDocs, ['--sort-values-order', 'file'], {cwd})
    const {status, stderr} = await command('init values.yaml --into p.md', {
      cwd
    })
    assert.equal(status, 0, stderr)
    const theirs = readRows(`${cwd}/README.md`)
    assert.ok(theirs.length > 3)
    assert.deepEqual(
      readRows(`${cwd}/p.md`).map(keyAndDescription),
      theirs.map(keyAndDescription)
    )

    await command('sync recipe.md', {cwd})
    assert.deepEqual(
      readRows(`${cwd}/recipe.md`).map(withData),
      theirs.map(withData)
    )
  })

test.run()
