// With no headers, the first record that has a key gives its column a place.
import {createMapping, createText, type Mapping} from '../read/data.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {arrange} from './arrange.js'
import {writeFlow, writeLines} from './cell-value.js'
import {isIndented, lineEndingOf} from './find-parts.js'
import type {Outline} from './outline.js'
import {ownEntries} from './outline.js'
import type {Plan} from './plan.js'
import {checkUnbroken} from './plan.js'
import type {TextEdit} from './text-edit.js'
import type {Editing} from './write-parts.js'
import {writeEntry} from './write-parts.js'

/** Whether the columns would change places if the first record went, or another came first. */
export function needsHeaders({
  broken,
  columns,
  headingRow,
  rows,
  source
}: Outline): boolean {
  if (
    broken.length > 0 ||
    source.columns ||
    source.picked ||
    headingRow ||
    source.entries.has('items')
  )
    return false
  const records = rows.map(({data}) =>
    data.type === 'mapping' ? [...data.entries.keys()] : []
  )
  const isInOrder = (keys: string[]) =>
    keys
      .map((key) => indexOfKey(columns, key))
      .every((place, index, places) => place > (places[index - 1] ?? -1))
  return ![...records, [...new Set(records.slice(1).flat())]].every(isInOrder)
}

export function planHeaders(outline: Outline): Plan {
  checkUnbroken(outline)
  const headers: Mapping = createMapping({start: 0, end: 0})

  for (const {key, name} of outline.columns.slice(0, outline.shown))
    headers.entries.set(key, {key: name, value: createText(key, name)})

  return {
    expect() {},
    write: (editing) => ({edits: writeHeaders(headers, editing)})
  }
}

function writeHeaders(headers: Mapping, editing: Editing): TextEdit[] {
  const {outline, spell} = editing
  const body = outline.documents.at(-1)
  const lineEnding = lineEndingOf(outline)
  const insert = (start: number, text: string) => ({start, end: start, text})

  if (isIndented(outline)) {
    const divider =
      /^(?:\s|#.*)*^---\s*$/m.exec(outline.text)?.index === 0 ? [] : ['---']
    return [
      insert(
        0,
        [...writeLines(headers, spell, ''), ...divider, ''].join(lineEnding)
      )
    ]
  }

  if (!body) return []

  if (body.type === 'mapping' && body !== outline.source.holder)
    return [
      arrange(
        body,
        [
          writeEntry(body, 'headers', headers, undefined, editing),
          ...ownEntries(body).keys()
        ],
        outline
      )
    ]

  const key = (name: string) => spell(name, {place: 'flow-key'})
  return [
    insert(
      body.start,
      `{${key('headers')}: ${writeFlow(headers, spell, false)}, ${key('contents')}: `
    ),
    insert(body.end, '}')
  ]
}
