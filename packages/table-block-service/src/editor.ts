// What an editor asks as its cursor moves.
export {complete} from './editor/complete.js'
export {findFence} from './editor/find-fence.js'
export {findFormAt} from './editor/find-form.js'
export type {Form} from './editor/find-form.js'
export {pasteCells} from './editor/paste-cells.js'
