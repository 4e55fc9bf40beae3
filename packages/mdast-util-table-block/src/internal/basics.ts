// The part of the core that loads none of its parsers, for a quick start of the command.
export {isObject} from '../format/options/check-options.js'
export {createFencePattern, createTags} from '../format/options/tags.js'
export {byPlace} from '../format/problems/problem.js'
export {suggest} from '../format/problems/suggest.js'
