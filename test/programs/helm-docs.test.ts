// The real helm-docs lists the values of each chart, and the table that `init` makes must have the same rows.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {installProgram} from '../support/conda.ts'
import {onGitHub} from '../support/github.ts'
import {createFolder, succeed} from '../support/install.ts'
import {parseHtml} from '../support/render.ts'

const helmDocs = `${installProgram('helm-docs=1.14')}/helm-docs`
const charts = new URL('charts/', import.meta.url)

/** The key and the description of each row, as a reader sees them. */
function readRows(file) {
  const tree = parseHtml(onGitHub(readFileSync(file, 'utf8')))
  return selectAll('tbody tr', tree)
    .map((row) => selectAll('td', row).map(toString))
    .map((cells) => [cells[0], cells.at(-1).replaceAll(/\s+/g, ' ')])
}

for (const name of readdirSync(charts))
  test(name, async () => {
    const cwd = createFolder({
      'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\n',
      'README.md.gotmpl': '{{ template "chart.valuesTable" . }}',
      'values.yaml': readFileSync(new URL(name, charts))
    })
    succeed(helmDocs, ['--sort-values-order', 'file'], {cwd})
    const {status, stderr} = await command('init values.yaml --into p.md', {
      cwd
    })
    assert.equal(status, 0, stderr)
    const theirs = readRows(`${cwd}/README.md`)
    assert.ok(theirs.length > 3)
    assert.deepEqual(readRows(`${cwd}/p.md`), theirs)
  })

test.run()
