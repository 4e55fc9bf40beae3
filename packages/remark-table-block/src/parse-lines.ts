// A one-line cell needs only micromark's text tokenizer. A document would take each character
// through three more, and would need a stand-in for each definition.
import type {Nodes, Root} from 'mdast'
import type {ParseLines} from 'mdast-util-table-block/internal'
import type {
  Chunk,
  Construct,
  ConstructRecord,
  Event,
  Extension,
  Token,
  TokenizeContext
} from 'micromark-util-types'
import {knownExtensions} from './known-extensions.js'

const needs = knownExtensions.flatMap((one) => Object.entries(one.needs ?? {}))
const transformed = new RegExp(
  knownExtensions
    .flatMap(({hasTransform, marker}) => (hasTransform && marker) || [])
    .join('|'),
  'i'
)
const leftBracket = 91
/** The whole of the document that is parsed. Its construct gives the events of all the lines. */
const trigger = '\u0001'

/** The two lists are those from which `parse` takes its syntax. */
export function createLineParser(
  parse: (markdown: string) => Root,
  extensions: unknown[],
  treeExtensions: unknown[]
): ParseLines {
  /** By the names of the constructs that they leave out. */
  const records = new Map<string, ConstructRecord>()

  return (lines, labels) => {
    const construct: Construct = {
      tokenize: (effects, ok) => (code) => {
        effects.enter('data')
        effects.consume(code)
        effects.exit('data')
        return ok
      },
      resolve(_events, context) {
        const {parser} = context
        const all = parser.constructs.text
        const hasFootnotes = [all[leftBracket] ?? []]
          .flat()
          .some(({name}) => name === 'gfmFootnoteCall')
        const known = [...labels]
        const notes = hasFootnotes
          ? known.filter((label) => label[0] === '^')
          : []
        parser.defined = hasFootnotes
          ? known.filter((label) => label[0] !== '^')
          : known
        Object.assign(parser, {
          gfmFootnotes: notes.map((label) => label.slice(1))
        })

        return lines.flatMap((line) => {
          parser.constructs.text = constructsFor(line, all)
          return tokenizeLine(line, context)
        })
      }
    }
    const extension: Extension = {flow: {[trigger.charCodeAt(0)]: construct}}
    let children: Root['children'] = []
    // Walking a tree costs as much as making it, so transforms only get the lines that they could change.
    const hide = (tree: Root) => {
      children = tree.children
      tree.children = children.filter(mayBeTransformed)
    }

    extensions.push(extension)
    treeExtensions.unshift({transforms: [hide]})

    try {
      return {...parse(trigger), children}
    } finally {
      extensions.pop()
      treeExtensions.shift()
    }
  }

  /** GFM tries an email address at every word, which is most of the time that a line takes. */
  function constructsFor(line: string, all: ConstructRecord): ConstructRecord {
    const idle = needs.flatMap(([name, pattern]) =>
      pattern.test(line) ? [] : name
    )
    let record = records.get(idle.join())

    if (!record) {
      record = {}

      for (const [code, given] of Object.entries(all)) {
        const list = [given ?? []]
          .flat()
          .filter(({name = ''}) => !idle.includes(name))
        if (list.length > 0) record[code] = list
      }

      records.set(idle.join(), record)
    }

    return record
  }
}

function mayBeTransformed(node: Nodes): boolean {
  return 'children' in node
    ? node.children.some(mayBeTransformed)
    : node.type === 'text' && transformed.test(node.value)
}

function tokenizeLine(line: string, context: TokenizeContext): Event[] {
  const start = {line: 1, column: 1, offset: 0, _index: 0, _bufferIndex: -1}
  const paragraph: Token = {
    type: 'paragraph',
    start,
    end: {...start, column: line.length + 1, offset: line.length}
  }
  const chunks: Chunk[] = [line, null]
  return [
    ['enter', paragraph, context],
    ...context.parser.text(start).write(chunks),
    ['exit', paragraph, context]
  ]
}
