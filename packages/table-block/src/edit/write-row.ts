import {isSheet} from '../languages/index.js'
import {contentOf} from '../shape/cell-object.js'
import {fieldSeparator} from './arrange.js'
import type {CellValue} from './cell-value.js'
import {toMarkdown} from './cell-value.js'
import {EditError} from './edit-error.js'
import {
  columnOf,
  findParts,
  indentAt,
  lineEndingOf,
  styleOf
} from './find-parts.js'
import {isAlias, type Outline, type OutlineRow} from './outline.js'
import {isComputed} from './templates.js'
import {writeEntry, writeItem, writeLike, type Editing} from './write-parts.js'

/**
 * A new row in the style of those beside `at`, with its dash or its key. `texts` has its cells, by the
 * outline's columns. It also gets the empty keys of its neighbour to fill in, or with no texts those of every column.
 */
export function writeRow(
  at: number,
  texts: ReadonlyMap<number, CellValue>,
  editing: Editing
): string {
  const {outline, spell} = editing
  const {columns, found, source, text} = outline
  const row = findModel(at, outline)
  const model = row?.typed ?? outline.headingRow
  const keyed = columns.findIndex(({key}) => key === source.keyColumn?.value)
  // A column that no record has yet comes last.
  const added = columns.filter(
    (column, index) => texts.get(index) && !found.columns.includes(column)
  )
  const own = [...found.columns, ...added].flatMap((column) => {
    const index = columns.indexOf(column)
    const cell = row?.cells[index]
    if (index === keyed || (model?.type !== 'list' && isComputed(column)))
      return []
    return {
      key: column.key,
      text: texts.get(index) ?? '',
      like: contentOf(cell),
      isUsual: cell !== undefined || (texts.size === 0 && index < outline.shown)
    }
  })
  const name =
    keyed === -1
      ? undefined
      : spell(findName(texts.get(keyed)), {
          place: 'key',
          like: row?.cells[keyed]
        })
  if (!model || model.type === 'text') return writeFirstRow(own, name, editing)

  const parts =
    model.type === 'list'
      ? own.map((cell) => writeItem(model, cell.text, cell.like, editing))
      : own
          .filter((cell) => cell.text || cell.isUsual)
          .map((cell) =>
            writeEntry(model, cell.key, cell.text, cell.like, editing)
          )
  const body = writeLike(model, parts, outline)
  const isBlock = styleOf(model, outline) === 'block'
  if (name !== undefined)
    return (
      name +
      ':' +
      (isBlock ? lineEndingOf(outline) + indentAt(model.start, text) : ' ') +
      body
    )
  if (
    source.holder.type !== 'list' ||
    styleOf(source.holder, outline) !== 'block'
  )
    return body
  const width = isBlock
    ? columnOf(model.start, text) - columnOf(source.holder.start, text)
    : 2
  return '-'.padEnd(Math.max(width, 2)) + body

  function findName(given: CellValue | undefined): string {
    if (given && typeof given === 'string') return given
    throw new EditError(
      'unsupported',
      `Each record here has a name. Give the new one its \`${source.keyColumn?.value}\`.`,
      row?.cells[keyed] ?? source.keyColumn
    )
  }
}

/** The nearest row that shows the block's style, above if there is one. */
function findModel(at: number, outline: Outline): OutlineRow | undefined {
  const shows = ({broken, typed}: OutlineRow) =>
    !broken &&
    typed.type !== 'text' &&
    !isAlias(typed, outline) &&
    findParts(typed, outline).length > 0
  return (
    outline.rows.slice(0, at).findLast(shows) ??
    outline.rows.slice(at).find(shows)
  )
}

function writeFirstRow(
  given: Array<{key: string; text: CellValue}>,
  name: string | undefined,
  {outline, spell}: Editing
): string {
  const {holder} = outline.source
  const cells = given.map(({key, text}) => ({
    key,
    text: typeof text === 'string' ? text : toMarkdown(text)
  }))
  if (isSheet(outline.block.language))
    return cells
      .map(({text}) => spell(text, {place: 'flow'}))
      .join(fieldSeparator(outline))
  const isBlock =
    holder.type !== 'text' &&
    name === undefined &&
    styleOf(holder, outline) === 'block'
  const indent = indentAt(holder.start, outline.text) + '  '
  const entries = cells.map(({key, text}) =>
    `${spell(key, {place: 'flow-key'})}: ${spell(text, {place: isBlock ? 'line' : 'flow', indent})}`.trimEnd()
  )
  if (isBlock) return '- ' + entries.join(lineEndingOf(outline) + indent)
  return `${name === undefined ? '' : name + ': '}{${entries.join(', ')}}`
}
