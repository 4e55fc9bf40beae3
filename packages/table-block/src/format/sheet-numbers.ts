// A spreadsheet puts `;` between cells where a comma is the decimal mark, and then writes `1.200,5`.
import {childrenOf, type Data, type Text} from '../read/data.js'
import {readDecimal} from './decimal.js'
import {findSeparators} from './locale.js'

/** Gives the numbers of such a sheet their values. If `options` has no `locale`, the sheet's own spelling may settle it. */
export function parseSheetNumbers(
  sheet: Data,
  options: {locale?: string | undefined}
): void {
  if (sheet.type !== 'list' || sheet.separator !== ';') return
  const columns: Text[][] = []

  for (const row of sheet.items)
    for (const [index, cell] of childrenOf(row).entries())
      if (cell.type === 'text') (columns[index] ??= []).push(cell)

  const locale = (options.locale ??= guessLocale(columns.flat()))
  if (!locale) return
  const {group, mark} = findSeparators(locale)
  const [between = ''] = /\D/.exec(group(1_000_000n)) ?? []
  // Keyboards and programs differ in their spaces and apostrophes.
  const gap = /\s/.test(between) ? '\\s' : between.replace('’', "’'")
  const number = new RegExp(
    String.raw`^([+-]?(?:\d+|[1-9]\d{0,2}(?:[${gap}]\d{2,3})*[${gap}]\d{3}))(?:[${mark}](\d+))?(e[+-]?\d+)?$`,
    'i'
  )

  for (const cells of columns) {
    // Beside `24.50`, the point in `1.200` is a decimal one too.
    if (
      mark === ',' &&
      cells.some(hasDecimalPoint) &&
      !cells.some(hasDecimalComma)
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

function guessLocale(cells: Text[]): string | undefined {
  if (
    cells.filter(hasDecimalComma).length <= cells.filter(hasDecimalPoint).length
  )
    return
  return cells.some(({value}) => /^-?\d+\s\d{3}(?:,\d+)?$/.test(value))
    ? 'fr'
    : 'de'
}

/** That of `1,200` may part two groups. */
function hasDecimalComma({value}: Text): boolean {
  return /^-?\d[\d\s.]*,\d+$/.test(value) && !readDecimal(value)
}

/** That of `1.200` may part two groups. */
function hasDecimalPoint({value}: Text): boolean {
  return /^-?(?![1-9]\d{0,2}\.\d{3}$)\d[\d,]*\.\d+$/.test(value)
}
