// Converting whole trees, for the sibling packages.
export {convertToBlocks} from '../convert/convert-to-blocks.js'
export {convertToTables} from '../convert/convert-to-tables.js'
export type {WriteTable} from '../convert/convert-to-tables.js'
export {withCellDefaults} from '../write/write-cell.js'
