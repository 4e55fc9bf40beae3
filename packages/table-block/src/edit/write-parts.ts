// The text of new values, entries and records.
import type {Range} from '../problems/problem.js'
import type {Data, Entry, Mapping} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {fieldSeparator} from './arrange.js'
import {
  colonEnd,
  commentsIn,
  entryEnd,
  findParts,
  indentAt,
  isAbsent,
  lineEndingOf,
  styleOf,
  type Collection
} from './find-parts.js'
import {ownEntries, type Outline} from './outline.js'
import type {Speller} from './spell.js'
import type {TextEdit} from './text-edit.js'

/** A block that is being edited. */
export interface Editing {
  outline: Outline
  spell: Speller
}

/** `key: text`, as the entries of `parent` are typed. `like` is the value of that key in another record. */
export function writeEntry(
  parent: Mapping,
  key: string,
  text: string,
  like: Data | undefined,
  {outline, spell}: Editing
): string {
  const entries = ownEntries(parent)
  // A key may have quotes only because it needs them.
  const model =
    entries.find((entry) => /^\w+$/.test(entry.key.value)) ?? entries[0]
  const isBlock = styleOf(parent, outline) === 'block'
  const typed = model && outline.text.slice(model.key.end, model.value.start)
  const name = spell(key, {
    place: isBlock || outline.block.language !== 'yaml' ? 'key' : 'flow',
    like: model?.key
  })
  const colon =
    typed === ' : ' ||
    (typed === ':' && !isBlock && outline.block.language !== 'yaml')
      ? typed
      : ': '
  const value = spell(text, {
    place: isBlock ? 'line' : 'flow',
    like,
    indent: indentAt(parent.start, outline.text)
  })
  return name + (value ? colon + value : colon.trimEnd())
}

/** An item for `parent`, with its dash if it needs one. */
export function writeItem(
  parent: Collection,
  text: string,
  like: Data | undefined,
  {outline, spell}: Editing
): string {
  if (styleOf(parent, outline) !== 'block')
    return spell(text, {place: 'flow', like})
  // After a dash, `a: b` would be a key.
  const place = /[\n\r]/.test(text) || !text.includes(':') ? 'line' : 'key'
  return `- ${spell(text, {place, like, indent: indentAt(parent.start, outline.text)})}`.trimEnd()
}

/** Gives an entry, or the item at an index, another text. Comments in and after the old value stay. */
export function replaceValue(
  parent: Collection,
  at: Entry | number,
  text: string,
  editing: Editing
): TextEdit {
  const {outline, spell} = editing
  const isBlock = styleOf(parent, outline) === 'block'
  const old =
    typeof at !== 'number'
      ? at.value
      : parent.type === 'list'
        ? parent.items[at]
        : undefined
  const like = contentOf(old)

  if (typeof at === 'number') {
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
  const space =
    /^ +$/.test(typed) && !isAbsent(at.value)
      ? typed
      : typed === '' && outline.block.language !== 'yaml'
        ? ''
        : ' '
  const value = spell(text, {
    place: isBlock ? 'line' : 'flow',
    like,
    indent: indentAt(parent.start, outline.text)
  })
  const colon = start === at.key.end ? ':' : ''
  return keepComments(
    {start, end: entryEnd(at, outline)},
    colon + (value && space + value),
    parent,
    outline
  )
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
