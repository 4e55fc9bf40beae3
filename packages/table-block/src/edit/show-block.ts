import type {Limits} from '../options/limits.js'
import type {Range} from '../problems/problem.js'
import {asText, createQuietReading} from '../read/data.js'
import type {Data, Reading} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import {asRecord} from '../shape/look-up.js'
import {createCellMaker} from '../shape/make-cell.js'
import type {Align} from '../shape/model.js'
import type {TableText} from '../shape/shape-fence.js'
import {toLiteral} from '../template/escape-value.js'
import {findRowComments} from './arrange-rows.js'
import {toMarkdown, toYaml, type CellInput} from './cell-value.js'
import type {Outline, OutlineRow} from './outline.js'
import {readWith, toContents, toRows} from './read-block.js'
import type {BlockCell, BlockContents, BlockRow} from './read-block.js'
import {isNamedByKey} from './rename-column.js'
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
  return readWith(show, block, limits)

  function show(outline: Outline): ShownBlock {
    const {columns, footer, found, rows, shown, source} = outline
    const {options} = source
    const contents = toContents(outline)
    const comments = findRowComments(outline)
    // Reading the outline has given the warnings already.
    const reading = createQuietReading(limits)
    const isMarkdown = columns.map(({markdown}) => markdown ?? options.markdown)
    const hiddenKeys = columns.slice(shown).map(({key}) => key)
    const makers = columns.map((column) =>
      createCellMaker(column, options, reading)
    )

    function showCell(
      cell: BlockCell,
      row: OutlineRow | undefined,
      index: number,
      isFooter: boolean
    ): ShownCell {
      const own = row?.broken ? undefined : contentOf(row?.cells[index])
      const make = isFooter || row?.broken ? undefined : makers[index]
      const content =
        row && make ? make(asRecord(row.data, found.columns)) : own
      const valueOf = (data: Data) =>
        toValue(data, isMarkdown[index] ?? true, reading)
      const value =
        typeof content === 'object' ? valueOf(content) : (content ?? '')
      const inner = own?.type === 'text' ? undefined : own
      // Only this counts what its aliases expand to.
      if (inner && inner !== content) valueOf(inner)
      // To spread each cell into a new one is slow, which adds up in a long table.
      return Object.assign(cell, {
        shown: JSON.stringify(value),
        markdown:
          typeof value === 'string'
            ? value
            : typeof content === 'object' && content.type !== 'text'
              ? toMarkdown(content)
              : '',
        yaml: inner && toYaml(inner)
      })
    }

    return {
      columns: contents.columns.map((column, index) => ({
        ...column,
        align: columns[index]?.align ?? source.records.align?.[index],
        isPlain: !isMarkdown[index],
        hasOwnName: columns
          .slice(index, index + 1)
          .some(({name}) => !isNamedByKey(name, outline)),
        template: findTemplate(columns[index]),
        hiddenKeys: hiddenKeys.filter((key) => usesKey(columns[index], key))
      })),
      rows: [...contents.rows, ...toRows(footer, [], outline)].map(
        (row, place) => {
          const isFooter = place >= rows.length
          const own = isFooter ? footer[place - rows.length] : rows[place]
          return Object.assign(row, {
            cells: row.cells.map(
              (cell, index) => cell && showCell(cell, own, index, isFooter)
            ),
            isFooter,
            comments: comments[place] ?? [],
            hidden: new Map(
              hiddenKeys.map((key, index) => [
                key,
                toInput(contentOf(own?.cells[shown + index]), reading)
              ])
            )
          })
        }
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
  }
}

function toInput(data: Data | undefined, reading: Reading): CellInput {
  if (!data || data.type === 'text' || data.asText)
    return asText(data)?.value ?? ''
  // Only this counts what its aliases expand to.
  toValue(data, true, reading)
  return {yaml: toYaml(data)}
}

function toValue(data: Data, isMarkdown: boolean, reading: Reading): unknown {
  const text = asText(data)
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
