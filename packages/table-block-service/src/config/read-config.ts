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
    const {line, column} = place?.start ?? {}
    const problem = {ruleId: 'config', reason, line, column, place}
    problems.push({...problem, severity: 'error', file: {path, text}})
  }

  const [data] = tryToRead(text, 'json', (error) =>
    report(error.message, error.range)
  )
  if (data?.type === 'mapping') {
    data.entries.delete('$schema')
    for (const {key, value} of data.entries.values()) checkEntry(key, value)
    if (problems.length === 0)
      return {config: toValue(data) as Config, problems}
  }

  const reason = 'Expected an object of options, such as `{"bare": true}`.'
  if (problems.length === 0) report(reason, data ?? {start: 0, end: 0})
  return {config: {}, problems}

  /** One key at a time, so that a message has its line. `parent` is the option that it stands in. */
  function checkEntry(key: Text, value: Data, parent?: string): void {
    const isNested =
      value.type === 'mapping' &&
      !parent &&
      /^(?:defaults|languageMappings|limits)$/.test(key.value)
    const own = {[key.value]: isNested ? {} : toValue(value)}

    try {
      checkConfig(parent ? {[parent]: own} : own)
      for (const inner of isNested ? value.entries.values() : [])
        checkEntry(inner.key, inner.value, key.value)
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
