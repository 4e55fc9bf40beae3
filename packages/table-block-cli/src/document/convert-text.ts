import type {Nodes, Root, RootContent} from 'mdast'
import {createTags, languageOf} from 'mdast-util-table-block/internal'
import remarkStringify from 'remark-stringify'
import remarkTableBlockConvert, {type Options} from 'remark-table-block/convert'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {createParser} from './create-parser.js'
import {splice, type Edit} from './splice.js'

export interface Request extends Options {
  lines: {first: number; last: number} | undefined
}

export interface Converted {
  text: string
  count: number
  /** Tables that were asked for, but stay; a message says why. */
  left: number
}

const tags = createTags({})
const opaqueTypes = new Set(['heading', 'paragraph', 'table'])

/** Converts the tables of one file, and keeps every other character. */
export function convertText(
  file: VFile,
  {lines, ...options}: Request,
  {isMdx, isSelection}: {isMdx: boolean; isSelection: boolean}
): Converted {
  const source = String(file)
  // A selection from inside a list is indented as a whole, and is no code.
  const isIndented = isSelection && !/^ {0,3}\S/m.test(source)
  const processor = createParser(isMdx)
    .use(isIndented ? [ignoreIndentation] : [])
    .use(remarkStringify, {bullet: '-'})
    .use(remarkTableBlockConvert, options)
  const tree = processor.parse(file)
  const definitions: RootContent[] = []
  const trials: Array<
    Omit<Edit, 'markdown' | 'nodes'> & {holder: {children: RootContent[]}}
  > = []
  collect(tree)

  // The plugin sees only the chosen tables, each in a holder that then has its replacement.
  const holders = trials.map(({holder}) =>
    Object.assign(holder, {type: 'blockquote'})
  )
  processor.runSync(
    {type: 'root', children: [...definitions, ...holders]} as Root,
    file
  )

  const edits = trials
    .filter(({holder, node}) => holder.children[0] !== node)
    .map(({holder: {children}, ...place}): Edit => ({
      ...place,
      nodes: children,
      markdown: processor.stringify({type: 'root', children}).trimEnd()
    }))
  const text = splice(source, edits)

  if (
    edits.length > 0 &&
    outline(processor.parse(text), new Map()) !==
      outline(tree, new Map(edits.map((edit) => [edit.node, edit.nodes])))
  ) {
    throw new Error(
      'converted, a table would run into the text beside it. Put blank lines around each table'
    )
  }

  return {text, count: edits.length, left: trials.length - edits.length}

  function collect(parent: Nodes): void {
    if (!('children' in parent) || opaqueTypes.has(parent.type)) return

    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'definition') definitions.push(node)
      if (node.type === 'footnoteDefinition')
        definitions.push({...node, children: []})
      const [previous, next] = [
        parent.children[index - 1],
        parent.children[index + 1]
      ]
      if (isChosen(node))
        trials.push({node, previous, next, holder: {children: [node]}})
      else collect(node)
    }
  }

  function isChosen(node: RootContent): boolean {
    const {start, end} = node.position ?? {}
    if (
      lines &&
      start &&
      end &&
      (end.line < lines.first || start.line > lines.last)
    )
      return false
    return options.to === 'block'
      ? node.type === 'table'
      : node.type === 'code' && languageOf(node.lang, tags) !== undefined
  }
}

function ignoreIndentation(this: Processor): undefined {
  this.data().micromarkExtensions?.push({disable: {null: ['codeIndented']}})
}

/** The blocks of a document, as a check that none has been split or swallowed. */
function outline(node: Nodes, replaced: Map<Nodes, Nodes[]>): string {
  const nodes = replaced.get(node)
  if (nodes) return nodes.map((other) => outline(other, replaced)).join()
  if (node.type === 'table') return `table ${node.children.length}`
  if (!('children' in node) || opaqueTypes.has(node.type)) return node.type
  return `${node.type}(${node.children.map((child) => outline(child, replaced)).join()})`
}
