// A spreadsheet puts `;` between cells where a comma is the decimal mark, and then writes `1.200,5`.
import {findSeparators} from './locale.js'
import {childrenOf, type Data, type Text} from '../read/data.js'

/** Gives the numbers of such a sheet the values that they have in `locale`. */
export function parseSheetNumbers(
  sheet: Data,
  locale: string | undefined
): void {
  if (sheet.type !== 'list' || sheet.separator !== ';' || !locale) return
  const {group, mark} = findSeparators(locale)
  const [between = ''] = /\D/.exec(group(1_000_000n)) ?? []
  // Keyboards and programs differ in their spaces and apostrophes.
  const gap = /\s/.test(between) ? '\\s' : between.replace('’', "’'")
  const number = new RegExp(
    String.raw`^([+-]?(?:\d+|[1-9]\d{0,2}(?:[${gap}]\d{2,3})*[${gap}]\d{3}))(?:[${mark}](\d+))?(e[+-]?\d+)?$`,
    'i'
  )
  const columns: Text[][] = []

  for (const row of sheet.items)
    for (const [index, cell] of childrenOf(row).entries())
      if (cell.type === 'text') (columns[index] ??= []).push(cell)

  for (const cells of columns) {
    // Beside `24.50`, the point in `1.200` is a decimal one too.
    if (
      cells.some(({value}) => /^-?\d+\.\d+$/.test(value) && !number.test(value))
    )
      continue

    for (const cell of cells) {
      const [, whole, fraction, exponent = ''] = number.exec(cell.value) ?? []
      if (!whole) continue
      const digits = whole
        .replaceAll(/[^\d-]/g, '')
        .replace(/(?<=^-?)0+(?=\d)/, '')
      cell.parsed = {
        type: 'number',
        text: digits + (fraction ? '.' + fraction : '') + exponent,
        hasGroups: /\d\D/.test(whole)
      }
    }
  }
}
