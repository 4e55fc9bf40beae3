import {Budget, type Limits} from '../options/limits.js'
import type {Data, Reading} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {asRecord} from '../shape/look-up.js'
import {createCellMaker} from '../shape/make-cell.js'
import type {Align} from '../shape/model.js'
import type {BlockText} from '../shape/shape-fence.js'
import {toLiteral} from '../template/escape-value.js'
import type {Outline, OutlineRow} from './outline.js'
import {
  readWith,
  toContents,
  type BlockCell,
  type BlockContents,
  type BlockRow
} from './read-block.js'

/** A block's contents, with what a grid needs to draw them. */
export interface ShownBlock extends BlockContents {
  columns: Array<BlockContents['columns'][number] & {align: Align | undefined}>
  rows: Array<Omit<BlockRow, 'cells'> & {cells: Array<ShownCell | undefined>}>
  /** Readers get other rows, or another order, than the source has. */
  isRearranged?: boolean
}

export interface ShownCell extends BlockCell {
  /** What readers see in it, as JSON for a cell of another block. Templates are filled in. */
  shown: string
}

export function showBlock(
  block: BlockText,
  limits?: Limits | null
): ShownBlock {
  return readWith(show, block, limits)

  function show(outline: Outline): ShownBlock {
    const {columns, found, rows, source} = outline
    const contents = toContents(outline)
    // Reading the outline has given the warnings already.
    const reading: Reading = {
      budget: new Budget(limits),
      observer: {},
      lineOf: () => 1,
      warn() {}
    }
    const isMarkdown = columns.map(
      ({markdown}) => markdown ?? source.options.markdown
    )
    const makers = columns.map(
      (column, index) =>
        column.recipe &&
        createCellMaker(
          column,
          column.recipe,
          isMarkdown[index] ?? true,
          reading
        )
    )

    const showCell = (row: OutlineRow | undefined, index: number) => {
      if (!row || row.broken) return ''
      const make = makers[index]
      const content = make
        ? make(asRecord(row.data, found.columns))
        : contentOf(row.cells[index])
      return typeof content === 'object'
        ? toValue(content, isMarkdown[index] ?? true, reading)
        : (content ?? '')
    }

    return {
      columns: contents.columns.map((column, index) => ({
        ...column,
        align: columns[index]?.align
      })),
      rows: contents.rows.map((row, place) => ({
        ...row,
        cells: row.cells.map(
          (cell, index) =>
            cell && {
              ...cell,
              shown: JSON.stringify(showCell(rows[place], index))
            }
        )
      })),
      problems: contents.problems,
      isRearranged: Boolean(
        source.sortBy ?? source.where ?? source.groupBy ?? source.transposes
      )
    }
  }
}

function toValue(data: Data, isMarkdown: boolean, reading: Reading): unknown {
  const text = data.type === 'text' ? data : data.asText
  // Aliases can repeat a value without end, in a row that `where` has kept from being counted.
  reading.budget.spendCharacters((text?.value.length ?? 0) + 1, data)

  if (text && !isMarkdown) return toLiteral(text.value)
  if (text)
    return text.hasHardBreaks
      ? text.value.replaceAll(/(?<=\S)\r?\n(?=\S)/g, '  \n')
      : text.value
  if (data.type === 'list')
    return (data.asBullets ?? data.items).map((item) =>
      toValue(item, isMarkdown, reading)
    )
  return Object.fromEntries(
    [...(data.type === 'mapping' ? data.entries : [])].map(([key, {value}]) => [
      key,
      toValue(value, isMarkdown, reading)
    ])
  )
}
