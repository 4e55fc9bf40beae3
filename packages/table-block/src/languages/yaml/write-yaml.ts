import {Document, Pair, Scalar, YAMLMap, YAMLSeq} from 'yaml'
import type {Node, ScalarTag} from 'yaml'
import {splitHeaders, type Draft, type DraftMapping} from '../draft.js'
import {invisible} from '../quotes.js'
import {isPlain, quoteYaml} from './quote-yaml.js'
import {isBareKey, readsBare} from './spell-yaml.js'

/** Longer than this, options read better on lines of their own. */
const longestFlow = 60

/** A scalar that is spelled already, since we choose its quotes. */
class Spelled {
  constructor(readonly text: string) {}
}

const spelledTag: ScalarTag = {
  tag: '!spelled',
  default: true,
  identify: (value) => value instanceof Spelled,
  resolve: (text) => text,
  stringify: ({value}) => (value instanceof Spelled ? value.text : '')
}

export function writeYaml(whole: Draft, isBare: boolean): string {
  const {headers, contents} = splitHeaders(whole)
  return (headers && contents ? [headers, contents] : [whole])
    .map((draft) => writeDocument(draft, isBare))
    .join('---\n')
    .slice(0, -1)
}

function writeDocument(whole: Draft, isBare: boolean): string {
  // With no other types, `1.10` and `no` need no quotes: they are shown as typed.
  const document = new Document(null, {
    schema: 'failsafe',
    customTags: ['null', spelledTag]
  })
  document.contents = toNode(whole, false)
  return document.toString({
    doubleQuotedMinMultiLineLength: Infinity,
    flowCollectionPadding: false,
    lineWidth: 0,
    nullStr: ''
  })

  function toNode(draft: Draft, mayFlow: boolean, isInFlow = false): Node {
    if (draft === null) return new Scalar(null)
    if (typeof draft !== 'object') return toScalar(String(draft), isInFlow)

    if (Array.isArray(draft)) {
      const list = new YAMLSeq()
      // In a cell, `[a]` is text.
      list.flow =
        draft.length > 1 &&
        draft.every((item) => typeof item === 'string' || literalOf(item)) &&
        fitsLine(draft)
      list.items = draft.map((item, index) =>
        Object.assign(toNode(item, false, isInFlow || list.flow), {
          spaceBefore: index > 0 && item instanceof Map
        })
      )
      return list
    }

    if (draft instanceof Map) {
      const mapping = new YAMLMap()
      mapping.flow = mayFlow && fitsLine(draft)
      mapping.items = [...draft].map(([key, value]) => {
        const isLine = isBare && !mapping.flow
        const isPartOfBlock =
          draft.has('contents') && /^(?:contents|headers)$/.test(key)
        return new Pair(
          isLine && isBareKey(key)
            ? new Scalar(new Spelled(key))
            : toScalar(key, isInFlow || mapping.flow),
          isLine && needsOurReader(value, 'line')
            ? new Scalar(new Spelled(value))
            : toNode(value, mayFlow || !isPartOfBlock, isInFlow || mapping.flow)
        )
      })
      return mapping
    }

    if ('literal' in draft) return new Scalar(draft.literal || null)
    const isPrintable = !invisible.test(
      draft.document.replaceAll(/[\t\n]/g, '')
    )
    const type = isPrintable ? Scalar.BLOCK_LITERAL : Scalar.QUOTE_DOUBLE
    return Object.assign(new Scalar(draft.document), {type})
  }

  function fitsLine(draft: Draft[] | DraftMapping): boolean {
    if (measure(draft) > longestFlow) return false
    // In braces, such a value would need its quotes again.
    const values = isBare && draft instanceof Map ? [...draft.values()] : []
    return !values.some((value) => needsOurReader(value, 'flow'))
  }
}

/** Whether other parsers need quotes around `value` in that place, while our reader takes it bare on a line. */
function needsOurReader(value: Draft, place: 'flow' | 'line'): value is string {
  return (
    typeof value === 'string' &&
    !isPlain(value, place) &&
    readsBare(value, false)
  )
}

function toScalar(value: string, isInFlow = false): Scalar {
  const needsNoQuotes = isPlain(value, isInFlow ? 'flow' : 'line')
  return new Scalar(new Spelled(needsNoQuotes ? value : quoteYaml(value)))
}

/** The rough length of `draft` on one line, or `Infinity` if it needs lines of its own. */
function measure(draft: Draft): number {
  if (typeof draft !== 'object') return String(draft).length
  if (!Array.isArray(draft) && !(draft instanceof Map))
    return literalOf(draft).length || Infinity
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
