import type {Jobs} from './serve-jobs.js'

const program = new Blob(
  [document.querySelector('#program')?.textContent ?? ''],
  {type: 'text/javascript'}
)
const worker = new Worker(URL.createObjectURL(program))
const waiting = new Map<
  number,
  {resolve: (result: never) => void; reject: (error: Error) => void}
>()
let count = 0

worker.addEventListener(
  'message',
  ({data}: MessageEvent<{id: number; result: never; error?: string}>) => {
    if (data.error) waiting.get(data.id)?.reject(new Error(data.error))
    else waiting.get(data.id)?.resolve(data.result)
    waiting.delete(data.id)
  }
)

/** Has the worker do a job. */
export function ask<Name extends keyof Jobs>(
  name: Name,
  ...given: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  return new Promise((resolve, reject) => {
    waiting.set(++count, {resolve, reject})
    worker.postMessage({id: count, name, given})
  })
}
