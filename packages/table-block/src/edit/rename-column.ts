import {startsAt} from '../shape/look-up.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {lookOf} from '../shape/slips/invisible-in-key.js'
import {findTypedRecords} from './arrange-columns.js'
import {EditError} from './edit-error.js'
import {renameInOption, rewriteOptions} from './key-options.js'
import {isNamedByKey, ownEntries, type Outline} from './outline.js'
import {checkUnbroken, type Plan} from './plan.js'
import {renameInTemplates} from './templates.js'
import type {TextEdit} from './text-edit.js'
import {replaceKey, replaceText, type Editing} from './write-parts.js'

/** With `withHeading`, a heading that repeats the key goes with it. */
export function planRename(
  outline: Outline,
  index: number,
  to: string,
  withHeading = false
): Plan | undefined {
  const column = outline.columns[index]
  if (!column || column.key === to) return
  const {key: from, name} = column
  checkUnbroken(outline)
  if (name.kind === 'null')
    throw new EditError(
      'unsupported',
      'This column goes by its place, and has no key. Name it in `headers` first.'
    )
  const follows = isNamedByKey(column) || (withHeading && name.value === from)
  // A path that is itself another column's key stays.
  const rename = (path: string) =>
    path === from ||
    (startsAt(path, from) && indexOfKey(outline.columns, path) === -1)
      ? to + path.slice(from.length)
      : path

  return {
    expect({columns}) {
      Object.assign(columns[index] ?? {}, {
        key: to,
        name: follows ? undefined : name.value
      })
    },
    write(editing) {
      const {columns, source} = editing
      const edits = rewriteOptions(
        (keys, option) => renameInOption(keys, option, rename),
        editing
      )
      const own = columns[index] ?? column
      const inWhere = Array.from(
        source.where?.entries.values() ?? [],
        ({key}) => key
      )
      for (const key of [own.typedKey, ...inWhere])
        if (key && rename(key.value) !== key.value)
          edits.push(replaceText(key, rename(key.value), editing))
      if (follows && !isNamedByKey(own))
        edits.push(replaceText(own.name, to, editing))
      const inRecords = renameInRecords(from, to, editing)
      return [...edits, ...renameInTemplates(rename, editing), ...inRecords]
    }
  }
}

/** Changes what a column's heading says, which is its key unless it has a text of its own. */
export function planHeading(
  outline: Outline,
  index: number,
  text: string
): Plan | undefined {
  const column = outline.columns[index]
  if (!column || column.name.value === text) return
  if (isNamedByKey(column)) return planRename(outline, index, text)

  return {
    changed: [column.name],
    expect: ({columns}) => Object.assign(columns[index] ?? {}, {name: text}),
    write(editing) {
      const {name} = editing.columns[index] ?? column
      return [replaceText(name, text, editing)]
    }
  }
}

function renameInRecords(
  from: string,
  to: string,
  editing: Editing
): TextEdit[] {
  const look = lookOf(from)
  return findTypedRecords(editing).flatMap((record) => {
    const entry = ownEntries(record).find(({key}) => lookOf(key.value) === look)
    return entry ? replaceKey(record, entry.key, to, editing) : []
  })
}
