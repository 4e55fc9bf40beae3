// For the editor extension, which is built from the same checkout. Not public: it changes freely.
export {checkText, originalOf} from './document/check-text.js'
export {convertText} from './document/convert-text.js'
export type {Request} from './document/convert-text.js'
export type {Lines} from './document/places.js'
export {continuation} from './document/splice.js'
export type {Change} from './document/splice.js'
export {syncText} from './document/sync-text.js'
export type {LoadData} from './document/sync-text.js'
