import type {Nodes, Paragraph, Parents, RootContent} from 'mdast'

const blockTypes = new Set(
  `blockquote code containerDirective heading leafDirective list math
  mdxFlowExpression mdxJsxFlowElement mdxjsEsm paragraph table tableBlock
  tableBlockError thematicBreak`.split(/\s+/)
)

export function isDefinition({type}: Nodes): boolean {
  return type === 'definition' || type === 'footnoteDefinition'
}

export function isBareUrl(node: Nodes): boolean {
  if (node.type !== 'link' || node.title) return false
  const [text, other] = node.children
  return (
    text?.type === 'text' &&
    !other &&
    ['', 'http://', 'mailto:'].some(
      (scheme) => node.url === scheme + text.value
    )
  )
}

/** Whether nodes are the content of one paragraph, rather than blocks. */
export function isPhrasing(nodes: RootContent[]): boolean {
  if (nodes.some((node) => blockTypes.has(node.type) || isDefinition(node)))
    return false
  // In a paragraph, each tag is a node of its own.
  return (
    nodes.some((node) => node.type !== 'html') || nodes.every(isTagOrEntity)
  )
}

/** Puts back the paragraph that a cell leaves out. */
export function toBlocks(nodes: RootContent[]): RootContent[] {
  const hasBlocks = nodes.some(({type}) => blockTypes.has(type))

  return readInRuns(
    nodes,
    (node) => (blockTypes.has(node.type) || isDefinition(node)) && [node],
    (run) => {
      const isHtml = run.every(({type}) => type === 'html')
      const isBare = hasBlocks || run.length === 0
      return isHtml && (isBare || !isPhrasing(run)) ? run : [toParagraph(run)]
    }
  )
}

/** Gives what `readBlock` makes of the items that it takes, and what `readRun` makes of the others between them. */
export function readInRuns<Item>(
  items: Item[],
  readBlock: (item: Item) => RootContent[] | false | undefined,
  readRun: (run: Item[]) => RootContent[]
): RootContent[] {
  const nodes: RootContent[] = []
  const run: Item[] = []

  for (const item of items) {
    const blocks = readBlock(item)
    if (!blocks) run.push(item)
    else
      for (const one of readRun(run.splice(0)).concat(blocks)) nodes.push(one)
  }

  return nodes.concat(readRun(run))
}

/** Takes `spaces` off both ends of phrasing, and off both sides of its breaks. Only text that changes is copied. */
export function trimLines(nodes: RootContent[], spaces: string): RootContent[] {
  const isEdge = (index: number) => (nodes[index]?.type ?? 'break') === 'break'

  return nodes.flatMap((node, index) => {
    if (node.type !== 'text') return node
    const isSpace = (at: number) => spaces.includes(node.value.charAt(at))
    let [start, end] = [0, node.value.length]
    while (isEdge(index - 1) && start < end && isSpace(start)) start++
    while (isEdge(index + 1) && start < end && isSpace(end - 1)) end--
    const value = node.value.slice(start, end)
    if (!value) return []
    return value === node.value ? node : {...node, value}
  })
}

/** A copy of `node` that holds `children`, which the caller knows to fit. */
export function withChildren<Node extends RootContent>(
  node: Node,
  children: RootContent[]
): Node {
  return {...node, children}
}

/** A copy of `node` as a type that only a syntax extension declares. */
export function withType<Node extends RootContent>(
  node: Node,
  type: string
): Node {
  return {...node, type}
}

function isTagOrEntity(node: RootContent): boolean {
  return (
    node.type === 'html' &&
    /^(?:<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>|(?:&#?\w+;)+)$/.test(
      node.value
    )
  )
}

export function childrenOf(node: Nodes | undefined): RootContent[] {
  return node && 'children' in node ? node.children : []
}

export function toParagraph(children: RootContent[]): Paragraph {
  return withChildren({type: 'paragraph', children: []}, children)
}

/** Whether a node can have a table or a fence among its children. */
export function holdsBlocks(node: Nodes): node is Parents {
  return 'children' in node && !/^(?:heading|paragraph|table)/.test(node.type)
}

/** Whether `node`, or any node in it, passes `test`. */
export function contains(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test))
}

/** What needs an escape depends on the characters beside it, which a writer sees only within one node. */
export function mergeTexts(
  nodes: RootContent[],
  join = (before: string, after: string) => before + after
): RootContent[] {
  const merged: RootContent[] = []

  for (const node of nodes) {
    const last = merged.at(-1)
    if (node.type === 'text' && last?.type === 'text')
      merged.splice(-1, 1, {type: 'text', value: join(last.value, node.value)})
    else merged.push(node)
  }

  return merged
}
