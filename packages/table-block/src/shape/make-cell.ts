import {createFormatter, dataFormat} from '../format/formats.js'
import {
  asText,
  childrenOf,
  createText,
  isEmpty,
  isLiteral,
  textsIn
} from '../read/data.js'
import type {Data, List, Mapping, Reading, Text} from '../read/data.js'
import {toPlainText} from '../sort/plain-text.js'
import {fillTemplate, joinMarkdown} from '../template/fill-template.js'
import type {Filling, Value} from '../template/fill-template.js'
import {parseTemplate} from '../template/parse-template.js'
import type {Placeholder, Template} from '../template/parse-template.js'
import {createStep, findMatch, lookUp, subjectOf, type Step} from './look-up.js'
import type {Column, TableOptions} from './model.js'

// Makes the content of a cell from its record, by its column's `template`, `map`, `default` and `join`.

const bareValue = parseTemplate(createText('{value}', {start: 0, end: 0}))

/**
 * Gives a function that makes a column's cells, if it has a recipe. That gives Markdown, or data that shows as it is.
 * With `isStrict`, it gives nothing where a template lacks a value.
 */
export function createCellMaker(
  column: Column,
  table: TableOptions,
  reading: Reading,
  isStrict = false
): ((record: Mapping) => Data | string | undefined) | undefined {
  if (!column.recipe) return
  const {default: fallback, join, map} = column
  const {templates} = column.recipe
  const isMarkdown = column.markdown ?? table.markdown
  const joinsLines = join?.includes('\n') ?? false
  const setting = column.markdown ?? table.asksForMarkdown
  const writeValue: Filling['writeValue'] =
    reading.writeValue &&
    ((text, isPlain, place) =>
      reading.writeValue?.(text, !isPlain && setting, place) ?? '')
  const step = createStep(reading)
  const spell = createFormatter(table.locale)

  return (record) => {
    const subject = subjectOf(column, record)
    const [list, ...others] =
      join === undefined ? [] : findLists(record, subject)
    if (!list) return make(record, subject, step, false) ?? fallback?.value

    const lists = new Map<Data, Data[]>([[list, list.items]])
    for (const other of others) {
      if (other.items.length === list.items.length)
        lists.set(other, other.items)
      else
        reading.warn(
          'column-rule',
          `\`join\` reads lists side by side, but this one has ${other.items.length} items, and the first has ${list.items.length}. Give them as many.`,
          other
        )
    }

    const items = list.items.flatMap((item, index) => {
      const isJoined = list.items.length > 1
      const next: Step = (data) => step(lists.get(data)?.[index] ?? data)
      const made =
        make(record, subject, next, isJoined) ??
        (isEmpty(item) ? '' : fallback?.value)
      return (
        (typeof made === 'object'
          ? fill(bareValue, true, () => toValue(made))
          : made) || []
      )
    })
    if (items.length === 0) return fallback?.value
    reading.budget.spendCharacters((join?.length ?? 0) * items.length, list)
    return joinMarkdown(
      items.flatMap((item, index) => (index > 0 ? [join ?? '', item] : item))
    )
  }

  /** Gives nothing where `default` is to stand. */
  function make(
    record: Mapping,
    subject: string,
    next: Step,
    isJoined: boolean
  ): Data | string | undefined {
    const own = lookUp(record, subject, next)
    const spelled = asText(own)
    const mapped =
      spelled &&
      map &&
      findMatch(map, spelled.kind === 'null' ? 'null' : spelled.value)
    if (map && mapped === undefined && fallback) return
    if (mapped === '') return ''

    for (const template of templates) {
      const [only, other] = template.parts
      const isBare =
        !other &&
        typeof only === 'object' &&
        only.type === 'placeholder' &&
        !formatOf(only, subject) &&
        mapped === undefined
      // A value that stands alone can be a list, or have paragraphs.
      const whole = isBare ? lookUp(record, only.path, next) : undefined
      if (hasValue(whole)) return whole

      const markdown = fill(template, isJoined, (one) => {
        if (one.path === subject && mapped !== undefined && !one.format)
          return {text: mapped, literal: mapped, kind: 'markup', range: record}
        const data = lookUp(record, one.path, next)
        return toValue(data, one.path, formatOf(one, subject))
      })
      if (markdown !== undefined) return markdown
    }

    // A template that lacks another value does not hide the column's own.
    const showsOwn = !isStrict && !fallback && subject === column.key
    if (templates.length > 0 && !showsOwn) return
    if (mapped === undefined && column.format)
      return fill(bareValue, isJoined, () =>
        toValue(own, subject, column.format)
      )
    return mapped ?? (hasValue(own) ? own : undefined)
  }

  function fill(
    template: Template,
    isJoined: boolean,
    valueOf: Filling['valueOf']
  ) {
    return fillTemplate(template, {isJoined, joinsLines, writeValue, valueOf})
  }

  function formatOf({format, path}: Placeholder, subject: string) {
    return format ?? (path === subject ? column.format : undefined)
  }

  /** The first list on the way to the subject, and to each other value of the template. */
  function findLists(record: Mapping, subject: string): Set<List> {
    const lists = new Set<List>()
    for (const path of [subject, ...(templates[0]?.paths ?? [])]) {
      lookUp(record, path, (data) => {
        const next = step(data)
        if (next?.type !== 'list') return next
        lists.add(next)
        return undefined
      })
    }
    return lists
  }

  function toValue(
    data: Data | undefined,
    path = '',
    format?: string
  ): Value | undefined {
    if (!data) return
    const kind = isMarkdown ? 'markdown' : 'plain'
    const text = format === dataFormat ? undefined : asText(data)
    // A heading's slug is made of its text, without the marks.
    const write = ({parsed, value}: Text) =>
      spell(
        format === 'slug' && isMarkdown ? toPlainText(value) : value,
        format,
        parsed?.text
      )

    if (text) {
      reading.budget.spendCharacters(text.value.length, text)
      const value = isEmpty(text) ? '' : write(text)
      return {
        text: value,
        literal: value,
        // The slug of `++` is empty, and yet the record has that value.
        kind: !isEmpty(text) && !value ? 'markup' : kind,
        range: data,
        isPath: /^\$(?:dir|file|folder|name)$/.test(path)
      }
    }

    const literal = toJson(data, reading)
    const isFlat =
      data.type === 'list' && data.items.every(({type}) => type === 'text')
    return isFlat && format !== dataFormat
      ? {text: textsIn(data).map(write).join(', '), literal, kind, range: data}
      : {text: literal, literal, kind: 'plain', range: data}
  }
}

function hasValue(data: Data | undefined): boolean {
  if (!data) return false
  return data.type === 'text' ? !isEmpty(data) : childrenOf(data).length > 0
}

/** Compact, with numbers as they are spelled. */
function toJson(data: Data, reading: Reading): string {
  reading.budget.spendCharacters(
    data.type === 'text' ? data.value.length + 1 : 2,
    data
  )
  if (data.type === 'list')
    return `[${data.items.map((item) => toJson(item, reading)).join(',')}]`
  if (data.type === 'mapping')
    return `{${[...data.entries].map(([key, {value}]) => `${JSON.stringify(key)}:${toJson(value, reading)}`).join(',')}}`
  if (data.kind === 'null') return 'null'
  if (data.parsed) return data.parsed.text
  return isLiteral(data)
    ? data.value
    : JSON.stringify(data.untrimmed ?? data.value)
}
