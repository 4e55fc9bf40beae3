// For the sibling packages, which pin this package's exact version. Not public: it changes freely.
export {attachConverter} from './attach-converter.js'
export {createConversion} from './create-conversion.js'
export {createMeasure} from './lint/find-wide.js'
export {createHost} from './create-host.js'
