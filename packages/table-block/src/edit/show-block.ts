import type {Limits} from '../options/limits.js'
import type {Range} from '../problems/problem.js'
import {createQuietReading} from '../read/data.js'
import type {Data, Reading, Text} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {createCellMaker} from '../shape/make-cell.js'
import type {Align} from '../shape/model.js'
import type {TableText} from '../shape/shape-fence.js'
import {toLiteral} from '../template/escape-value.js'
import {findRowComments} from './arrange-rows.js'
import {toCellValue, toInput, toMarkdown, toYaml} from './cell-value.js'
import type {CellInput} from './cell-value.js'
import {isNamedByKey, readOutline} from './outline.js'
import type {Outline, OutlineRow} from './outline.js'
import {orError, toContents} from './read-block.js'
import type {BlockCell, BlockContents, BlockRow} from './read-block.js'
import {findTemplate, usesKey} from './templates.js'

/** A block's contents, with what a grid needs to draw them. The rows of the footer come last. */
export interface ShownBlock extends BlockContents {
  columns: ShownColumn[]
  rows: ShownRow[]
  /** The table's `id`. */
  id?: string | undefined
  /** The cells of a new column would not be Markdown. */
  isPlain?: boolean
  /** Readers get other rows, or another order, than the source has. */
  isRearranged?: boolean
}

type ShownColumn = BlockContents['columns'][number] & {
  align: Align | undefined
  /** Its cells are not Markdown. */
  isPlain: boolean
  /** Its heading is a text of its own, and not its key. */
  hasOwnName: boolean
  /** Where its template is typed. */
  template: Range | undefined
  /** The keys that its template uses, and that are no columns. */
  hiddenKeys: string[]
}

interface ShownRow extends Omit<BlockRow, 'cells'> {
  cells: Array<ShownCell | undefined>
  isFooter: boolean
  /** Those that go when it is deleted. */
  comments: string[]
  /** The values of the keys that are no columns. */
  hidden: Map<string, CellInput>
}

export interface ShownCell extends BlockCell {
  /** What readers see in it, as JSON for a cell of another block. Templates are filled in. */
  shown: string
  /** The same as Markdown. */
  markdown: string
  /** What it holds, if that is a list or a table. */
  yaml: string | undefined
}

export function showBlock(
  block: TableText,
  limits?: Limits | null
): ShownBlock {
  // Reading the outline gives the warnings already.
  const reading = createQuietReading(limits)
  return orError(() => show(readOutline(block, limits), reading))
}

function show(outline: Outline, reading: Reading): ShownBlock {
  const {columns, rows, shown, source} = outline
  const {options, records} = source
  const contents = toContents(outline, rows)
  const comments = findRowComments(outline)
  const isPlain = columns.map(({markdown = options.markdown}) => !markdown)
  const hiddenKeys = columns.slice(shown).map(({key}) => key)
  const makers = columns.map((column) =>
    createCellMaker(column, options, reading)
  )
  const valueOf = (data: Data | undefined) =>
    data ? toCellValue(data, reading.budget) : ''

  return {
    columns: contents.columns.map((column, index) => ({
      ...column,
      align: columns[index]?.align ?? records.align?.[index],
      isPlain: isPlain[index] ?? false,
      hasOwnName: columns[index] !== undefined && !isNamedByKey(columns[index]),
      template: findTemplate(columns[index]),
      hiddenKeys: hiddenKeys.filter((key) => usesKey(columns[index], key))
    })),
    rows: contents.rows.flatMap((row, place) =>
      rows[place] ? showRow(row, rows[place], place) : []
    ),
    problems: contents.problems,
    id: options.id,
    isPlain: !options.markdown,
    isRearranged: Boolean(
      options.sortBy ??
      source.where ??
      options.limit ??
      options.groupBy ??
      options.transpose
    )
  }

  // To spread each row and cell into a new one is slow, which adds up in a long table.
  function showRow(row: BlockRow, own: OutlineRow, place: number): ShownRow {
    const hidden = hiddenKeys.map((key, index) => {
      const data = contentOf(own.cells[shown + index])
      return [key, toInput(valueOf(data))] as const
    })
    return Object.assign(row, {
      cells: row.cells.map(
        (cell, index) => cell && Object.assign(cell, showCell(own, index))
      ),
      isFooter: own.isFooter,
      comments: comments[place] ?? [],
      hidden: new Map(hidden)
    })
  }

  function showCell(row: OutlineRow, index: number) {
    const own = row.broken ? undefined : contentOf(row.cells[index])
    const make = row.isFooter || row.broken ? undefined : makers[index]
    const content = make ? make(row.data) : own
    const write = (text: Text) => showText(text, isPlain[index])
    const value =
      typeof content === 'object'
        ? toCellValue(content, reading.budget, write)
        : (content ?? '')
    const typed = own?.type === 'text' ? '' : valueOf(own)
    return {
      shown: JSON.stringify(
        value,
        typeof value === 'string' ? undefined : withObjects
      ),
      markdown: toMarkdown(value),
      yaml: typeof typed === 'string' ? undefined : toYaml(typed)
    }
  }
}

function showText({hasHardBreaks, value}: Text, isPlain = false): string {
  if (isPlain) return toLiteral(value)
  return hasHardBreaks ? value.replaceAll(/(?<=\S)\r?\n(?=\S)/g, '  \n') : value
}

function withObjects(_key: string, value: unknown): unknown {
  return value instanceof Map ? Object.fromEntries(value) : value
}
