export {
  codeToTableBlock,
  tableBlockToCode,
  tableBlockToMarkdown,
  tableToTableBlock
} from './api.js'
export type {ReadOptions, WriteOptions} from './api.js'
export {tableBlockToTable} from './convert/pipe/to-table.js'
export type {ConvertedTable} from './convert/pipe/to-table.js'
export type {
  TableBlock,
  TableBlockCaption,
  TableBlockCell,
  TableBlockColumn,
  TableBlockColumnGroup,
  TableBlockError,
  TableBlockRow,
  TableBlockSection
} from './tree/nodes.js'
