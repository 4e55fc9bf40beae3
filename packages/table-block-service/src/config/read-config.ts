import {
  checkOptions,
  checks,
  isLiteral,
  locateInPage,
  tryToRead
} from 'table-block/internal'
import type {Data, Range, Text} from 'table-block/internal'
import {decodePage} from '../page/encoding.js'
import type {PageProblem} from '../page/page-problem.js'
import type {Config, FoundConfig} from './config.js'

const configChecks = {
  allTables: checks.style.allTables,
  defaults: checks.style.defaults,
  bare: checks.flag,
  compact: checks.flag,
  language: checks.language,
  maxPipeWidth: checks.count,
  mdx: checks.flag,
  standardYaml: checks.flag,
  ...checks.format
}

/** Throws a `TypeError` that names a wrong option. */
export function checkConfig(value: unknown): asserts value is Config {
  checkOptions(undefined, value, configChecks)
}

export function readConfig(path: string, bytes: Uint8Array): FoundConfig {
  const decoded = decodePage(bytes)
  if (!('text' in decoded))
    return {config: {}, problems: [{...decoded, file: {path, text: ''}}]}
  const {text} = decoded
  const problems: PageProblem[] = []

  const report = (reason: string, {start, end}: Range) => {
    const place = locateInPage(text, 0)(start, end)
    problems.push({
      severity: 'error',
      ruleId: 'config',
      reason,
      line: place?.start.line,
      column: place?.start.column,
      place,
      file: {path, text}
    })
  }

  const [data] = tryToRead(text, 'json', ({message, range}) =>
    report(message, range)
  )

  if (data?.type === 'mapping') {
    data.entries.delete('$schema')
    for (const {key, value} of data.entries.values())
      checkEntry(key, value, (inner) => inner)
  } else if (problems.length === 0) {
    report(
      'Expected an object of options, such as `{"bare": true}`.',
      data ?? {start: 0, end: 0}
    )
  }

  return {
    config: data && problems.length === 0 ? (toValue(data) as Config) : {},
    problems
  }

  /** One key at a time, so that a message has its line. `wrap` puts an inner object in its place. */
  function checkEntry(
    key: Text,
    value: Data,
    wrap: (inner: unknown) => unknown
  ): void {
    const isNested =
      value.type === 'mapping' &&
      /^(?:defaults|languageMappings|limits)$/.test(key.value)
    try {
      checkConfig(wrap({[key.value]: isNested ? {} : toValue(value)}))
      if (isNested)
        for (const entry of value.entries.values())
          checkEntry(entry.key, entry.value, (inner) => ({[key.value]: inner}))
    } catch (error) {
      if (!(error instanceof TypeError)) throw error
      report(error.message.replace(/(?<![.?])$/, '.'), key)
    }
  }
}

function toValue(data: Data): unknown {
  if (data.type === 'list') return data.items.map(toValue)
  if (data.type === 'mapping')
    return Object.fromEntries(
      [...data.entries].map(([key, {value}]) => [key, toValue(value)])
    )
  if (data.kind === 'null') return null
  return isLiteral(data) ? JSON.parse(data.value) : data.value
}
