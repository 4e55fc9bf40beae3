import {checkPage, type CheckOptions} from 'table-block-service'
import {Document, type Configs} from '../files/document.js'
import {findInputs} from '../files/find-files.js'
import {choose, parseArguments, parseWidth} from '../terminal/arguments.js'
import {countProblems, plural} from '../terminal/problems.js'
import {createProgress} from '../terminal/progress.js'
import type {Streams} from '../terminal/streams.js'

export async function check(words: string[], streams: Streams) {
  const {positionals, values} = parseArguments(words, {
    format: {type: 'string', default: 'text'},
    frail: {type: 'boolean'},
    'max-pipe-width': {type: 'string'},
    mdx: {type: 'boolean'},
    'standard-yaml': {type: 'boolean'}
  })
  const format = choose('--format', values.format, ['text', 'json'])
  const options = {
    maxPipeWidth: parseWidth(values['max-pipe-width']),
    mdx: values.mdx,
    standardYaml: values['standard-yaml']
  }
  let warnings = 0
  const paths = await findInputs(positionals, streams, () => warnings++)
  const withProgress = createProgress(streams.stderr, paths.length)
  const configs: Configs = new Map()
  const all = []

  for (const path of paths) {
    const document = new Document(path, streams, configs)
    const {name: file} = document
    await withProgress(file, () => document.run(findProblems, options))
    for (const {line, column, severity, ruleId, reason} of document.problems)
      all.push({file, line, column, severity, ruleId, reason})
    if (format === 'text') document.report()
  }

  const errors = countProblems(all, 'error')
  warnings += all.length - errors
  if (format === 'json')
    streams.stdout.write(JSON.stringify(all, undefined, 2) + '\n')
  streams.stderr.write(
    `Checked ${plural(paths.length, 'file')}: ${plural(errors, 'error')}, ${plural(warnings, 'warning')}.\n`
  )
  return errors > 0 || (values.frail && warnings > 0) ? 1 : 0
}

async function findProblems(text: string, options: CheckOptions) {
  return {problems: await checkPage(text, options)}
}
