import {isSheet} from '../options/tags.js'
import {contentOf} from '../shape/cell-object.js'
import {fieldSeparator} from './arrange.js'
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
import {type Editing, writeEntry, writeItem, writeLike} from './write-parts.js'

/**
 * A new row in the style of those beside `at`, with its dash or its key. `texts` has its cells, by the
 * outline's columns. It also gets the empty keys of its neighbour, to fill in.
 */
export function writeRow(
  at: number,
  texts: ReadonlyMap<number, string>,
  editing: Editing
): string {
  const {outline, spell} = editing
  const {columns, found, source, text} = outline
  const row = findModel(at, outline)
  const model = row?.typed ?? outline.headingRow
  const keyed = columns.findIndex(({key}) => key === source.keyColumn?.value)
  const cells = found.columns.map((column) => {
    const index = columns.indexOf(column)
    return {
      index,
      key: column.key,
      text: texts.get(index) ?? '',
      like: contentOf(row?.cells[index]),
      isUsual: row?.cells[index] !== undefined
    }
  })
  const missing = columns.flatMap((column, index) =>
    texts.get(index) && !found.columns.includes(column)
      ? {
          index,
          key: column.key,
          text: texts.get(index) ?? '',
          like: undefined,
          isUsual: false
        }
      : []
  )
  const own = [...cells, ...missing].filter(
    ({index}) =>
      index !== keyed && !(model?.type !== 'list' && isComputed(columns[index]))
  )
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

  function findName(given: string | undefined): string {
    if (given) return given
    throw new EditError(
      'unsupported',
      `Each record here has a name. Give the new one its \`${source.keyColumn?.value}\`.`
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
  cells: Array<{key: string; text: string}>,
  name: string | undefined,
  {outline, spell}: Editing
): string {
  const {
    block,
    source: {holder},
    text
  } = outline
  const value = (cell: {text: string}) =>
    spell(cell.text, {place: 'flow', like: undefined})
  if (isSheet(block.language))
    return cells.map(value).join(fieldSeparator(outline))
  const isBlock =
    block.language === 'yaml' &&
    holder.type !== 'text' &&
    name === undefined &&
    styleOf(holder, outline) === 'block'
  const key = (cell: {key: string}) =>
    spell(cell.key, {
      place: block.language === 'yaml' ? 'flow' : 'key',
      like: undefined
    })
  if (!isBlock)
    return `${name === undefined ? '' : name + ': '}{${cells.map((cell) => `${key(cell)}: ${value(cell)}`).join(', ')}}`

  const indent = indentAt(holder.start, text) + '  '
  const entries = cells.map((cell) =>
    `${key(cell)}: ${spell(cell.text, {place: 'line', like: undefined, indent})}`.trimEnd()
  )
  return '- ' + entries.join(lineEndingOf(outline) + indent)
}
