import {checkPage, mergeConfig} from 'table-block-service'
import {createReader, findInputs} from '../files/read-document.js'
import {choose, parseArguments, parseWidth} from '../terminal/arguments.js'
import {countProblems, plural, printProblems} from '../terminal/problems.js'
import {Progress} from '../terminal/progress.js'
import type {Streams} from '../terminal/streams.js'

export async function check(
  words: string[],
  streams: Streams
): Promise<number> {
  const {positionals, values} = parseArguments(words, {
    format: {type: 'string'},
    frail: {type: 'boolean'},
    'max-pipe-width': {type: 'string'},
    mdx: {type: 'boolean'},
    'standard-yaml': {type: 'boolean'}
  })
  const format = choose('--format', values.format ?? 'text', ['text', 'json'])
  const options = {
    maxPipeWidth: parseWidth(values['max-pipe-width']),
    standardYaml: values['standard-yaml']
  }
  let warnings = 0
  const paths = await findInputs(positionals, streams, () => warnings++)
  const progress = new Progress(streams.stderr, paths.length)
  const read = createReader(streams, values.mdx)
  const all = []

  for (const path of paths) {
    progress.start(path ?? '')
    const document = await read(path)
    const problems = document.decoded
      ? await checkPage(
          document.decoded.text,
          mergeConfig(document.config, options)
        )
      : document.problems

    for (const {line, column, severity, ruleId, reason} of problems)
      all.push({
        file: path ?? '<stdin>',
        line,
        column,
        severity,
        ruleId,
        reason
      })
    if (format === 'json' || problems.length === 0) continue
    progress.clear()
    await printProblems({...document, problems}, streams.stderr)
  }

  progress.clear()
  const errors = countProblems(all, 'error')
  warnings += all.length - errors
  if (format === 'json')
    streams.stdout.write(JSON.stringify(all, undefined, 2) + '\n')
  streams.stderr.write(
    `Checked ${plural(paths.length, 'file')}: ${plural(errors, 'error')}, ${plural(warnings, 'warning')}.\n`
  )
  return errors > 0 || (values.frail && warnings > 0) ? 1 : 0
}
