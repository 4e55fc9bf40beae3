export interface Option {
  description: string
  /** `'keys'`: the keys of the table's columns. */
  values?: readonly string[] | 'keys'
}

const flag = ['true', 'false']

/** By name. An option that tables, columns and cells share has one entry. */
export const options: Record<string, Option | undefined> = {
  align: {
    description:
      'How the text is aligned. That of a cell wins over that of its column.',
    values: ['left', 'center', 'right']
  },
  caption: {description: 'Markdown for the caption of the table.'},
  cellStyles: {
    description: 'CSS for the cells of this column, such as `{color: red}`.'
  },
  className: {description: 'More classes for the `<table>`.'},
  colspan: {description: 'How many columns this cell covers.'},
  columns: {
    description: 'The columns to show, in order. Others are left out.',
    values: 'keys'
  },
  contents: {description: 'The list of records.'},
  filter: {
    description: 'Gives readers a search box, on a page that has the script.',
    values: flag
  },
  footer: {
    description: 'A record, or a list of them, for the foot of the table.'
  },
  group: {
    description:
      'A heading above this column and its neighbours in the same group.'
  },
  groupBy: {
    description: 'The column whose values head groups of rows.',
    values: 'keys'
  },
  headerCellStyles: {description: 'CSS for the heading of this column.'},
  headerStyles: {description: 'Another name for `headerCellStyles`.'},
  headers: {
    description:
      'The columns, in order: a heading or a mapping of options for each key.'
  },
  id: {description: 'The `id` of the `<table>`.'},
  keyColumn: {
    description:
      'For a mapping of records: the heading of a first column that holds their keys.'
  },
  markdown: {description: '`false` makes all cells plain text.', values: flag},
  name: {description: 'The heading, as Markdown. Default: the key.'},
  rowHeader: {
    description: 'Makes the cells of this column the headings of their rows.',
    values: flag
  },
  rowIds: {
    description: 'The column whose text gives each row an `id` to link to.',
    values: 'keys'
  },
  rowspan: {description: 'How many rows this cell covers.'},
  showHeader: {
    description: '`false` leaves out the heading row.',
    values: flag
  },
  skip: {
    description:
      'How many lines of CSV or TSV to leave out, above the headings.'
  },
  sort: {
    description:
      'What kind of values to sort this column as. Default: inferred from them.',
    values: ['number', 'version', 'text']
  },
  sortable: {
    description: 'Lets readers sort, on a page that has the script.',
    values: flag
  },
  src: {description: 'The data file that syncing copies into this block.'},
  styles: {description: 'CSS, such as `{color: red}`.'},
  value: {description: 'The content of this cell.'},
  width: {description: 'A CSS width for this column.'}
}
