export {mountGrid} from './grid/mount-grid.js'
export type {Grid, GridContext, GridOptions} from './grid/options.js'
