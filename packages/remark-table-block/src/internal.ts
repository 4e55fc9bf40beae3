// For the sibling packages, which pin this package's exact version. Not public: it changes freely.
export {createConversion} from './create-conversion.js'
export {createHost} from './create-host.js'
export {dropNarrow} from './find-wide.js'
