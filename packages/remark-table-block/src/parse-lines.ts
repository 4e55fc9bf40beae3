// A one-line cell needs only micromark's text tokenizer. A document would take each character
// through three more.
import type {Nodes, Root} from 'mdast'
import type {ParseLines} from 'mdast-util-table-block/internal'
import type {
  Construct,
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
/** The whole of the document that is parsed. Its construct gives the events of all the lines. */
const trigger = '\u0001'

/** The two lists are those from which `parse` takes its syntax. Each is as it was once a parse has ended. */
export function createLineParser(
  parse: (markdown: string) => Root,
  extensions: unknown[],
  treeExtensions: unknown[]
): ParseLines {
  return (lines, definitions) => {
    /** The lines, by the names of the constructs that cannot match in them. */
    const groups = new Map<string, string[]>()
    const parsed = new Map<string, Root['children'][number] | undefined>()

    for (const line of lines) {
      const idle = needs
        .flatMap(([name, pattern]) => (pattern.test(line) ? [] : name))
        .join()
      if (!groups.get(idle)?.push(line)) groups.set(idle, [line])
    }

    for (const [idle, group] of groups) {
      const nodes = parseGroup(group, definitions, idle.split(','))
      for (const [index, line] of group.entries())
        parsed.set(line, nodes[index])
    }

    return lines.flatMap((line) => parsed.get(line) ?? [])
  }

  function parseGroup(
    lines: string[],
    definitions: string[],
    idle: string[]
  ): Root['children'] {
    const own = extensions.splice(0) as Extension[]
    let children: Root['children'] = []
    // Walking a tree costs as much as making it, so transforms only get the lines that they could change.
    const hide = (tree: Root) => {
      children = tree.children
      tree.children = children.filter(mayBeTransformed)
    }

    extensions.push(...own.map((one) => without(idle, one)), {
      flow: {[trigger.charCodeAt(0)]: createConstruct(lines, definitions)}
    })
    treeExtensions.unshift({transforms: [hide]})

    try {
      parse(trigger)
      return children
    } finally {
      extensions.splice(0, Infinity, ...own)
      treeExtensions.shift()
    }
  }
}

/** GFM tries an email address at every word, which is most of the time that a line takes. */
function without(names: string[], extension: Extension): Extension {
  const entries = Object.entries(extension.text ?? {}).flatMap(
    ([code, given]) => {
      const kept = [given ?? []]
        .flat()
        .filter(({name = ''}) => !name || !names.includes(name))
      return kept.length > 0 ? [[code, kept] as const] : []
    }
  )
  return {...extension, text: Object.fromEntries(entries)}
}

function createConstruct(lines: string[], definitions: string[]): Construct {
  return {
    tokenize: (effects, ok) => (code) => {
      effects.enter('data')
      effects.consume(code)
      effects.exit('data')
      return ok
    },
    resolve(_events, context) {
      // A parser sees only the references whose definitions it has read.
      for (const definition of definitions) {
        const events = definition.startsWith('[^')
          ? context.parser.document().write([definition, null])
          : []
        const isNote = events.some(([, {type}]) =>
          type.startsWith('gfmFootnote')
        )
        if (!isNote) context.parser.content().write([definition, null])
      }

      return lines.flatMap((line) => tokenizeLine(line, context))
    }
  }
}

function mayBeTransformed(node: Nodes): boolean {
  return 'children' in node
    ? node.children.some(mayBeTransformed)
    : node.type === 'text' && transformed.test(node.value)
}

function tokenizeLine(line: string, context: TokenizeContext): Event[] {
  const tokenizer = context.parser.text()
  const start = tokenizer.now()
  const events = tokenizer.write([line, null])
  const paragraph: Token = {type: 'paragraph', start, end: tokenizer.now()}
  return [
    ['enter', paragraph, context],
    ...events,
    ['exit', paragraph, context]
  ]
}
