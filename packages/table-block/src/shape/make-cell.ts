import {createText, isEmpty, isLiteral, textsIn} from '../read/data.js'
import type {Data, List, Mapping, Reading} from '../read/data.js'
import {append, fillTemplate} from '../template/fill-template.js'
import type {Value} from '../template/fill-template.js'
import {parseTemplate} from '../template/parse-template.js'
import {createStep, lookUp, startsAt} from './look-up.js'
import type {Step} from './look-up.js'
import type {Column, Recipe} from './model.js'

// Makes the content of a cell from its record, by its column's `template`, `map`, `default` and `join`.

const bareValue = parseTemplate(createText('{value}', {start: 0, end: 0}))

/** The path of the value behind a cell: the column's own key, or else the first that its template uses. */
export function subjectOf({key, recipe}: Column, record: Mapping): string {
  const paths = recipe?.templates[0]?.paths ?? []
  return record.entries.has(key) || paths.some((path) => startsAt(path, key))
    ? key
    : (paths[0] ?? key)
}

/** Gives a function that makes a column's cells. It gives Markdown, or data that shows as it is. */
export function createCellMaker(
  column: Column,
  {templates, map, fallback, join}: Recipe,
  isMarkdown: boolean,
  reading: Reading
): (record: Mapping) => Data | string | undefined {
  const step = createStep(reading)

  return (record) => {
    const subject = subjectOf(column, record)
    const list = join === undefined ? undefined : findList(record, subject)
    if (!list) return make(record, subject, step, false) ?? fallback?.value

    const items = list.items.flatMap((item) => {
      const made =
        make(
          record,
          subject,
          (data) => step(data === list ? item : data),
          list.items.length > 1
        ) ?? (isEmpty(item) ? '' : fallback?.value)
      return (
        (typeof made === 'object'
          ? fillTemplate(bareValue, () => toValue(made), true)
          : made) || []
      )
    })
    return items.length === 0
      ? fallback?.value
      : items.reduce((all, item) => append(all + join, item))
  }

  /** Gives nothing where `default` is to stand. */
  function make(
    record: Mapping,
    subject: string,
    next: Step,
    isJoined: boolean
  ): Data | string | undefined {
    const own = lookUp(record, subject, next)
    const spelled = own?.type === 'text' ? own : own?.asText
    const mapped =
      spelled && map?.get(spelled.kind === 'null' ? 'null' : spelled.value)
    if (map && mapped === undefined && fallback) return
    if (mapped === '') return ''
    if (templates.length === 0)
      return mapped ?? (hasValue(own) ? own : undefined)

    for (const template of templates) {
      const [only, other] = template.parts
      const isBare =
        !other &&
        typeof only === 'object' &&
        only.type === 'placeholder' &&
        mapped === undefined
      // A value that stands alone can be a list, or have paragraphs.
      const whole = isBare ? lookUp(record, only.path, next) : undefined
      if (hasValue(whole)) return whole

      const markdown = fillTemplate(
        template,
        (path) =>
          path === subject && mapped !== undefined
            ? {text: mapped, literal: mapped, kind: 'markup'}
            : toValue(lookUp(record, path, next)),
        isJoined
      )
      if (markdown !== undefined) return markdown
    }

    return undefined
  }

  /** The first list on the way to the subject, or to another of the template's values. */
  function findList(record: Mapping, subject: string): List | undefined {
    let list: List | undefined
    for (const path of [subject, ...(templates[0]?.paths ?? [])]) {
      lookUp(record, path, (data) => {
        const next = step(data)
        if (next?.type === 'list') list ??= next
        return list ? undefined : next
      })
    }
    return list
  }

  function toValue(data: Data | undefined): Value | undefined {
    if (!data) return
    const kind = isMarkdown ? 'markdown' : 'plain'
    const text = data.type === 'text' ? data : data.asText
    if (text) {
      reading.budget.spendCharacters(text.value.length, text)
      return {text: text.value, literal: text.value, kind}
    }

    const literal = toJson(data, reading)
    return data.type === 'list' && data.items.every(({type}) => type === 'text')
      ? {
          text: textsIn(data)
            .map(({value}) => value)
            .join(', '),
          literal,
          kind
        }
      : {text: literal, literal, kind: 'plain'}
  }
}

function hasValue(data: Data | undefined): boolean {
  if (data?.type === 'list') return data.items.length > 0
  return data?.type === 'mapping' ? data.entries.size > 0 : Boolean(data?.value)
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
  return isLiteral(data) ? data.value : JSON.stringify(data.value)
}
