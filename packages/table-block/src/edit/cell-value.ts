// A cell can hold a list or a table of its own. Editors show and carry those as YAML.
import {isSheet, languages, tryToRead} from '../languages/index.js'
import type {TableLanguage} from '../languages/index.js'
import type {Speller} from '../languages/syntax.js'
import {Budget} from '../options/limits.js'
import {asText, type Data, type Text} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {childOf} from '../shape/look-up.js'
import {EditError} from './edit-error.js'

/** What a cell is set to: Markdown, or a list or a table as YAML. */
export type CellInput = string | {yaml: string}

/** What a cell holds, apart from how that is typed. */
export type CellValue = string | Nested
export type Nested = CellValue[] | Map<string, CellValue>

/** Aliases can repeat a value without end, and those in hidden rows and columns have passed no `budget` yet. */
export function toCellValue(
  data: Data,
  budget: Budget,
  write = ({value}: Text) => value
): CellValue {
  const text = asText(data)
  budget.spendCharacters((text?.value.length ?? 0) + 1, data)
  if (text || data.type === 'text') return text ? write(text) : ''
  const convert = (part: Data) => toCellValue(part, budget, write)
  return data.type === 'list'
    ? (data.asBullets ?? data.items).map(convert)
    : new Map([...data.entries].map(([key, {value}]) => [key, convert(value)]))
}

/** A language that has only text gets Markdown that shows the same. */
export function readInput(
  input: CellInput,
  language: TableLanguage
): CellValue {
  if (typeof input === 'string') return input
  const record = `- cell:\n${input.yaml.replaceAll(/^/gm, '    ')}`
  const [list] = tryToRead(record, 'yaml', ({message}) => {
    throw new EditError(
      'broken',
      `This is no list or table in YAML. ${message}`
    )
  })
  const data = contentOf(childOf(childOf(list, '0'), 'cell'))
  if (!data || data.type === 'text') return input.yaml
  const value = toCellValue(data, new Budget(undefined))
  return isSheet(language) ? toMarkdown(value) : value
}

export function toInput(value: CellValue): CellInput {
  return typeof value === 'string' ? value : {yaml: toYaml(value)}
}

export function toYaml(value: Nested): string {
  const spell = languages.yaml.createSpeller({text: '', lineEnding: '\n'})
  return writeLines(value, spell, '').join('\n')
}

/** A list of texts has bullets, and all else that is nested is a block of its own. */
export function toMarkdown(value: CellValue): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
    return value
      .map((text) => `- ${text.trimEnd().replaceAll(/\n(?=.)/g, '\n  ')}\n`)
      .join('')
  const yaml = toYaml(Array.isArray(value) ? value : [value])
  let fence = '```'
  while (yaml.includes(fence)) fence += '`'
  return `${fence}yaml:table\n${yaml}\n${fence}\n`
}

/** On one line, in brackets. */
export function writeFlow(
  value: CellValue,
  spell: Speller,
  isYaml: boolean
): string {
  if (typeof value === 'string') return spell(value, {place: 'flow'})
  const write = (part: CellValue) => writeFlow(part, spell, isYaml)
  // With no comma, `[x]` would be text.
  if (Array.isArray(value))
    return `[${value.map(write).join(', ')}${isYaml && value.length === 1 ? ',' : ''}]`
  const entries = [...value].map(
    ([key, part]) => `${spell(key, {place: 'flow-key'})}: ${write(part)}`
  )
  return `{${entries.join(', ')}}`
}

/** As YAML, with a line for each item or entry. */
export function writeLines(
  value: Nested,
  spell: Speller,
  indent: string
): string[] {
  return Array.isArray(value)
    ? value.flatMap((item) => write('-', item))
    : [...value].flatMap(([key, part]) =>
        write(`${spell(key, {place: 'key'})}:`, part)
      )

  function write(lead: string, part: CellValue): string | string[] {
    const isItem = lead === '-'
    const onLine = (text: string) => `${indent}${lead} ${text}`.trimEnd()
    if (typeof part === 'string')
      return onLine(
        spell(part, {place: isItem ? placeInList(part) : 'line', indent})
      )
    const [first, ...rest] = writeLines(part, spell, indent + '  ')
    // After a dash, one line of `a: b` would be a bullet.
    if (!first || (isItem && part instanceof Map && rest.length === 0))
      return onLine(writeFlow(part, spell, true))
    return isItem
      ? [onLine(first.trimStart()), ...rest]
      : [indent + lead, first, ...rest]
  }
}

/** After a dash, `a: b` would be a key. */
export function placeInList(text: string): 'key' | 'line' {
  return /[\n\r]/.test(text) || !text.includes(':') ? 'line' : 'key'
}
