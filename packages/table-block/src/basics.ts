// The part of the core that loads none of its parsers, for a quick start of the command.
export {isObject} from './options/check-options.js'
export {createTags, languageNames} from './options/tags.js'
export type {TagOptions} from './options/tags.js'
export {byPlace, quote} from './problems/problem.js'
export type {Position, Problem} from './problems/problem.js'
export {suggest} from './problems/suggest.js'
export {checkTag} from './fence/near-tag.js'
export {sanitizedMark} from './style/stays-in-cell.js'
