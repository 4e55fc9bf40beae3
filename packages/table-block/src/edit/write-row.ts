import {isSheet} from '../languages/index.js'
import {contentOf} from '../shape/cell-object.js'
import {fieldSeparator} from './arrange.js'
import {writeFlow, writeLines, type CellValue} from './cell-value.js'
import {EditError} from './edit-error.js'
import {findParts, indentAt, styleOf} from './find-parts.js'
import type {Outline, OutlineRow} from './outline.js'
import {isComputed} from './templates.js'
import {writeEntry, writeItem, writeLike, type Editing} from './write-parts.js'

/**
 * A new row in the style of those beside `at`, with its dash or its key. `texts` has its cells, by the
 * outline's columns. It also gets the empty keys of its neighbour to fill in, or with no texts those of every column.
 * `indent` is that of the rows' dashes, if they have any.
 */
export function writeRow(
  at: number,
  texts: ReadonlyMap<number, CellValue>,
  editing: Editing,
  indent = findDashIndent(editing)
): string {
  const {columns, found, lineEnding, shown, source, spell, text} = editing
  const row = findModel(at, editing)
  const model = row?.typed ?? (source.columns ? undefined : editing.headings)
  const keyed = columns.findIndex(({key}) => key === source.keyColumn?.value)
  // A column that no record has yet comes last.
  const filled = columns.filter((_, index) => texts.get(index))
  const cells = [...new Set([...found.columns, ...filled])].flatMap(
    (column) => {
      const index = columns.indexOf(column)
      const cell = row?.cells[index]
      if (index === keyed || (model?.type !== 'list' && isComputed(column)))
        return []
      return {
        key: column.key,
        value: texts.get(index) ?? '',
        like: contentOf(cell),
        isUsual: cell !== undefined || (texts.size === 0 && index < shown)
      }
    }
  )

  if (!model || model.type === 'text') {
    const record = new Map(cells.map(({key, value}) => [key, value]))
    return writeName(' ') + writeFirstRow(record, indent, editing)
  }

  const parts =
    model.type === 'list'
      ? cells.map(({like, value}) => writeItem(model, value, editing, like))
      : cells
          .filter(({isUsual, value}) => value || isUsual)
          .map(({key, like, value}) =>
            writeEntry(model, key, value, editing, like)
          )
  const own =
    styleOf(model, editing) === 'block' ? indentAt(model.start, text) : ''
  const lead =
    indent === undefined
      ? writeName(own ? lineEnding + own : ' ')
      : '- '.padEnd(own.length - indent.length)
  return lead + writeLike(model, parts, editing)

  /** In a mapping of records, each has a key before it. */
  function writeName(gap: string): string {
    if (keyed === -1) return ''
    const [name, like] = [texts.get(keyed), row?.cells[keyed]]
    if (name && typeof name === 'string')
      return `${spell(name, {place: 'key', like})}:${gap}`
    throw new EditError(
      'unsupported',
      `Each record here has a name. Give the new one its \`${source.keyColumn?.value}\`.`,
      like ?? source.keyColumn
    )
  }
}

export function findDashIndent(outline: Outline): string | undefined {
  const {holder} = outline.source
  return holder.type === 'list' && styleOf(holder, outline) === 'block'
    ? indentAt(holder.start, outline.text)
    : undefined
}

/** The nearest row that shows the block's style, above if there is one. */
function findModel(at: number, outline: Outline): OutlineRow | undefined {
  const {aliases, body} = outline
  const shows = ({broken, typed}: OutlineRow) =>
    !broken && !aliases.has(typed) && findParts(typed, outline).length > 0
  return body.slice(0, at).findLast(shows) ?? body.slice(at).find(shows)
}

function writeFirstRow(
  record: Map<string, CellValue>,
  indent: string | undefined,
  editing: Editing
): string {
  const {block, isIndented, lineEnding, spell} = editing
  const write = (value: CellValue) => writeFlow(value, spell, isIndented)
  if (isSheet(block.language))
    return [...record.values()].map(write).join(fieldSeparator(editing))
  if (indent === undefined) return write(record)
  const lines = writeLines(record, spell, indent + '  ')
  return '- ' + lines.join(lineEnding).trimStart()
}
