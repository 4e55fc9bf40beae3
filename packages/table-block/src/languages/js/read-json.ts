// A short cut for strict JSON, which `readJs` reads in four times the time and the memory.
import {
  addEntry,
  createList,
  createMapping,
  createNull,
  createText
} from '../../read/data.js'
import type {Data, Reading, Text} from '../../read/data.js'

/** In valid JSON, all that counts is a string, a bracket, or a number or a word. */
const token = /[\s,:]*("[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,\]}]+)/y

/** Gives nothing for any other text, and for one with a fault, which `readJs` explains. */
export function readJson(source: string, reading: Reading): Data[] | undefined {
  let end = 0

  try {
    JSON.parse(source)
    const root = read(1)
    return root && [root]
  } catch {
    return undefined
  }

  /** Gives nothing at a closing bracket. */
  function read(depth: number): Data | undefined {
    token.lastIndex = end
    const typed = token.exec(source)?.[1] ?? ''
    end = token.lastIndex
    const range = {start: end - typed.length, end}
    if (typed === ']' || typed === '}') return
    if (typed === 'null') return createNull(range)
    if (typed !== '[' && typed !== '{') return createText(unquote(typed), range)

    reading.budget.checkSyntaxDepth(depth, range.start)
    const data = typed === '[' ? createList([], range) : createMapping(range)

    for (let item = read(depth + 1); item; item = read(depth + 1)) {
      const value = data.type === 'mapping' && read(depth + 1)
      if (data.type === 'list') data.items.push(item)
      else if (value) addEntry(data, {key: item as Text, value}, reading, '')
    }

    data.end = end
    return data
  }
}

function unquote(typed: string): string {
  if (!typed.startsWith('"')) return typed
  return typed.includes('\\') ? String(JSON.parse(typed)) : typed.slice(1, -1)
}
