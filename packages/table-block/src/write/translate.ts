// Rewrites a block's own data in another language, so that its options, templates and hidden values stay.
import {findKeyOptions, renameInOption} from '../edit/key-options.js'
import {readOutline, type Outline} from '../edit/outline.js'
import {applyToBlock} from '../edit/text-edit.js'
import type {Draft} from '../languages/draft.js'
import {isSheet} from '../languages/index.js'
import type {Element} from '../layout/element.js'
import {layOutTable} from '../layout/lay-out-table.js'
import {fenceKeys} from '../options/block-options.js'
import {Budget} from '../options/limits.js'
import type {FormatOptions, Language} from '../options/tags.js'
import {quote, unlessBroken} from '../problems/problem.js'
import {
  asText,
  createQuietReading,
  isEmpty,
  isLiteral,
  textsIn
} from '../read/data.js'
import type {Data, Observer, Text} from '../read/data.js'
import {foreignWords, readWords} from '../read/read-fence-line.js'
import {contentOf} from '../shape/cell-object.js'
import {hasRules} from '../shape/model.js'
import {shapeFence, type BlockText} from '../shape/shape-fence.js'
import {isSameBlock, writeData, writeRows} from './write-block.js'

/** Gives nothing if `language` cannot say the same. `losses` names what is left behind, such as comments. */
export function translate(
  block: BlockText,
  language: Language,
  {
    bare,
    limits
  }: {bare?: boolean | null | undefined} & Pick<FormatOptions, 'limits'>
): (BlockText & {losses: string[]}) | undefined {
  const losses = new Set<string>()
  const {alias, comment, hiddenValue} = watchUnseen(null, losses)
  const observer: Observer = {
    alias,
    comment,
    hiddenValue(option) {
      // Only a list of records has room for keys that are no columns.
      if (option === 'skip' || (option === 'fields' && isSheet(language)))
        hiddenValue(option)
    }
  }

  return unlessBroken(() => {
    shapeFence(block, createQuietReading(limits, {observer}))
    const outline = readOutline(block, {cells: Infinity, size: Infinity})
    const shown = new Set(listTexts(layOutTable(outline.table)))

    // Where no cell shows it, only trying tells whether `[a]` is text or a list.
    for (const prefersText of [false, true]) {
      const isText = (text: Text) =>
        shown.has(text) || text.kind === 'typed' || prefersText
      const result = isSheet(language)
        ? toSheet(outline, language)
        : writeData(
            toTree(outline, createDrafter(isText)),
            {language, meta: withoutSkip(outline)},
            bare ?? false
          )
      if (result && isSameBlock(block, result))
        return {...result, losses: [...losses]}
    }

    return undefined
  })
}

function listTexts({children, slot}: Element): Text[] {
  return slot ? [slot.text] : children.flatMap(listTexts)
}

function toTree(
  {block, documents, found, headings}: Outline,
  draft: (data: Data) => Draft
): Draft {
  const [first = null, second] = documents
    .filter((data) => !isEmpty(data))
    .map(draft)
  const keys = found.columns.map(({key}) => key)
  const hasKeys =
    isSheet(block.language) &&
    found.body.length > 0 &&
    found.keys.every(Boolean) &&
    headings?.type === 'list' &&
    keys.length === headings.items.length
  const toRecord = (row: Draft) =>
    new Map(
      keys.map((key, index) => [
        key,
        (Array.isArray(row) && row[index]) || {literal: ''}
      ])
    )

  if (hasKeys && Array.isArray(first)) return first.slice(1).map(toRecord)
  if (second === undefined) return first
  const hasOptions = second instanceof Map && second.has('contents')
  return new Map([
    ['headers', first],
    ...(hasOptions ? second : [['contents', second] as const])
  ])
}

function createDrafter(isText: (text: Text) => boolean): (data: Data) => Draft {
  // Hidden values have passed no limit, and aliases can multiply them.
  const budget = new Budget(undefined)
  return (data) => draft(data, 0)

  function draft(data: Data, depth: number, isTemplate = false): Draft {
    // Below the top, a collection such as `[x]` can stand for its text.
    const own = asText(data)
    const standsAsText = own && depth > 0 && (isTemplate || isText(own))
    const text = data.type === 'text' || standsAsText ? own : undefined
    budget.spendCharacters((text?.value.length ?? 0) + 1, data)
    if (text?.kind === 'document') return toMarkdownText(text)
    // Other languages have no `null` that shows.
    if (text?.kind === 'null')
      return (isText(text) && text.value) || {literal: ''}
    if (text) return isLiteral(text) ? {literal: text.value} : text.value
    if (data.type === 'list')
      return data.items.map((item, index) => {
        const bullet = data.asBullets?.[index]
        const isBullet = bullet?.type === 'text' && isText(bullet) && depth > 1
        return draft(isBullet ? bullet : item, depth + 1)
      })
    const entries = data.type === 'mapping' ? [...data.entries] : []
    return new Map(
      entries.map(([key, {value}]) => [
        key,
        draft(value, depth + 1, key === 'template')
      ])
    )
  }
}

/** What these options say is in the cells of a sheet. */
const inCells = /^(?:contents|fields|headers|items|keyColumn)$/

/** The headings become the keys, and the options move to the fence line. */
function toSheet(outline: Outline, language: Language): BlockText | undefined {
  const {body, columns, found, source} = outline
  const headingOf = (key: string) =>
    columns.find((column) => column.key === key)?.name.value || key
  const options: Record<string, string> = {}
  const keyOptions = findKeyOptions(outline)
  if (found.columns.some((column) => column.recipe ?? hasRules(column))) return

  for (const [name, {value}] of source.entries) {
    if (inCells.test(name) || isEmpty(value)) continue
    if (!fenceKeys.includes(name)) return
    const keys = keyOptions.get(name)
    options[name] = keys
      ? renameInOption(keys, name, headingOf).join(',')
      : textsIn(asText(value) ?? value)
          .map((text) => text.value)
          .join(' ')
  }

  const cells = body.map((row) =>
    found.columns.map((column) => contentOf(row.cells[columns.indexOf(column)]))
  )
  if (source.options.showHeader)
    cells.unshift(found.columns.map(({name}) => name))
  if (cells.flat().some((cell) => cell && cell.type !== 'text')) return
  const lines = cells.map((row) =>
    row.map((cell) => (cell?.type === 'text' ? toMarkdownText(cell) : ''))
  )
  const others = foreignWords(outline.block.meta ?? '')
  return writeRows(lines, language, options, others)
}

/** A line break at its end marks a document as such in every language. */
function toMarkdownText({hasHardBreaks, kind, value}: Text): string {
  return kind === 'document' && !hasHardBreaks && !value.endsWith('\n')
    ? value + '\n'
    : value
}

function withoutSkip({block, fenceOptions}: Outline): string | null {
  const skips = fenceOptions.filter(({key}) => key.value === 'skip')
  const edits = skips.map(({key}) => ({...key, text: ''}))
  return applyToBlock(block, edits).meta?.trim() || null
}

/** Gives an observer that adds to `unseen` the names of what a block's text has, but its nodes have not. */
export function watchUnseen(
  meta: string | null | undefined,
  unseen: Set<string>
): Required<
  Pick<Observer, 'alias' | 'comment' | 'hiddenValue' | 'spentOption'>
> {
  if (readWords(meta ?? '').has('src'))
    unseen.add('the link to the file in `src`')
  return {
    alias: () => unseen.add('anchors'),
    comment: () => unseen.add('comments'),
    spentOption: (loss) => unseen.add(loss),
    hiddenValue: (option) => unseen.add(`values that ${quote(option)} hides`)
  }
}
