// Gatsby looks for this file in the package's root.
export {pluginOptionsSchema} from './dist/options.js'
