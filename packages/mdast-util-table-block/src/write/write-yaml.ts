import {Document, Pair, Scalar, YAMLMap, YAMLSeq, type Node} from 'yaml'
import {toOneValue, type Draft, type DraftBlock} from './draft.js'

/** Longer than this, options read better on lines of their own. */
const longestFlow = 60
/** YAML trims or forbids these, or takes them for a line break. */
const invisible = /[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]|\p{Cs}/u

const needsQuotes = /^[!"#%&'*,>@[\]`{|}]|^[?-] |: | #|:$/

export function writeYaml(block: DraftBlock): string {
  const {headers, records, options} = block
  const documents =
    headers && options.size === 0 ? [headers, records] : [toOneValue(block)]
  return documents.map(writeDocument).join('---\n').slice(0, -1)
}

function writeDocument(draft: Draft): string {
  // With no other types, `1.10` and `no` need no quotes: they are shown as typed.
  const document = new Document(null, {
    schema: 'failsafe',
    customTags: ['null']
  })
  document.contents = toNode(draft, false)

  return document.toString({
    doubleQuotedMinMultiLineLength: Infinity,
    flowCollectionPadding: false,
    lineWidth: 0,
    nullStr: ''
  })
}

function toNode(draft: Draft, mayFlow: boolean): Node {
  if (draft === null) return new Scalar(null)
  if (typeof draft !== 'object') return toScalar(String(draft))

  if (Array.isArray(draft)) {
    const list = new YAMLSeq()
    list.items = draft.map((item, index) =>
      Object.assign(toNode(item, false), {spaceBefore: index > 0})
    )
    return list
  }

  if (draft instanceof Map) {
    const mapping = new YAMLMap()
    mapping.flow = mayFlow && measure(draft) <= longestFlow
    mapping.items = [...draft].map(
      ([key, value]) =>
        new Pair(
          toScalar(key),
          toNode(value, mayFlow || key !== 'headers' || !draft.has('contents'))
        )
    )
    return mapping
  }

  const isPrintable = !invisible.test(draft.document.replaceAll(/[\t\n]/g, ''))
  const type = isPrintable ? Scalar.BLOCK_LITERAL : Scalar.QUOTE_DOUBLE
  return Object.assign(new Scalar(draft.document), {type})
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
  if (!(draft instanceof Map)) return Infinity
  return [...draft].reduce(
    (sum, [key, value]) => sum + key.length + measure(value) + 4,
    0
  )
}
