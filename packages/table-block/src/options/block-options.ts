// The options that authors give in a block. Reading, completion, losses and the docs' tables all come from here.

export type Owner = 'cell' | 'column' | 'table'

export interface BlockOption {
  /**
   * What its value is. `'key'` and `'keys'` name columns, `'flag'` is `true` or `false`, and a
   * list has the words to choose from.
   */
  type:
    | 'data'
    | 'flag'
    | 'key'
    | 'keys'
    | 'number'
    | 'styles'
    | 'text'
    | readonly string[]
  /** One sentence of Markdown. */
  help: string
  /** For a table's option: it can `also`, or `only`, stand on the fence line. */
  onFence?: 'also' | 'only'
  /** On the fence line, its name alone means `true`. */
  standsAlone?: true
  /** What a pipe table loses of it. */
  loss?: string
  /** It is used up in making the cells, so no other form of the table has it. */
  isSpent?: true
}

export const alignments = ['left', 'center', 'right'] as const
export const sortKinds = ['number', 'version', 'text'] as const

export const tableOptions = {
  contents: {type: 'data', help: 'The list of records.'},
  headers: {
    type: 'data',
    help: 'The columns, in order: a heading or a mapping of options for each key.'
  },
  caption: {
    type: 'text',
    help: 'Markdown for the `<caption>`.',
    onFence: 'also',
    loss: 'a caption'
  },
  footer: {
    type: 'data',
    help: 'A record, or a list of them, for the `<tfoot>`.',
    loss: 'a footer'
  },
  showHeader: {
    type: 'flag',
    help: '`false` leaves out the heading row. In rows and CSV, the first line is then data.',
    onFence: 'also',
    loss: 'a table without a heading row'
  },
  columns: {
    type: 'keys',
    help: 'The columns to show, in order: a list, or keys with commas between.',
    onFence: 'also'
  },
  keyColumn: {
    type: 'text',
    help: 'For a mapping of records: the heading of a first column that holds their keys.',
    onFence: 'also'
  },
  rowIds: {
    type: 'key',
    help: 'The key of the column whose text gives each row an `id` to link to.',
    onFence: 'also',
    loss: 'the ids of rows'
  },
  groupBy: {
    type: 'key',
    help: 'The key of the column whose values head groups of rows.',
    onFence: 'also',
    loss: 'grouped rows'
  },
  sortBy: {
    type: 'keys',
    help: 'The keys to order the records by. A `-` before one goes down.',
    onFence: 'also',
    loss: '`sortBy`',
    isSpent: true
  },
  where: {
    type: 'data',
    help: 'Which records to show: a value, or a list of allowed values, for each key.',
    loss: 'the records that `where` hides',
    isSpent: true
  },
  transpose: {
    type: 'flag',
    help: '`true` turns records into columns. The first column gives the headings.',
    onFence: 'also',
    standsAlone: true,
    loss: '`transpose`',
    isSpent: true
  },
  sortable: {
    type: 'flag',
    help: '`true` lets readers sort, on a page that has the script.',
    onFence: 'also',
    standsAlone: true,
    loss: 'sorting'
  },
  filter: {
    type: 'flag',
    help: '`true` gives readers a search box, on a page that has the script.',
    onFence: 'also',
    standsAlone: true,
    loss: 'filtering'
  },
  sticky: {
    type: 'flag',
    help: '`true` keeps the headings in view while the table scrolls.',
    onFence: 'also',
    standsAlone: true,
    loss: 'sticky headings'
  },
  stack: {
    type: 'flag',
    help: '`true` shows each row as a card where the table does not fit.',
    onFence: 'also',
    standsAlone: true,
    loss: 'stacking'
  },
  rowLinks: {
    type: 'flag',
    help: 'With `rowIds`, `true` gives each row a link to itself.',
    onFence: 'also',
    standsAlone: true,
    loss: 'the links of rows'
  },
  markdown: {
    type: 'flag',
    help: '`false` makes all cells plain text.',
    onFence: 'also'
  },
  id: {
    type: 'text',
    help: 'The `id` of the `<table>`.',
    onFence: 'also',
    loss: 'an `id`'
  },
  className: {
    type: 'text',
    help: 'More classes for the `<table>`, which always has `table-block`.',
    onFence: 'also',
    loss: 'a `className`'
  },
  styles: {
    type: 'styles',
    help: 'CSS for the `<table>`, such as `{color: red}`.',
    loss: 'styles'
  },
  skip: {
    type: 'number',
    help: 'How many lines of CSV or TSV to leave out, above the headings.',
    onFence: 'only'
  },
  src: {
    type: 'text',
    help: 'The data file of which the block is a copy.',
    onFence: 'only'
  }
} as const satisfies Record<string, BlockOption>

export const columnOptions = {
  name: {type: 'text', help: 'The heading, as Markdown. Default: the key.'},
  align: {type: alignments, help: 'How the text of the column is aligned.'},
  width: {
    type: 'text',
    help: 'A CSS width, for the column’s `<col>`.',
    loss: 'column widths'
  },
  rowHeader: {
    type: 'flag',
    help: '`true` makes the column’s cells the headings of their rows.',
    loss: 'row headers'
  },
  group: {
    type: 'text',
    help: 'A heading above this column and its neighbours in the same group.',
    loss: 'grouped headings'
  },
  showHeader: {
    type: 'flag',
    help: '`false` on all the columns of a `group` leaves them with that one heading.'
  },
  template: {
    type: 'text',
    help: 'Markdown with `{key}` in it, filled from the record. Of a list of templates, the first that has all its values is used.',
    loss: 'templates',
    isSpent: true
  },
  map: {
    type: 'data',
    help: 'The Markdown to show for each value, such as `{true: ✓}`.',
    loss: 'a `map`',
    isSpent: true
  },
  default: {
    type: 'text',
    help: 'Markdown for a cell with no value, a template that lacks one, and a value that `map` lacks.',
    loss: 'a `default`',
    isSpent: true
  },
  join: {
    type: 'text',
    help: 'Puts the items of a list on one line, with this between them.',
    loss: 'joined lists',
    isSpent: true
  },
  markdown: {
    type: 'flag',
    help: '`false` makes the column’s values plain text.'
  },
  required: {
    type: 'flag',
    help: '`true` warns of a record with no value.',
    loss: 'rules',
    isSpent: true
  },
  unique: {
    type: 'flag',
    help: '`true` warns of a value that stands twice.',
    loss: 'rules',
    isSpent: true
  },
  oneOf: {
    type: 'data',
    help: 'The allowed values. Any other gets a warning.',
    loss: 'rules',
    isSpent: true
  },
  sortable: {type: 'flag', help: 'Whether readers can sort by this column.'},
  sort: {
    type: sortKinds,
    help: 'What to sort its values as. Default: what most of them are.'
  },
  styles: {
    type: 'styles',
    help: 'CSS for all of the column, such as `{color: red}`.'
  },
  cellStyles: {
    type: 'styles',
    help: 'CSS for its cells but the heading. It wins over `styles`.'
  },
  headerCellStyles: {
    type: 'styles',
    help: 'CSS for its heading alone. It wins over `styles`.'
  },
  headerStyles: {type: 'styles', help: 'Another name for `headerCellStyles`.'}
} as const satisfies Record<string, BlockOption>

export const cellOptions = {
  value: {type: 'data', help: 'The content of the cell.'},
  sortValue: {
    type: 'text',
    help: 'What the cell sorts by, in place of its text.',
    loss: 'a `sortValue`'
  },
  colspan: {
    type: 'number',
    help: 'How many of the shown columns the cell covers.',
    loss: 'spans'
  },
  rowspan: {
    type: 'number',
    help: 'How many rows the cell covers.',
    loss: 'spans'
  },
  align: {
    type: alignments,
    help: 'How its text is aligned. It wins over that of the column.',
    loss: 'a cell’s own `align`'
  },
  styles: {
    type: 'styles',
    help: 'CSS for this cell. It wins over that of the column.'
  }
} as const satisfies Record<string, BlockOption>

export const blockOptions: Record<Owner, Record<string, BlockOption>> = {
  table: tableOptions,
  column: columnOptions,
  cell: cellOptions
}

/** The names of those options of `owner` that pass `test`. */
export function optionNames(
  owner: Owner,
  test: (option: BlockOption) => unknown = () => true
): string[] {
  return Object.entries(blockOptions[owner]).flatMap(([name, option]) =>
    test(option) ? name : []
  )
}

export const fenceKeys = optionNames('table', ({onFence}) => onFence)
export const flagWords = optionNames('table', ({standsAlone}) => standsAlone)
export const tableKeys = optionNames('table', ({onFence}) => onFence !== 'only')
export const columnKeys = optionNames('column')
export const cellKeys = optionNames('cell')
