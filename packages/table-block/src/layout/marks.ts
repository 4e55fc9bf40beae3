// What tells the browser's script to add controls. These are properties, as in hast.

/** On a column's heading: `auto`, or the kind of its values. */
export const sortMark = 'dataTableBlockSort'
/** On a table. */
export const filterMark = 'dataTableBlockFilter'
