import {BlockError, type Range} from '../problems/problem.js'
import type {Text} from '../read/data.js'
import {mergeStyles} from '../style/declaration.js'
import {createCell, hasSpan, splitByGroup} from './model.js'
import type {Body, Cell, Column, Parts, Row} from './model.js'

/** Turns records into columns. The first column gives their headings, and the old headings head the rows. */
export function transpose({bodies, columns, footer}: Parts): Parts {
  const [first, ...others] = columns
  if (!first) return {bodies, columns, footer}
  const records = [...bodies, {rows: footer, title: undefined}].flatMap(
    ({rows, title}) => rows.map((row) => ({row, title}))
  )
  // An alignment that all the old columns share can be that of the new ones, which a pipe table can hold.
  const align = others.every((column) => column.align === others[0]?.align)
    ? others[0]?.align
    : undefined
  let index = 0

  return {
    columns: [
      {
        key: first.key,
        name: first.name,
        rowHeader: true,
        headerStyles: first.headerStyles,
        width: first.width
      },
      ...records.map(({row, title}): Column => {
        const name = headingOf(row.cells[0], row)
        return {
          key: name.value,
          name,
          align,
          group: title && headingOf(title, row),
          hasMarkdownName: row.cells[0]?.isMarkdown
        }
      })
    ],
    bodies:
      others.length === 0
        ? [{rows: []}]
        : splitByGroup(others).map((run): Body => {
            const group = run[0]?.group
            return {
              title: group && createCell(group),
              rows: run.map((column) => toRow(column, ++index))
            }
          }),
    footer: []
  }

  function toRow(column: Column, place: number): Row {
    const heading = {...createCell(column.name), styles: column.headerStyles}
    const cells = records.map(({row}) => {
      const cell = row.cells[place]
      return (
        cell && {
          ...cell,
          align: cell.align ?? (align ? undefined : column.align),
          styles: mergeStyles(column.cellStyles, cell.styles),
          colspan: cell.rowspan,
          rowspan: cell.colspan
        }
      )
    })
    let {start, end} = heading
    for (const cell of cells) {
      start = Math.min(start, cell?.start ?? start)
      end = Math.max(end, cell?.end ?? end)
    }
    return {cells: [heading, ...cells], start, end}
  }
}

function headingOf(cell: Cell | undefined, row: Range): Text {
  if (cell?.content.type === 'text' && !hasSpan(cell)) return cell.content
  throw new BlockError(
    'shape',
    'With `transpose`, a value of the first column becomes a heading, so it must be text, with no span.',
    cell ?? row
  )
}
