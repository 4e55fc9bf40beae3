// Gatsby looks for this file in the package's root.
export {pluginOptionsSchema} from './dist/options.js'
export {onPreBuild} from './dist/recall-errors.js'
