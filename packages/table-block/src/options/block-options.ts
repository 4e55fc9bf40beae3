// The options that authors give in a block. Reading, attributes, writing, losses, completion and the docs' tables all come from here.
import {flagAttribute, wordAttribute, type Attribute} from './attribute.js'

export type Owner = 'cell' | 'column' | 'table'

/** `'text'` is Markdown and `'words'` is not. `'key'` and `'keys'` name columns, and `'data'` is read by the code that uses it. */
export type OptionType =
  | ('key' | 'keys' | 'text' | 'texts' | 'values' | 'words')
  | ('classes' | 'style' | 'styles')
  | ('conditions' | 'data' | 'flag' | 'marks' | 'span')

export interface BlockOption {
  /** What its value is, or the words to choose from. `shape/option-types.ts` reads each. */
  type: OptionType | readonly string[]
  /** One sentence of Markdown. */
  help: string
  /**
   * A table shows it by its elements, unless this names an attribute of its own. `'cells'`: it
   * shows only in what those hold, so that no other form of the table has the option.
   */
  shownBy?: Attribute | 'cells'
  /** What a pipe table loses of it. */
  loss?: string
  /** For a table's option: it cannot stand among the block's data. */
  isFenceOnly?: true
  /** On the fence line, its name alone means `true`. */
  standsAlone?: true
  /** Some of its values, for completion. */
  examples?: readonly string[]
  /** `""` is a value of it. */
  mayBeEmpty?: true
}

export type OptionsByOwner = {
  table: typeof tableOptions
  column: typeof columnOptions
  cell: typeof cellOptions
}

/** The names of the options that are like `Kind`. */
export type OptionName<Of extends Owner, Kind> = keyof {
  [
    Name in keyof OptionsByOwner[Of] as OptionsByOwner[Of][Name] extends Kind
      ? Name
      : never
  ]: Name
}

/** The kind of option that a table shows by its elements. */
export type InElements = {help: string; shownBy?: never}

export const alignments = ['left', 'center', 'right'] as const
export const formatNames =
  '0 0.0 0.00 0.## 0,0 0,0.0 0% 0.0% compact bytes lower upper slug url json'.split(
    ' '
  )
const sortKinds = ['number', 'version', 'text'] as const
/** On a column's heading: `auto`, or the kind of its values. */
const sortMark = 'dataTableBlockSort'

/** An option with an attribute has to name its loss, or converting would drop it in silence. */
type Entry = BlockOption & ({shownBy?: 'cells'} | {loss: string})

export const tableOptions = {
  contents: {type: 'data', help: 'The list of records.'},
  headers: {
    type: 'data',
    help: 'The columns, in order: a heading or a mapping of options for each key.'
  },
  caption: {
    type: 'text',
    help: 'Markdown for the `<caption>`.',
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
    loss: 'a table without a heading row'
  },
  columns: {
    type: 'keys',
    help: 'The columns to show, in order: a list, or keys with commas between.',
    shownBy: 'cells'
  },
  keyColumn: {
    type: 'text',
    help: 'For a mapping of records: the heading of a first column that holds their keys.',
    shownBy: 'cells'
  },
  rowIds: {
    type: 'key',
    help: 'The key of the column whose text gives each row an `id` to link to.',
    loss: 'the ids of rows'
  },
  groupBy: {
    type: 'key',
    help: 'The key of the column whose values head groups of rows.',
    loss: 'grouped rows'
  },
  sortBy: {
    type: 'keys',
    help: 'The keys to order the records by. A `-` before one goes down.',
    loss: '`sortBy`',
    shownBy: 'cells'
  },
  where: {
    type: 'conditions',
    help: 'Which records to show: for each key a value, a list of allowed values, or conditions: `min`, `max`, `not` and `has`.',
    loss: 'the records that `where` hides',
    shownBy: 'cells'
  },
  limit: {
    type: 'words',
    help: 'Shows only so many rows, after `where` and `sortBy`.',
    loss: 'the records that `limit` hides',
    shownBy: 'cells'
  },
  groupOrder: {
    type: 'values',
    help: 'With `groupBy`: the groups that come first. Each group is then in one piece.',
    loss: '`groupOrder`',
    shownBy: 'cells'
  },
  empty: {
    type: 'text',
    help: 'Markdown that stands in the place of a table with no rows.',
    loss: '`empty`',
    shownBy: 'cells'
  },
  locale: {
    type: 'words',
    help: 'The language whose separators formatted numbers get, such as `de`. Default: `en`.',
    loss: 'a `locale`',
    shownBy: 'cells'
  },
  transpose: {
    type: 'flag',
    help: '`true` turns records into columns. The first column gives the headings.',
    standsAlone: true,
    loss: '`transpose`',
    shownBy: 'cells'
  },
  sortable: {
    type: 'flag',
    help: '`true` lets readers sort, on a page that has the script.',
    standsAlone: true,
    loss: 'sorting'
  },
  filter: {
    type: 'flag',
    help: '`true` gives readers a search box, on a page that has the script.',
    standsAlone: true,
    loss: 'filtering',
    shownBy: flagAttribute('dataTableBlockFilter')
  },
  sticky: {
    type: 'flag',
    help: '`true` keeps the headings in view while the table scrolls.',
    standsAlone: true,
    loss: 'sticky headings',
    shownBy: flagAttribute('dataTableBlockSticky')
  },
  stack: {
    type: 'flag',
    help: '`true` shows each row as a card where the table does not fit.',
    standsAlone: true,
    loss: 'stacking',
    shownBy: flagAttribute('dataTableBlockStack')
  },
  rowLinks: {
    type: 'flag',
    help: 'With `rowIds`, `true` gives each row a link to itself.',
    standsAlone: true,
    loss: 'the links of rows',
    shownBy: flagAttribute('dataTableBlockLinks')
  },
  markdown: {
    type: 'flag',
    help: '`false` makes all cells plain text.',
    shownBy: 'cells'
  },
  id: {
    type: 'words',
    help: 'The `id` of the `<table>`.',
    loss: 'an `id`'
  },
  className: {
    type: 'classes',
    help: 'More classes for the `<table>`, which always has `table-block`.',
    loss: 'a `className`'
  },
  styles: {
    type: 'styles',
    help: 'CSS for the `<table>`, such as `{color: red}`.',
    loss: 'styles'
  },
  skip: {
    type: 'words',
    help: 'How many lines of CSV or TSV to leave out, above the headings.',
    isFenceOnly: true,
    shownBy: 'cells'
  },
  src: {
    type: 'words',
    help: 'The data file of which the block is a copy.',
    isFenceOnly: true,
    shownBy: 'cells'
  }
} as const satisfies Record<string, Entry>

const columnOptions = {
  name: {
    type: 'text',
    help: 'The heading, as Markdown. Default: the key.',
    mayBeEmpty: true
  },
  align: {
    type: alignments,
    help: 'How the text of the column is aligned.'
  },
  width: {
    type: 'style',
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
    type: 'texts',
    help: 'Markdown with `{key}` in it, filled from the record. Of a list of templates, the first that has all its values is used.',
    loss: 'templates',
    shownBy: 'cells'
  },
  map: {
    type: 'marks',
    help: 'The Markdown to show for each value, such as `{true: ✓}`.',
    loss: 'a `map`',
    shownBy: 'cells'
  },
  default: {
    type: 'text',
    help: 'Markdown for a cell with no value, a template that lacks one, and a value that `map` lacks.',
    loss: 'a `default`',
    shownBy: 'cells',
    mayBeEmpty: true
  },
  format: {
    type: 'words',
    examples: formatNames,
    help: 'How its value is spelled, such as `0.00`, `bytes` or `upper`.',
    loss: 'formats',
    shownBy: 'cells'
  },
  total: {
    type: ['sum', 'mean', 'min', 'max', 'count'],
    help: 'Puts a total of the shown rows in the footer.',
    loss: 'totals',
    shownBy: 'cells'
  },
  join: {
    type: 'words',
    help: 'Puts the items of a list on one line, with this between them.',
    loss: 'joined lists',
    shownBy: 'cells',
    mayBeEmpty: true
  },
  markdown: {
    type: 'flag',
    help: '`false` makes the column’s values plain text.',
    shownBy: 'cells'
  },
  required: {
    type: 'flag',
    help: '`true` warns of a record with no value.',
    loss: 'rules',
    shownBy: 'cells'
  },
  unique: {
    type: 'flag',
    help: '`true` warns of a value that stands twice.',
    loss: 'rules',
    shownBy: 'cells'
  },
  oneOf: {
    type: 'values',
    help: 'The allowed values. Any other gets a warning.',
    loss: 'rules',
    shownBy: 'cells'
  },
  sortable: {
    type: 'flag',
    help: 'Whether readers can sort by this column.',
    shownBy: flagAttribute(sortMark, 'auto', sortKinds),
    loss: 'sorting'
  },
  sort: {
    type: sortKinds,
    help: 'What to sort its values as. Default: what most of them are.',
    shownBy: wordAttribute(sortMark, sortKinds),
    loss: 'sorting'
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
  headerStyles: {
    type: 'styles',
    help: 'Another name for `headerCellStyles`.'
  }
} as const satisfies Record<string, Entry>

const cellOptions = {
  value: {type: 'data', help: 'The content of the cell.'},
  sortValue: {
    type: 'words',
    help: 'What the cell sorts by, in place of its text.',
    loss: 'a `sortValue`',
    shownBy: wordAttribute('dataTableBlockValue'),
    mayBeEmpty: true
  },
  colspan: {
    type: 'span',
    help: 'How many of the shown columns the cell covers.',
    loss: 'spans'
  },
  rowspan: {
    type: 'span',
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
} as const satisfies Record<string, Entry>

export const blockOptions: OptionsByOwner &
  Record<Owner, Record<string, BlockOption>> = {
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

/** A table's option can stand on the fence line, unless its value is nested data. */
export function fitsFenceLine({type}: BlockOption): boolean {
  return type !== 'conditions' && type !== 'data' && type !== 'styles'
}

export const fenceKeys = optionNames('table', fitsFenceLine)
export const flagWords = optionNames('table', ({standsAlone}) => standsAlone)
export const tableKeys = optionNames('table', ({isFenceOnly}) => !isFenceOnly)
export const columnKeys = optionNames('column')
export const cellKeys = optionNames('cell')

export function toAlignment(
  value: unknown
): (typeof alignments)[number] | undefined {
  return alignments.find((alignment) => alignment === value)
}
