import type {Data, Text} from '../read/data.js'
import {lookOf} from '../shape/slips/invisible-in-key.js'
import {findRecords} from './arrange-columns.js'
import {EditError} from './edit-error.js'
import {styleOf} from './find-parts.js'
import {rewriteOptions} from './key-options.js'
import {ownEntries, type Outline} from './outline.js'
import {checkUnbroken, type Plan} from './plan.js'
import {createPathRenamer, renameInTemplates} from './templates.js'
import type {TextEdit} from './text-edit.js'
import {replaceText, replaceValue, type Editing} from './write-parts.js'

/** With `withHeading`, a heading that repeats the key goes with it. */
export function planRename(
  outline: Outline,
  index: number,
  to: string,
  withHeading = false
): Plan | undefined {
  const column = outline.columns[index]
  if (!column || column.key === to) return
  checkUnbroken(outline)
  if (column.name.kind === 'null')
    throw new EditError(
      'unsupported',
      'This column goes by its place, and has no key. Name it in `headers` first.'
    )
  const from = column.key
  const hasOwnName = !isNamedByKey(column.name, outline)
  const follows = hasOwnName && withHeading && column.name.value === from
  const keepsName = hasOwnName && !follows

  return {
    expect({shown, hidden}) {
      const own = [...shown, ...hidden][index]
      if (own)
        Object.assign(own, {
          key: to,
          name: keepsName ? column.name.value : undefined
        })
    },
    write(editing) {
      const rename = createPathRenamer(from, to, editing.outline)
      const options = rewriteOptions(
        (keys, name) =>
          keys.map((key) =>
            name === 'sortBy' && key !== from && key[0] === '-'
              ? '-' + rename(key.slice(1))
              : rename(key)
          ),
        editing
      )
      const edits = [
        ...renameKeys(from, to, editing),
        ...renameInTemplates(rename, editing),
        ...renameHeading(index, to, editing),
        ...(follows ? replaceName(index, to, editing) : [])
      ]
      return {edits: [...options.edits, ...edits], meta: options.meta}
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
  if (isNamedByKey(column.name, outline))
    return planRename(outline, index, text)

  return {
    expect: ({shown, hidden}) =>
      void Object.assign([...shown, ...hidden][index] ?? {}, {name: text}),
    write: (editing) => ({edits: replaceName(index, text, editing)})
  }
}

function replaceName(
  index: number,
  text: string,
  editing: Editing
): TextEdit[] {
  const name = editing.outline.columns[index]?.name
  return name ? [replaceText(name, text, 'flow', editing)] : []
}

/** Whether the heading `name` is its column's key, and no text of its own. */
export function isNamedByKey(
  name: Text,
  {source: {headers, hidesOtherKeys}}: Outline
): boolean {
  const holds = (data: Data, field: string) =>
    data.type === 'mapping' && data.entries.get(field)?.value === name
  if (headers?.type === 'list')
    return (
      !hidesOtherKeys || !headers.items.some((item) => holds(item, 'label'))
    )
  if (headers?.type !== 'mapping') return true
  return ![...headers.entries.values()].some(
    ({value}) =>
      value === name ||
      (value.type !== 'text' && value.asText === name) ||
      holds(value, 'name') ||
      holds(value, 'value')
  )
}

function renameKeys(
  from: string,
  to: string,
  {outline, spell}: Editing
): TextEdit[] {
  const {headers} = outline.source
  const look = lookOf(from)
  /** A table has few ways to spell one key, and many records. */
  const spellings = new Map<string, string>()

  return [
    ...(headers?.type === 'mapping' ? [headers] : []),
    ...findRecords(outline)
  ].flatMap((record) => {
    const key = ownEntries(record).find(
      (entry) => entry.key.value === from || lookOf(entry.key.value) === look
    )?.key
    if (!key) return []
    const place = styleOf(record, outline) === 'flow' ? 'flow-key' : 'key'
    const kind = place + outline.text.charAt(key.start)
    const text = spellings.get(kind) ?? spell(to, {place, like: key})
    spellings.set(kind, text)
    return {start: key.start, end: key.end, text}
  })
}

/** In a heading row, a list of headers or GitLab's fields, the key is an item, or a field of one. */
function renameHeading(
  index: number,
  to: string,
  editing: Editing
): TextEdit[] {
  const {columns, found, headingRow, source} = editing.outline
  const list =
    source.headers?.type === 'list' && source.columns
      ? source.headers
      : headingRow
  const place = (source.columns ?? found.columns).findIndex(
    ({name}) => name === columns[index]?.name
  )
  const item = list?.items[place]
  if (!list || !item) return []
  if (item.type !== 'mapping' || item.asText)
    return [replaceValue(list, place, to, editing)]
  const entry = source.hidesOtherKeys
    ? item.entries.get('key')
    : (item.entries.get('value') ?? item.entries.get('name'))
  return entry ? [replaceValue(item, entry, to, editing)] : []
}
