// With no headers, the first record that has a key gives its column a place.
import {indexOfKey} from '../shape/pick-columns.js'
import {arrange} from './arrange.js'
import {writeFlow, writeLines, type Nested} from './cell-value.js'
import {ownEntries, type Outline} from './outline.js'
import {checkUnbroken, type Plan} from './plan.js'
import type {TextEdit} from './text-edit.js'
import {writeEntry, type Editing} from './write-parts.js'

/** Whether the columns would change places if the first record went, or another came first. */
export function needsHeaders(outline: Outline): boolean {
  const {body, broken, columns, headings, source} = outline
  if (broken[0] || headings || source.picked || source.entries.has('items'))
    return false
  const records = body.map(({data}) => [...data.entries.keys()])
  const isInOrder = (keys: string[]) =>
    keys
      .map((key) => indexOfKey(columns, key))
      .every((place, index, places) => place > (places[index - 1] ?? -1))
  return ![...records, [...new Set(records.slice(1).flat())]].every(isInOrder)
}

export function planHeaders(outline: Outline): Plan {
  checkUnbroken(outline)
  const shown = outline.columns.slice(0, outline.shown)
  const headers = new Map(shown.map(({key}) => [key, key]))
  return {
    expect() {},
    write: (editing) => writeHeaders(headers, editing)
  }
}

function writeHeaders(headers: Nested, editing: Editing): TextEdit[] {
  const {documents, isIndented, lineEnding, source, spell, text: all} = editing
  const whole = documents.at(-1) ?? source.holder
  const insert = (start: number, text: string) => ({start, end: start, text})

  if (isIndented) {
    const lines = writeLines(headers, spell, '')
    if (/^(?:\s|#.*)*^---\s*$/m.exec(all)?.index !== 0) lines.push('---')
    const top = Number(all.startsWith('\uFEFF'))
    return [insert(top, lines.join(lineEnding) + lineEnding)]
  }

  if (whole.type === 'mapping' && whole !== source.holder) {
    const entry = writeEntry(whole, 'headers', headers, editing)
    return [arrange(whole, [entry, ...ownEntries(whole).keys()], editing)]
  }

  const key = (name: string) => spell(name, {place: 'flow-key'})
  const opening = `{${key('headers')}: ${writeFlow(headers, spell, false)}, ${key('contents')}: `
  return [insert(whole.start, opening), insert(whole.end, '}')]
}
