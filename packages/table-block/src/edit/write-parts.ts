// The text of new values, entries and records.
import {languages} from '../languages/index.js'
import type {Speller} from '../languages/syntax.js'
import {quote} from '../problems/problem.js'
import {asText, childrenOf} from '../read/data.js'
import type {Data, Entry, Mapping} from '../read/data.js'
import {isDecoded, quoteWord} from '../read/read-fence-line.js'
import {contentOf} from '../shape/cell-object.js'
import {fieldSeparator} from './arrange.js'
import {placeInList, writeFlow, writeLines} from './cell-value.js'
import type {CellValue} from './cell-value.js'
import {EditError} from './edit-error.js'
import {
  colonEnd,
  commentsIn,
  commentText,
  entryEnd,
  findParts,
  indentAt,
  isAbsent,
  styleOf
} from './find-parts.js'
import type {Collection} from './find-parts.js'
import {ownEntries, type Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'

/** A block that is being edited. */
export interface Editing extends Outline {
  spell: Speller
  placeOf: (data: Data) => Place | undefined
}

/** Where something stands: in an entry of a mapping, or at an index of a list. */
interface Place {
  parent: Collection
  at: Entry | number
}

/** With `isCautious`, all text is quoted. */
export function startEditing(outline: Outline, isCautious: boolean): Editing {
  const {block, documents, source} = outline
  const habits = {...outline, separator: source.records.separator, isCautious}
  if (block.language === 'pipe')
    throw new TypeError('A pipe table has no parts')
  const syntax = languages[block.language]
  let spell: Speller | undefined
  let places: Map<Data | undefined, Place> | undefined
  return {
    ...outline,
    // Each of these searches the whole block, which few changes need.
    spell: (...given) => (spell ??= syntax.createSpeller(habits))(...given),
    placeOf: (data) => (places ??= findPlaces(documents)).get(data)
  }
}

function findPlaces(documents: Data[]): Map<Data | undefined, Place> {
  const places = new Map<Data | undefined, Place>()
  documents.forEach(search)
  return places

  function search(parent: Data): void {
    if (parent.type === 'list')
      for (const [at, data] of parent.items.entries())
        add({parent, at}, data, parent.asBullets?.[at])
    if (parent.type === 'mapping')
      for (const at of ownEntries(parent)) add({parent, at}, at.value, at.key)
  }

  function add(place: Place, data: Data, other: Data | undefined): void {
    // An alias has the same parts as its anchor, which comes first.
    if (places.has(data)) return
    for (const one of [data, asText(data), other]) places.set(one, place)
    search(data)
  }
}

/** `key: text`, as the entries of `parent` are typed. `like` is the value of that key in another record. */
export function writeEntry(
  parent: Mapping,
  key: string,
  text: CellValue,
  editing: Editing,
  like?: Data
): string {
  const entries = ownEntries(parent)
  // A key may have quotes only because it needs them.
  const model =
    entries.find((entry) => /^\w+$/.test(entry.key.value)) ?? entries[0]
  const typed = model && editing.text.slice(model.key.end, model.value.start)
  const colon =
    typed === ' : ' || (typed === ':' && !editing.isIndented) ? typed : ': '
  const name = writeKey(parent, key, editing, model?.key)
  const value = writeValue(parent, text, editing, like)
  return name + (/^\S/.test(value) ? colon : colon.trimEnd()) + value
}

/** An item for `parent`, with its dash if it needs one. */
export function writeItem(
  parent: Collection,
  text: CellValue,
  editing: Editing,
  like?: Data
): string {
  const {isIndented, spell} = editing
  const dash = styleOf(parent, editing) === 'block' ? '- ' : ''
  if (typeof text !== 'string') return dash + writeFlow(text, spell, isIndented)
  const place = dash ? placeInList(text) : 'flow'
  const indent = dash && indentAt(parent.start, editing.text)
  return (dash + spell(text, {place, like, indent})).trimEnd()
}

function writeKey(
  parent: Collection,
  key: string,
  editing: Editing,
  like?: Data
): string {
  const place = styleOf(parent, editing) === 'block' ? 'key' : 'flow-key'
  return editing.spell(key, {place, like})
}

function writeValue(
  parent: Collection,
  text: CellValue,
  editing: Editing,
  like?: Data
): string {
  const {isIndented, lineEnding, spell} = editing
  const place = styleOf(parent, editing) === 'block' ? 'line' : 'flow'
  const indent = place === 'line' ? indentAt(parent.start, editing.text) : ''
  if (typeof text === 'string') return spell(text, {place, like, indent})
  const fitsLine =
    (!like || like.type === 'text' || styleOf(like, editing) === 'flow') &&
    [...text.values()].every(
      (part) => typeof part === 'string' && !part.includes('\n')
    )
  return place === 'flow' || fitsLine
    ? writeFlow(text, spell, isIndented)
    : ['', ...writeLines(text, spell, indent + '  ')].join(lineEnding)
}

/** Gives any key, value or item of the block or its fence line another text. Its anchor stays. */
export function replaceText(
  old: Data,
  text: string,
  editing: Editing
): TextEdit {
  const word = editing.fenceOptions.find(({value}) => value === old)
  if (word) return replaceWord(word, text, editing)
  const {at, parent} = editing.placeOf(old) ?? {}
  if (!parent || at === undefined)
    throw new EditError('unsupported', 'This text stands nowhere in the block.')
  if (typeof at !== 'number' && at.key === old)
    return replaceKey(parent, old, text, editing)
  const edit = replaceValue(parent, at, text, editing)
  const anchor = editing.anchors.find(({data}) => data.start === old.start)
  const addAnchor = (lead: string) =>
    anchor ? `${lead}&${anchor.name} ` : lead
  return {...edit, text: edit.text.replace(/^(?:- )? */, addAnchor)}
}

function replaceWord({key}: Entry, text: string, {block}: Outline): TextEdit {
  if (isDecoded(text))
    throw new EditError(
      'unsupported',
      `The fence line cannot spell ${quote(text)}, since Markdown would take out its backslash or reference. Move \`${key.value}\` into the block first.`,
      key
    )
  const word = quoteWord(text, block.meta?.at(key.end) ?? '')
  return {start: key.start, end: key.end, text: `${key.value}=${word}`}
}

export function replaceKey(
  parent: Collection,
  old: Data,
  key: string,
  editing: Editing
): TextEdit {
  return {
    start: old.start,
    end: old.end,
    text: writeKey(parent, key, editing, old)
  }
}

/** Gives an entry, or the item at an index, another text. Comments in and after the old value stay. */
export function replaceValue(
  parent: Collection,
  at: Entry | number,
  text: CellValue,
  editing: Editing
): TextEdit {
  if (typeof at === 'number') {
    const like = contentOf(childrenOf(parent)[at])
    const {start, end} = findParts(parent, editing)[at] ?? parent
    const item = writeItem(parent, text, editing, like)
    return keepComments({start, end, text: item}, parent, editing)
  }

  const [start, end] = [colonEnd(at, editing), entryEnd(at, editing)]
  const typed = editing.text.slice(start, at.value.start)
  const keepsSpace = typed
    ? /^ +$/.test(typed) && !isAbsent(at.value)
    : !editing.isIndented
  const value = writeValue(parent, text, editing, contentOf(at.value))
  const colon = start === at.key.end ? ':' : ''
  const space = /^\S/.test(value) ? (keepsSpace ? typed : ' ') : ''
  return keepComments(
    {start, end, text: colon + space + value},
    parent,
    editing
  )
}

/** In a `|` value, a comment would be text. So one from the old value's line goes on the first line of the new. */
function keepComments(
  edit: TextEdit,
  parent: Collection,
  outline: Outline
): TextEdit {
  const {lineEnding, text: source} = outline
  const isBlock = styleOf(parent, outline) === 'block'
  const rest = /[\t ]+#[^\n\r]*/y
  rest.lastIndex = edit.end
  const end = isBlock && rest.test(source) ? rest.lastIndex : edit.end
  const comments = commentsIn({...edit, end}, outline)
  const [first] = comments
  if (!first) return {...edit, end}

  const {start} = findParts(parent, outline)[0] ?? edit
  const lineBreak = lineEnding + indentAt(start, source)
  const texts = comments.map((comment) => commentText(comment, outline))
  const space = /[\t ]+$/.exec(spaceBefore(first.start, source))?.[0] ?? ' '
  const lines = isBlock
    ? [
        edit.text.replace(/(?=\r?\n|$)/, () => space + texts[0]),
        ...texts.slice(1)
      ]
    : ['', ...texts, edit.text.trimStart()]
  return {...edit, end, text: lines.join(lineBreak)}
}

/** Puts brackets, commas and line breaks around new parts, as `model` has them. */
export function writeLike(
  model: Collection,
  parts: string[],
  outline: Outline
): string {
  const {lineEnding, text} = outline
  const style = styleOf(model, outline)
  if (style === 'block')
    return parts.join(lineEnding + indentAt(model.start, text))
  const own = findParts(model, outline)
  const rest = text.slice(own.at(-1)?.end, model.end)
  // A line of bare separators would be skipped. Every line may end in a separator.
  if (style !== 'flow')
    return (
      (parts.some(Boolean) ? '' : '""') +
      parts.join(fieldSeparator(outline)) +
      rest
    )

  const [open = '', gap = open || ' '] = own
    .slice(0, 2)
    .map(({start}) => spaceBefore(start, text))
  const lastComma = rest[0] === ',' ? ',' : ''
  const close = spaceBefore(model.end - 1, text) + text.charAt(model.end - 1)
  return (
    text.charAt(model.start) + open + parts.join(',' + gap) + lastComma + close
  )
}

/** Up to one line break. */
function spaceBefore(offset: number, text: string): string {
  const before = text.slice(Math.max(offset - 200, 0), offset)
  return /(?:\r?\n)?[\t ]*$/.exec(before)?.[0] ?? ''
}
