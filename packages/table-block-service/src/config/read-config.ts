import {
  BlockError,
  boolean,
  Budget,
  count,
  fields,
  isLiteral,
  limitsCheck,
  locateInPage,
  readDocuments,
  tagChecks,
  type Data,
  type Range,
  type Text
} from 'table-block/internal'
import {decodePage} from '../page/encoding.js'
import type {PageProblem} from '../page/page-problem.js'
import type {Config, FoundConfig} from './config.js'

const checks = {
  bare: boolean,
  compact: boolean,
  language: tagChecks.defaultLanguage,
  limits: limitsCheck,
  maxPipeWidth: count,
  mdx: boolean,
  standardYaml: boolean,
  ...tagChecks
}

/** Throws a `TypeError` that names a wrong option. */
export function checkConfig(value: unknown): asserts value is Config {
  fields(checks)(value, '')
}

export function readConfig(path: string, bytes: Uint8Array): FoundConfig {
  const decoded = decodePage(bytes)
  if (!('text' in decoded))
    return {config: {}, problems: [{...decoded, file: {path, text: ''}}]}
  const {text} = decoded
  const problems: PageProblem[] = []
  const lineOf = (offset: number) => text.slice(0, offset).split('\n').length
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

  try {
    const [data] = readDocuments(text, 'json', {
      budget: new Budget(undefined),
      observer: {},
      lineOf,
      warn() {}
    })
    if (data?.type !== 'mapping')
      throw new BlockError(
        'shape',
        'Expected an object of options, such as `{"bare": true}`.',
        data ?? {start: 0, end: 0}
      )
    data.entries.delete('$schema')
    for (const {key, value} of data.entries.values())
      checkEntry(key, value, (inner) => inner)
    const config = problems.length > 0 ? {} : toValue(data)
    checkConfig(config)
    return {config, problems}
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    report(error.message, error.range)
    return {config: {}, problems}
  }

  /** One key at a time, so that a message has its line. `wrap` puts an inner object in its place. */
  function checkEntry(
    key: Text,
    value: Data,
    wrap: (inner: unknown) => unknown
  ): void {
    const isNested =
      value.type === 'mapping' &&
      /^(?:languageMappings|limits)$/.test(key.value)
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
  return data.kind === 'null'
    ? null
    : isLiteral(data)
      ? JSON.parse(data.value)
      : data.value
}
