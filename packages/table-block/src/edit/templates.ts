// What a change to a column means for the templates that name its key.
import type {Range} from '../problems/problem.js'
import {createText} from '../read/data.js'
import {rowKey, startsAt} from '../shape/look-up.js'
import type {Column} from '../shape/model.js'
import {parseTemplate, renamePaths} from '../template/parse-template.js'
import {EditError} from './edit-error.js'
import type {TextEdit} from './text-edit.js'
import {replaceText, type Editing} from './write-parts.js'

/** Whether a column has a template that leaves out its own key, so that its cells have no text to set. */
export function isComputed(column: Column | undefined): boolean {
  if (!column?.recipe?.templates[0]) return false
  return column.key === rowKey || !usesKey(column, column.key)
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

export function renameInTemplates(
  rename: (path: string) => string,
  editing: Editing
): TextEdit[] {
  const all = editing.columns.flatMap(({recipe}) => recipe?.templates ?? [])
  // Through an alias, several columns can have one template.
  const templates = new Map(all.map((template) => [template.text, template]))

  return [...templates].flatMap(([old, template]) => {
    const text = renamePaths(template, rename)
    if (text === old.value || !editing.placeOf(old)) return []
    const {paths} = parseTemplate(createText(text, old))
    if (String(paths) === String(template.paths.map(rename)))
      return replaceText(old, text, editing)
    throw new EditError(
      'unsupported',
      'A template names this key, and could not name the new one: that has a brace, a quote or other Markdown in it. Choose a name without those.',
      old
    )
  })
}
