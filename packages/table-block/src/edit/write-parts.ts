// The text of new values, entries and records.
import {languages} from '../languages/index.js'
import type {Speller} from '../languages/syntax.js'
import type {Range} from '../problems/problem.js'
import type {Data, Entry, Mapping} from '../read/data.js'
import {asText, childrenOf} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {fieldSeparator} from './arrange.js'
import type {CellValue} from './cell-value.js'
import {placeInList, writeFlow, writeLines} from './cell-value.js'
import {
  colonEnd,
  commentsIn,
  entryEnd,
  findParts,
  indentAt,
  isAbsent,
  isIndented,
  lineEndingOf,
  styleOf,
  type Collection
} from './find-parts.js'
import {ownEntries, type Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'

/** A block that is being edited. */
export interface Editing {
  outline: Outline
  spell: Speller
}

/** With `isCautious`, all text is quoted. */
export function startEditing(outline: Outline, isCautious: boolean): Editing {
  const {block, hasTypedText, source, text} = outline
  const syntax = languages[block.language]
  if ('rewrite' in syntax)
    throw new TypeError(`${syntax.title} is written by its lines`)
  const spell = syntax.createSpeller({
    text,
    lineEnding: lineEndingOf(outline),
    hasTypedText,
    separator: source.records.separator,
    isCautious
  })
  return {outline, spell}
}

/** `key: text`, as the entries of `parent` are typed. `like` is the value of that key in another record. */
export function writeEntry(
  parent: Mapping,
  key: string,
  text: CellValue,
  like: Data | undefined,
  editing: Editing
): string {
  const {outline, spell} = editing
  const entries = ownEntries(parent)
  // A key may have quotes only because it needs them.
  const model =
    entries.find((entry) => /^\w+$/.test(entry.key.value)) ?? entries[0]
  const isBlock = styleOf(parent, outline) === 'block'
  const typed = model && outline.text.slice(model.key.end, model.value.start)
  const name = spell(key, {
    place: isBlock ? 'key' : 'flow-key',
    like: model?.key
  })
  const colon =
    typed === ' : ' || (typed === ':' && !isIndented(outline)) ? typed : ': '
  const value = writeValue(parent, text, like, editing)
  return name + (/^\S/.test(value) ? colon : colon.trimEnd()) + value
}

/** An item for `parent`, with its dash if it needs one. */
export function writeItem(
  parent: Collection,
  text: CellValue,
  like: Data | undefined,
  {outline, spell}: Editing
): string {
  const isBlock = styleOf(parent, outline) === 'block'
  if (typeof text !== 'string')
    return (isBlock ? '- ' : '') + writeFlow(text, spell, isIndented(outline))
  if (!isBlock) return spell(text, {place: 'flow', like})
  const place = placeInList(text)
  return `- ${spell(text, {place, like, indent: indentAt(parent.start, outline.text)})}`.trimEnd()
}

/** Gives a key, or a value that has to stay on its line, another text. */
export function replaceText(
  old: Data,
  text: string,
  place: 'flow' | 'key',
  {spell}: Editing
): TextEdit {
  return {start: old.start, end: old.end, text: spell(text, {place, like: old})}
}

/** Gives an entry, or the item at an index, another text. Comments in and after the old value stay. */
export function replaceValue(
  parent: Collection,
  at: Entry | number,
  text: CellValue,
  editing: Editing
): TextEdit {
  const {outline} = editing

  if (typeof at === 'number') {
    const like = contentOf(
      parent.type === 'list' ? parent.items[at] : undefined
    )
    const range = findParts(parent, outline)[at] ?? parent
    return keepComments(
      range,
      writeItem(parent, text, like, editing),
      parent,
      outline
    )
  }

  const start = colonEnd(at, outline)
  const typed = outline.text.slice(start, at.value.start)
  const keepsSpace = typed
    ? /^ +$/.test(typed) && !isAbsent(at.value)
    : !isIndented(outline)
  const space = keepsSpace ? typed : ' '
  const value = writeValue(parent, text, contentOf(at.value), editing)
  const colon = start === at.key.end ? ':' : ''
  return keepComments(
    {start, end: entryEnd(at, outline)},
    colon + (/^\S/.test(value) ? space : '') + value,
    parent,
    outline
  )
}

function writeValue(
  parent: Collection,
  text: CellValue,
  like: Data | undefined,
  {outline, spell}: Editing
): string {
  const place = styleOf(parent, outline) === 'block' ? 'line' : 'flow'
  const indent = indentAt(parent.start, outline.text)
  if (typeof text === 'string') return spell(text, {place, like, indent})
  const fitsLine =
    (!like || like.type === 'text' || styleOf(like, outline) === 'flow') &&
    childrenOf(text).every(
      (item) => asText(item) && !asText(item)?.value.includes('\n')
    )
  return place === 'flow' || fitsLine
    ? writeFlow(text, spell, isIndented(outline))
    : writeLines(text, spell, indent + '  ')
        .map((line) => lineEndingOf(outline) + line)
        .join('')
}

/** In a `|` value, a comment would be text. So one from the old value's line goes on the first line of the new. */
function keepComments(
  {start, end}: Range,
  text: string,
  parent: Collection,
  outline: Outline
): TextEdit {
  const {value} = outline.block
  const lineEnding = lineEndingOf(outline)
  const isBlock = styleOf(parent, outline) === 'block'
  const rest = /[\t ]+#[^\n\r]*/y
  rest.lastIndex = end
  const range = {
    start,
    end: isBlock && rest.test(outline.text) ? rest.lastIndex : end
  }
  const comments = commentsIn(range, outline).map((comment) => ({
    space:
      /[\t ]*$/.exec(
        value.slice(Math.max(comment.start - 80, 0), comment.start)
      )?.[0] || ' ',
    text: value.slice(comment.start, comment.end).trimEnd()
  }))
  const indent = indentAt(
    findParts(parent, outline)[0]?.start ?? start,
    outline.text
  )
  const below = (from: number) =>
    comments
      .slice(from)
      .map((comment) => lineEnding + indent + comment.text)
      .join('')
  const [first] = comments
  if (!first) return {...range, text}
  if (!isBlock)
    return {...range, text: below(0) + lineEnding + indent + text.trimStart()}
  return {
    ...range,
    text: text.replace(/(?=\r?\n|$)/, () => first.space + first.text) + below(1)
  }
}

/** Puts brackets, commas and line breaks around new parts, as `model` has them. */
export function writeLike(
  model: Collection,
  parts: string[],
  outline: Outline
): string {
  const {text} = outline
  const style = styleOf(model, outline)
  if (style === 'block')
    return parts.join(lineEndingOf(outline) + indentAt(model.start, text))
  const own = findParts(model, outline)

  if (style !== 'flow') {
    // A line of bare separators would be skipped. Every line may end in a separator.
    const lead = parts.some(Boolean) ? '' : '""'
    return (
      lead +
      parts.join(fieldSeparator(outline)) +
      text.slice(own.at(-1)?.end, model.end)
    )
  }

  const spaceBefore = (offset: number | undefined) =>
    offset === undefined
      ? undefined
      : /(?:\r?\n)?[\t ]*$/.exec(
          text.slice(Math.max(offset - 200, 0), offset)
        )?.[0]
  const open = spaceBefore(own[0]?.start) ?? ''
  const gap = spaceBefore(own[1]?.start) ?? (open || ' ')
  const lastComma = text[own.at(-1)?.end ?? -1] === ',' ? ',' : ''
  const close = spaceBefore(model.end - 1) + text.charAt(model.end - 1)
  return (
    text.charAt(model.start) + open + parts.join(',' + gap) + lastComma + close
  )
}
