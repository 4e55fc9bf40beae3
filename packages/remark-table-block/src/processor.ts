// What is asked of a unified processor.
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Root} from 'mdast'
import {isObject} from 'table-block/internal/basics'
import type {Processor} from 'unified'

/** What is used of a processor, whatever its types of tree. */
export type Parsing = Pick<Processor, 'parse'> & {
  data(): object
  parser?: unknown
}

type Parser = (markdown: string) => unknown

/** A list that plugins share through the processor. It is made if it is not there. */
export function dataOf(processor: Parsing, name: string): unknown[] {
  const data = processor.data()
  const list: unknown = Reflect.get(data, name) ?? []
  Reflect.set(data, name, list)
  return Array.isArray(list) ? list : []
}

export function parserOf(processor: Parsing): Parser | undefined {
  // unified 10, as in Gatsby's MDX, has only the capitalised field.
  return (processor.parser ?? Reflect.get(processor, 'Parser')) as
    Parser | undefined
}

/** Attaches `plugin` after all others. A copy of the processor may gain more, and so attaches one of its own. */
export function useLast(processor: Processor, plugin: () => unknown): void {
  processor.use(function (this: Processor) {
    return (this === processor ? plugin() : undefined) as undefined
  })
}

/** While a processor's parser is tried, this stands in for the tree that it made. */
const standIns = new WeakMap<object, Root>()
const probes = new WeakSet<object>()
const tried = new WeakMap<Parser, boolean>()

/** A plugin that lets `isBareParser` try the processor's parser. */
export function remarkProbe(this: Processor): undefined {
  const probe = () => standIns.get(this)
  probes.add(probe)
  useLast(
    this,
    () =>
      void dataOf(this, 'fromMarkdownExtensions').push({transforms: [probe]})
  )
}

/** Whether a parser, like that of remark-parse, takes its syntax from the processor's lists and does nothing else to the tree. */
export function isBareParser(processor: Parsing, parser: Parser): boolean {
  // A parser that also takes the file may parse by its path or data, so it is not bare.
  let isBare = tried.get(parser) ?? parser.length === 1
  if (tried.has(parser) || !isBare) return isBare

  const standIn: Root = {
    type: 'root',
    get children() {
      isBare = false
      return []
    }
  }

  try {
    standIns.set(processor, standIn)
    isBare = parser('') === standIn && isBare
  } catch {
    isBare = false
  }

  standIns.delete(processor)
  tried.set(parser, isBare)
  return isBare
}

export function isProbe(extension: unknown): boolean {
  return (
    isObject(extension) &&
    [extension.transforms]
      .flat()
      .some((transform) => probes.has(transform as object))
  )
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
