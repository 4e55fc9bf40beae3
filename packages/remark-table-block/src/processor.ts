// What is asked of a unified processor.
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Processor} from 'unified'

/** What is used of a processor, whatever its types of tree. */
export type Parsing = Pick<Processor, 'parse'> & {
  data(): object
  parser?: unknown
}

/** A list that plugins share through the processor. It is made if it is not there. */
export function dataOf(processor: Parsing, name: string): unknown[] {
  const data = processor.data()
  const list: unknown = Reflect.get(data, name) ?? []
  Reflect.set(data, name, list)
  return Array.isArray(list) ? list : []
}

/** Attaches `plugin` after all others. A copy of the processor may gain more, and so attaches one of its own. */
export function useLast(processor: Processor, plugin: () => unknown): void {
  processor.use(function (this: Processor) {
    return (this === processor ? plugin() : undefined) as undefined
  })
}

/** Attaches messages to a file, but for those that a sibling plugin has attached. */
export function addMessages(file: VFile, messages: VFileMessage[]): void {
  if (messages.length === 0) return
  const present = new Set(file.messages.map(identify))

  for (const message of messages) {
    if (present.has(identify(message))) continue

    // The same as `file.message` does.
    if (file.path) {
      message.name = `${file.path}:${message.name}`
      message.file = file.path
    }

    file.messages.push(message)
  }
}

function identify({line, column, reason}: VFileMessage): string {
  return `${line}:${column}:${reason}`
}
