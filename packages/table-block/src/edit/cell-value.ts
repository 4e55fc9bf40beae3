// A cell can hold a list or a table of its own. Editors show and carry those as YAML.
import {
  isSheet,
  languages,
  tryToRead,
  type TableLanguage
} from '../languages/index.js'
import type {Speller} from '../languages/syntax.js'
import {
  asText,
  childrenOf,
  type Data,
  type List,
  type Mapping
} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {EditError} from './edit-error.js'

/** What a cell is set to: Markdown, or a list or a table as YAML. */
export type CellInput = string | {yaml: string}

export type CellValue = string | List | Mapping

/** A language that has only text gets Markdown that shows the same. */
export function toCellValue(
  input: CellInput,
  language: TableLanguage
): CellValue {
  if (typeof input === 'string') return input
  const [list] = tryToRead(
    `- cell:\n${input.yaml.replaceAll(/^/gm, '    ')}`,
    'yaml',
    ({message}) => {
      throw new EditError(
        'broken',
        `This is no list or table in YAML. ${message}`
      )
    }
  )
  const [record] = list ? childrenOf(list) : []
  const data = contentOf(record && childrenOf(record)[0])
  if (!data || data.type === 'text') return input.yaml
  return isSheet(language) ? toMarkdown(data) : data
}

export function toYaml(data: List | Mapping): string {
  const spell = languages.yaml.createSpeller({text: '', lineEnding: '\n'})
  return writeLines(data, spell, '').join('\n')
}

/** A list of texts has bullets, and all else is a block of its own. */
export function toMarkdown(data: List | Mapping): string {
  const texts = partsOf(data).map(asText)
  if (data.type === 'list' && texts.every((text) => text !== undefined))
    return texts
      .map(({value}) => `- ${value.trimEnd().replaceAll(/\n(?=.)/g, '\n  ')}\n`)
      .join('')
  const yaml = toYaml(
    data.type === 'list' ? data : {...data, type: 'list', items: [data]}
  )
  const fence = '`'.repeat(
    Math.max(2, ...Array.from(yaml.matchAll(/`+/g), ([run]) => run.length)) + 1
  )
  return `${fence}yaml:table\n${yaml}\n${fence}\n`
}

/** On one line, in brackets. */
export function writeFlow(data: Data, spell: Speller, isYaml: boolean): string {
  const text = asText(data)
  if (text?.kind === 'null' && !text.value) return isYaml ? '""' : 'null'
  if (text) return spell(text.value, {place: 'flow'})

  if (data.type === 'mapping') {
    const entries = [...data.entries].map(
      ([key, {value}]) =>
        `${spell(key, {place: 'flow-key'})}: ${writeFlow(value, spell, isYaml)}`
    )
    return `{${entries.join(', ')}}`
  }

  const items = partsOf(data).map((item) => writeFlow(item, spell, isYaml))
  // With no comma, `[x]` would be text.
  return `[${items.join(', ')}${isYaml && items.length === 1 ? ',' : ''}]`
}

/** As YAML, with a line for each item or entry. */
export function writeLines(
  data: List | Mapping,
  spell: Speller,
  indent: string
): string[] {
  const inner = indent + '  '
  const write = (
    lead: string,
    value: Data,
    place: 'key' | 'line'
  ): string[] => {
    const text = asText(value)
    if (text)
      return [
        `${indent}${lead} ${spell(text.value, {place, indent})}`.trimEnd()
      ]
    if (value.type === 'text' || partsOf(value).length === 0)
      return [`${indent}${lead} ${writeFlow(value, spell, true)}`]
    const [first = '', ...rest] = writeLines(value, spell, inner)
    // After a dash, one line of `a: b` would be a bullet.
    if (lead === '-' && value.type === 'mapping' && rest.length === 0)
      return [`${indent}- ${writeFlow(value, spell, true)}`]
    return lead === '-'
      ? [`${indent}- ${first.trimStart()}`, ...rest]
      : [indent + lead, first, ...rest]
  }

  return data.type === 'mapping'
    ? [...data.entries].flatMap(([key, {value}]) =>
        write(`${spell(key, {place: 'key'})}:`, value, 'line')
      )
    : partsOf(data).flatMap((item) =>
        write('-', item, placeInList(asText(item)?.value ?? ''))
      )
}

/** After a dash, `a: b` would be a key. */
export function placeInList(text: string): 'key' | 'line' {
  return /[\n\r]/.test(text) || !text.includes(':') ? 'line' : 'key'
}

function partsOf(data: Data): Data[] {
  return (data.type === 'list' ? data.asBullets : undefined) ?? childrenOf(data)
}
