import type {Range} from '../problems/problem.js'
import {asText, childrenOf, createText} from '../read/data.js'
import type {Data, Entry} from '../read/data.js'
import {rowKey, startsAt} from '../shape/look-up.js'
import type {Column} from '../shape/model.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {parseTemplate, renamePaths} from '../template/parse-template.js'
import type {Template} from '../template/parse-template.js'
import {EditError} from './edit-error.js'
import type {Collection} from './find-parts.js'
import type {Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'
import {replaceText, replaceValue, type Editing} from './write-parts.js'

// What a change to a column means for the templates and the `where` that name its key.

/** Whether a column has a template that leaves out its own key, so that its cells have no text to set. */
export function isComputed(column: Column | undefined): boolean {
  const templates = column?.recipe?.templates ?? []
  return (
    column?.key === rowKey ||
    (templates.length > 0 && !usesKey(column, column?.key ?? ''))
  )
}

/** Where a column's template is typed. */
export function findTemplate(column: Column | undefined): Range | undefined {
  return column?.recipe?.templates[0]?.text
}

export function usesKey(column: Column | undefined, key: string): boolean {
  return (column?.recipe?.templates ?? []).some(({paths}) =>
    paths.some((path) => startsAt(path, key))
  )
}

/** Gives a function that gives a path with the key `from` renamed. One that is itself another column's key stays. */
export function createPathRenamer(
  from: string,
  to: string,
  {columns}: Outline
): (path: string) => string {
  return (path) =>
    path === from || (startsAt(path, from) && indexOfKey(columns, path) === -1)
      ? to + path.slice(from.length)
      : path
}

export function renameInTemplates(
  rename: (path: string) => string,
  editing: Editing
): TextEdit[] {
  const {columns, source} = editing.outline
  const templates = new Map<Data, Template>(
    columns.flatMap(
      ({recipe}) =>
        recipe?.templates.map(
          (template) => [template.text, template] as const
        ) ?? []
    )
  )
  const {headers, where} = source
  const options = headers ? childrenOf(headers) : []

  return [
    ...options.flatMap((header) => {
      const entry = header.type === 'mapping' && header.entries.get('template')
      if (!entry) return []
      const list = entry.value
      return list.type === 'list' && !list.asText
        ? list.items.flatMap((item, index) => rewrite(list, index, item))
        : rewrite(header, entry, entry.value)
    }),
    ...[...(where?.entries.values() ?? [])].flatMap(({key}) =>
      rename(key.value) === key.value
        ? []
        : replaceText(key, rename(key.value), 'flow', editing)
    )
  ]

  function rewrite(
    parent: Collection,
    at: Entry | number,
    data: Data
  ): TextEdit[] {
    const template = templates.get(asText(data) ?? data)
    const text = template && renamePaths(template, rename)
    if (!template || text === undefined || text === template.text.value)
      return []
    if (
      String(parseTemplate(createText(text, data)).paths) !==
      String(template.paths.map(rename))
    )
      throw new EditError(
        'unsupported',
        'A template names this key, and could not name the new one: that has a brace, a quote or other Markdown in it. Choose a name without those.',
        data
      )
    return [replaceValue(parent, at, text, editing)]
  }
}
