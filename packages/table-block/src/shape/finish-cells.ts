import {createNull, createText} from '../read/data.js'
import type {Data, Mapping, Reading} from '../read/data.js'
import {valueBehind} from './look-up.js'
import {createCellMaker} from './make-cell.js'
import {createCell, isShownNull, isSortable} from './model.js'
import type {Cell, Column, Row, TableOptions} from './model.js'
import {createCoverFinder} from './place-spans.js'
import {findSortText} from './select-rows.js'

/**
 * Gives a function that applies the options of `columns` to the cells of a row.
 * `shapeCell` is for data that a template shows as it is.
 */
export function createCellFinisher(
  columns: Column[],
  options: TableOptions,
  reading: Reading,
  shapeCell: (data: Data) => Cell
): (cells: Row['cells'], record: Mapping, isData: boolean) => void {
  if (columns.every(({markdown, recipe}) => markdown === undefined && !recipe))
    return () => {}
  const makers = columns.map((column) =>
    createCellMaker(column, options, reading)
  )
  const findCovered = createCoverFinder()

  return (cells, record, isData) => {
    const covered = findCovered(cells)

    for (const [index, column] of columns.entries()) {
      const own = cells[index]
      if (own) own.isMarkdown = column.markdown
      // A `default` does not fill the places that a span covers.
      if (!column.recipe || !isData || covered[index]) continue
      const made = makers[index]?.(record)

      const range = own ?? valueBehind(column, record, reading) ?? record
      const cell = (cells[index] ??= createCell(createNull(range)))
      if (typeof made === 'object') {
        if (made !== cell.content) cell.content = shapeCell(made).content
        cell.isMarkdown = column.markdown
        continue
      }

      // `join` and `format` have no say about a `null`, so it shows.
      const replacesNull = column.map ?? column.recipe.templates[0]
      if (made === undefined && !replacesNull && isShownNull(cell.content))
        continue

      reading.budget.spendCharacters(made?.length ?? 0, range)
      cell.content = {...createText(made ?? '', range), isMade: true}
      cell.isMarkdown = true
      if (isSortable(column, options))
        cell.sortValue = findSortText(record, column, options, reading).text
    }
  }
}
