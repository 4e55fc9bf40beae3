import {wrap} from 'comlink'
import type {Jobs} from './serve-jobs.js'

const script = document.querySelector('#program')?.textContent ?? ''
const program = new Blob([script], {type: 'text/javascript'})

export const worker = wrap<Jobs>(new Worker(URL.createObjectURL(program)))
