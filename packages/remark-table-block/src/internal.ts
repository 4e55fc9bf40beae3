// For the command, which pins this package's exact version. Not public: it changes freely.
export {attachConverter} from './attach-converter.js'
export {createConversion} from './create-conversion.js'
export {createMeasure} from './lint/find-wide.js'
