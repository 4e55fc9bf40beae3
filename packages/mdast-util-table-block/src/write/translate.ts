import type {BlockText, Element, Language} from 'table-block'
import {
  applyEdits,
  blockOptions,
  Budget,
  contentOf,
  foreignWords,
  isEmpty,
  isLiteral,
  isSameBlock,
  isSheet,
  layOutOutline,
  quoteWord,
  readOutline,
  rewriteWord,
  textsIn
} from 'table-block/internal'
import type {Data, Outline, Text} from 'table-block/internal'
import type {Draft} from './draft.js'
import {writeRows} from './write-csv.js'
import {writeJs} from './write-js.js'
import {writeYaml} from './write-yaml.js'

// Rewrites a block's own data in another language, so that its options, templates and hidden values stay.

/** Gives nothing if `language` cannot say the same. Comments and anchors are left behind. */
export function translate(
  block: BlockText,
  language: Language,
  isBare: boolean
): BlockText | undefined {
  const outline = readOutline(block, {cells: Infinity, size: Infinity})
  const shown = new Set<Text>()
  const collect = ({children, slot}: Element) => {
    if (slot) shown.add(slot.text)
    children.forEach(collect)
  }
  collect(layOutOutline(outline))

  // Where no cell shows it, only trying tells whether `[a]` is text or a list.
  for (const prefersText of [false, true]) {
    const isText = (text: Text) =>
      shown.has(text) || text.kind === 'typed' || prefersText
    const result = isSheet(language)
      ? toSheet(outline, language)
      : toTree(outline, language, createDrafter(isText), isBare)
    if (result && isSameBlock(block, result)) return result
  }

  return undefined
}

function toTree(
  outline: Outline,
  language: 'js' | 'json' | 'yaml',
  draft: (data: Data) => Draft,
  isBare: boolean
): BlockText {
  const {block, documents, found, headingRow} = outline
  const [first = null, second] = documents
    .filter((data) => !isEmpty(data))
    .map(draft)
  const keys = found.columns.map(({key}) => key)
  const hasKeys =
    isSheet(block.language) &&
    headingRow &&
    found.body.length > 0 &&
    found.keys.every(Boolean) &&
    keys.length === headingRow.items.length
  const whole: Draft =
    hasKeys && Array.isArray(first)
      ? first
          .slice(1)
          .map(
            (row) =>
              new Map(
                keys.map((key, index) => [
                  key,
                  (Array.isArray(row) && row[index]) || {literal: ''}
                ])
              )
          )
      : second === undefined
        ? first
        : new Map([
            ['headers', first],
            ...(second instanceof Map && second.has('contents')
              ? second
              : [['contents', second] as const])
          ])
  const meta = withoutWords(outline, ['skip'])
  return {
    language,
    meta,
    value:
      language === 'yaml'
        ? writeYaml(whole, isBare, meta)
        : writeJs(whole, language)
  }
}

function createDrafter(isText: (text: Text) => boolean): (data: Data) => Draft {
  // Hidden values have passed no limit, and aliases can multiply them.
  const budget = new Budget(undefined)
  return (data) => draft(data, 0)

  function draft(data: Data, depth: number, isOption = false): Draft {
    const text =
      data.type === 'text'
        ? data
        : depth > 0 &&
          data.asText &&
          (isOption || isText(data.asText)) &&
          data.asText
    budget.spendCharacters(text ? text.value.length + 1 : 1, data)
    if (text)
      return text.kind === 'null' || isLiteral(text)
        ? {literal: text.value}
        : text.kind === 'document'
          ? {document: toMarkdownText(text)}
          : text.value
    if (data.type === 'list')
      return data.items.map((item, index) => {
        const bullet = data.asBullets?.[index]
        return draft(
          bullet?.type === 'text' && isText(bullet) && depth > 1
            ? bullet
            : item,
          depth + 1
        )
      })
    return new Map(
      [...(data.type === 'mapping' ? data.entries : [])].map(
        ([key, {value}]) => [key, draft(value, depth + 1, key === 'template')]
      )
    )
  }
}

/** The headings become the keys, and the options move to the fence line. */
function toSheet(
  outline: Outline,
  language: 'csv' | 'tsv'
): BlockText | undefined {
  const {columns, found, rows, source} = outline
  const headingOf = (key: string) =>
    columns.find((column) => column.key === key)?.name.value || key
  const words = foreignWords(outline.block.meta ?? '')
  if (found.columns.some(({recipe, rules}) => recipe ?? rules)) return

  for (const [name, {value}] of source.entries) {
    if (
      /^(?:contents|fields|headers|items|keyColumn)$/.test(name) ||
      isEmpty(value)
    )
      continue
    const {onFence, type} = blockOptions.table[name] ?? {}
    if (!onFence) return
    const texts = (
      value.type === 'list' && type === 'text' && value.asText
        ? [value.asText]
        : textsIn(value)
    ).map((text) => text.value)
    const keys =
      type === 'keys'
        ? texts.flatMap((text) =>
            value.type === 'list' ? text : text.split(/\s*,\s*/)
          )
        : texts
    const renamed = keys.map((key) =>
      name === 'sortBy' && key[0] === '-'
        ? '-' + headingOf(key.slice(1))
        : headingOf(key)
    )
    words.push(
      `${name}=${quoteWord(type === 'key' || type === 'keys' ? renamed.join(',') : texts.join(' '), '')}`
    )
  }

  const cells = rows.map((row) =>
    found.columns.map((column) => contentOf(row.cells[columns.indexOf(column)]))
  )
  // Markdown takes the backslashes and references out of a fence line, and a line break would end it.
  if (
    cells.flat().some((cell) => cell && cell.type !== 'text') ||
    /[\n\\]|&#?\w+;/.test(words.join())
  )
    return
  const lines = cells.map((row) =>
    row.map((cell) => (cell?.type === 'text' ? toMarkdownText(cell) : ''))
  )
  if (source.options.showHeader)
    lines.unshift(found.columns.map(({name}) => toMarkdownText(name)))
  return {
    language,
    meta: words.join(' ') || null,
    value: writeRows(lines, language === 'tsv' ? '\t' : ',')
  }
}

/** A line break at its end marks a document as such in every language. */
function toMarkdownText({hasHardBreaks, kind, value}: Text): string {
  return kind === 'document' && !hasHardBreaks && !value.endsWith('\n')
    ? value + '\n'
    : value
}

function withoutWords(
  {block, fenceOptions}: Outline,
  names: string[]
): string | null {
  const meta = block.meta ?? ''
  const edits = fenceOptions.flatMap((entry) =>
    names.includes(entry.key.value)
      ? {...rewriteWord(entry, '', meta), text: ''}
      : []
  )
  return applyEdits(meta, edits).trim() || null
}
