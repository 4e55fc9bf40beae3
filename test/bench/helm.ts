// `npm run bench helm <chart>`: the manual's recipe for a chart's values, against helm-docs.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import process from 'node:process'
import {installProgram} from '../support/conda.ts'
import {examplesOf} from '../support/docs.ts'
import {createFolder, succeed, writeFiles} from '../support/install.ts'
import {printTable, race} from './measure.ts'
import {bin} from './processes.ts'

/** `chart` is a folder with a `values.yaml`. A built `checkout` of another release adds a row for its command. */
export function helm(chart, checkout) {
  const recipe = examplesOf('docs/readme-tables.md').find(({value}) =>
    value.includes('flatten=helm')
  ).value
  const cwd = createFolder({
    'Chart.yaml': 'apiVersion: v2\nname: chart\nversion: 1.0.0\n',
    'README.md.gotmpl': '{{ template "chart.valuesTable" . }}',
    'values.yaml': readFileSync(`${chart}/values.yaml`)
  })
  const syncWith = (file) => [process.execPath, [file, 'sync', 'README.md']]
  const calls = {
    'helm-docs': [`${installProgram('helm-docs=1.14')}/helm-docs`, []],
    '`sync`': syncWith(bin),
    ...(checkout && {
      '`sync`, that release': syncWith(
        `${checkout}/packages/table-block-cli/bin/table-block.js`
      )
    })
  }
  const times = race(
    Object.keys(calls),
    15,
    (name) => {
      writeFiles(cwd, {'README.md': recipe})
      const env = {NODE_EXTRA_CA_CERTS: undefined}
      return () => succeed(...calls[name], {cwd, env})
    },
    () => assert.ok(readFileSync(`${cwd}/README.md`).length > 2 * recipe.length)
  )

  printTable(
    'A chart’s values',
    ['', 'Time', '÷ helm-docs'],
    Object.entries(times),
    ([name, time]) => [
      name,
      `${time.toFixed(0)} ms`,
      (time / times['helm-docs']).toFixed(1)
    ]
  )
}
