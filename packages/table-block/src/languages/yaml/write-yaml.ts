import {
  isDocument,
  splitHeaders,
  type Draft,
  type DraftMapping
} from '../draft.js'
import {invisible, quoteDouble} from '../quotes.js'
import {isPlain, quoteYaml} from './quote-yaml.js'
import {isBareKey, readsBare} from './spell-yaml.js'

/** Where a value stands. */
interface Place {
  /** What its further lines start with. */
  indent: string
  /** A mapping of options may stand in braces, but a record may not. */
  mayFlow: boolean
  isBare: boolean
}

/** Longer than this, options read better on lines of their own. */
const longestFlow = 60
/** YAML needs a `?` before a longer key. */
const longestKey = 1024

export function writeYaml(whole: Draft, isBare: boolean): string {
  const {headers, contents} = splitHeaders(whole)
  return (headers && contents ? [headers, contents] : [whole])
    .map((draft) => write(draft, {indent: '', mayFlow: false, isBare}))
    .join('\n---\n')
}

function write(draft: Draft, place: Place): string {
  if (isFlow(draft, place)) return writeFlow(draft)
  if (Array.isArray(draft)) return writeList(draft, place)
  if (draft instanceof Map) return writeMapping(draft, place)
  if (isDocument(draft)) return writeDocument(draft, place.indent)
  return writeScalar(draft, 'line')
}

function writeList(items: Draft[], place: Place): string {
  const inner = {...place, indent: place.indent + '  ', mayFlow: false}
  return items
    .map((item, index) => {
      const gap = item instanceof Map ? '\n\n' : '\n'
      return `${index > 0 ? gap + place.indent : ''}- ${write(item, inner)}`
    })
    .join('')
}

function writeMapping(mapping: DraftMapping, place: Place): string {
  const {indent, isBare} = place

  return Array.from(mapping, ([key, value]) => {
    const isPartOfBlock =
      (key === 'contents' || key === 'headers') && mapping.has('contents')
    const mayFlow = place.mayFlow || !isPartOfBlock
    const inner = {indent: indent + '  ', mayFlow, isBare}
    const name = isBare && isBareKey(key) ? key : writeScalar(key, 'line')
    const text =
      isBare && needsOurReader(value, 'line') ? value : write(value, inner)
    const isBelow = isCollection(value) && !isFlow(value, inner)
    const gap = isBelow ? '\n' + inner.indent : text && ' '
    const lead = name.length > longestKey ? `? ${name}\n${indent}` : name
    return `${lead}:${gap}${text}`
  }).join('\n' + indent)
}

function writeFlow(draft: Draft): string {
  if (Array.isArray(draft)) return `[${draft.map(writeFlow).join(', ')}]`
  if (!(draft instanceof Map)) return writeScalar(draft, 'flow')
  const pairs = Array.from(
    draft,
    ([key, value]) => `${writeScalar(key, 'flow')}: ${writeFlow(value)}`
  )
  return `{${pairs.join(', ')}}`
}

/** Below a `|`, unless YAML would then change its characters or the spaces at its ends. */
function writeDocument(text: string, indent: string): string {
  const [, lead] = /^\n*( ?)[^]*\S[\t ]*\n$/.exec(text) ?? []
  if (lead === undefined || invisible.test(text.replaceAll(/[\t\n]/g, '')))
    return quoteDouble(text)
  const lines = text.slice(0, -1).replaceAll(/^(?=.)/gm, indent)
  return `|${lead && '2'}\n${lines}`
}

/** A cell shows `1.10` and `no` as they are typed, so these need no quotes. */
function writeScalar(draft: Draft, place: 'flow' | 'line'): string {
  if (typeof draft === 'object') return literalOf(draft)
  const text = String(draft)
  return isPlain(text, place) ? text : quoteYaml(text)
}

function isCollection(draft: Draft): draft is Draft[] | DraftMapping {
  return Array.isArray(draft) || draft instanceof Map
}

/** Whether it stands on one line, in brackets or braces. */
function isFlow(draft: Draft, {isBare, mayFlow}: Place): boolean {
  if (!isCollection(draft)) return false
  const values = [...draft.values()]
  if (values.length === 0) return true
  const isFit = Array.isArray(draft)
    ? // In a cell, `[a]` is text.
      values.length > 1 &&
      values.every((item) => typeof item === 'string' || literalOf(item))
    : // In braces, a bare value would need its quotes again.
      mayFlow && !(isBare && values.some((one) => needsOurReader(one, 'flow')))
  return isFit && measure(draft) <= longestFlow
}

/** Whether other parsers need quotes around `value` in that place, while our reader takes it bare on a line. */
function needsOurReader(value: Draft, place: 'flow' | 'line'): value is string {
  return (
    typeof value === 'string' &&
    !isPlain(value, place) &&
    readsBare(value, false)
  )
}

/** The rough length of `draft` on one line, or `Infinity` if it needs lines of its own. */
function measure(draft: Draft): number {
  if (isDocument(draft)) return Infinity
  if (typeof draft !== 'object') return String(draft).length
  if (!isCollection(draft)) return literalOf(draft).length || Infinity
  let length = 0

  if (Array.isArray(draft)) {
    for (const item of draft)
      length += item instanceof Map ? Infinity : measure(item) + 2
  } else {
    for (const [key, value] of draft) {
      // In a cell, `[a]` is text.
      if (Array.isArray(value) && value.length < 2) return Infinity
      length += key.length + measure(value) + 4
    }
  }

  return length
}

/** The spelling of a number or a flag. It is empty for any other. */
function literalOf(draft: Draft): string {
  return typeof draft === 'object' && draft && 'literal' in draft
    ? draft.literal
    : ''
}
