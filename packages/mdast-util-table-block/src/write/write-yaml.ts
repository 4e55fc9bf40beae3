import {
  invisible,
  isPlain,
  isSameBlock,
  readsBare,
  tryToRead
} from 'table-block/internal'
import {
  Document,
  Pair,
  Scalar,
  type Node,
  type ScalarTag,
  YAMLMap,
  YAMLSeq
} from 'yaml'
import type {Draft, DraftMapping} from './draft.js'

/** Longer than this, options read better on lines of their own. */
const longestFlow = 60
const needsQuotes = /^[!"#%&'*,>@[\]`{|}]|^[?-] |: | #|:$/

/** Text that only our reader takes without quotes. */
class Bare {
  constructor(readonly text: string) {}
}

const bareTag: ScalarTag = {
  tag: '!bare',
  default: true,
  identify: (value) => value instanceof Bare,
  resolve: (text) => text,
  stringify: ({value}) => (value instanceof Bare ? value.text : '')
}

/** With `isBare`, there are no quotes that our reader does not need. `meta` has the words of the block's fence line. */
export function writeYaml(
  whole: Draft,
  isBare = false,
  meta?: string | null
): string {
  const {headers, contents} =
    whole instanceof Map && whole.size === 2 ? Object.fromEntries(whole) : {}
  const documents =
    headers && Array.isArray(contents) ? [headers, contents] : [whole]
  const write = (bare: boolean) =>
    documents
      .map((draft) => writeDocument(draft, bare))
      .join('---\n')
      .slice(0, -1)
  const value = write(false)
  const bare = isBare ? write(true) : value
  // Each value was tried alone. Together, `&a` and `*a` would be an anchor and its alias.
  return bare === value ||
    isSameBlock(
      {language: 'yaml', meta, value},
      {language: 'yaml', meta, value: bare}
    )
    ? bare
    : value
}

function writeDocument(whole: Draft, isBare: boolean): string {
  // With no other types, `1.10` and `no` need no quotes: they are shown as typed.
  const document = new Document(null, {
    schema: 'failsafe',
    customTags: ['null', bareTag]
  })
  document.contents = toNode(whole, false)
  return document.toString({
    doubleQuotedMinMultiLineLength: Infinity,
    flowCollectionPadding: false,
    lineWidth: 0,
    nullStr: ''
  })

  function toNode(draft: Draft, mayFlow: boolean): Node {
    if (draft === null) return new Scalar(null)
    if (typeof draft !== 'object') return toScalar(String(draft))

    if (Array.isArray(draft)) {
      const list = new YAMLSeq()
      // In a cell, `[a]` is text.
      list.flow =
        draft.length > 1 &&
        draft.every((item) => typeof item === 'string' || isNumber(item)) &&
        fitsLine(draft)
      list.items = draft.map((item, index) =>
        Object.assign(toNode(item, false), {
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
        return new Pair(
          isLine && isBareKey(key) ? new Scalar(new Bare(key)) : toScalar(key),
          isLine && gainsFromLine(value) && typeof value === 'string'
            ? new Scalar(new Bare(value))
            : toNode(
                value,
                mayFlow ||
                  !/^(?:contents|headers)$/.test(key) ||
                  !draft.has('contents')
              )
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
    return (
      measure(draft) <= longestFlow &&
      !(
        isBare &&
        draft instanceof Map &&
        [...draft.values()].some(
          (value) =>
            typeof value === 'string' &&
            !isPlain(value, 'flow') &&
            readsBare(value, false)
        )
      )
    )
  }
}

function gainsFromLine(value: Draft): boolean {
  return (
    typeof value === 'string' &&
    !isPlain(value, 'line') &&
    readsBare(value, false)
  )
}

function isBareKey(key: string): boolean {
  if (isPlain(key, 'key') || invisible.test(key)) return false
  const [list] = tryToRead(`- ${key}: a\n  ${key}2: b`, 'yaml') ?? []
  const [record] = list?.type === 'list' ? list.items : []
  return (
    record?.type === 'mapping' &&
    String([...record.entries.keys()]) === `${key},${key}2`
  )
}

function isNumber(draft: Draft): boolean {
  return (
    draft !== null &&
    typeof draft === 'object' &&
    'literal' in draft &&
    draft.literal !== ''
  )
}

function toScalar(value: string): Scalar {
  const scalar = new Scalar(value)

  if (invisible.test(value) || /^\s|\s$|^(?:<<|=|)$/.test(value)) {
    scalar.type = Scalar.QUOTE_DOUBLE
  } else if (value.includes('\\') && needsQuotes.test(value)) {
    // Double quotes would double each backslash.
    scalar.type = Scalar.QUOTE_SINGLE
  }

  return scalar
}

function measure(draft: Draft): number {
  if (typeof draft !== 'object') return String(draft).length
  if (Array.isArray(draft))
    return draft.reduce<number>(
      (sum, item) => sum + (item instanceof Map ? Infinity : measure(item)) + 2,
      0
    )
  if (draft instanceof Map)
    return [...draft].reduce(
      (sum, [key, value]) =>
        sum +
        key.length +
        (Array.isArray(value) && value.length < 2 ? Infinity : measure(value)) +
        4,
      0
    )
  return (draft && 'literal' in draft && draft.literal.length) || Infinity
}
