// What tells the style sheet and the browser's script what a table asks for. These are properties, as in hast.

/** On a column's heading: `auto`, or the kind of its values. */
export const sortMark = 'dataTableBlockSort'

/** On a cell: what it sorts by. */
export const valueMark = 'dataTableBlockValue'

/** On a table, by the option that sets each. That of `stack` has the width in `em` that the table needs. */
export const tableMarks = {
  filter: 'dataTableBlockFilter',
  rowLinks: 'dataTableBlockLinks',
  stack: 'dataTableBlockStack',
  sticky: 'dataTableBlockSticky'
} as const

/** For cards. On a cell: its heading. On a row: the values of the spans that reach it from above. */
export const labelMark = 'dataTableBlockLabel'

/** Of a row's link to itself. */
export const linkClass = 'table-block-link'

/** For `sticky`, on the heading of a column that has sentences. */
export const proseMark = 'dataTableBlockProse'
