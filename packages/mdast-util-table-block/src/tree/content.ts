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
  const blocks: RootContent[] = []
  let run: RootContent[] = []

  for (const node of nodes) {
    if (blockTypes.has(node.type) || isDefinition(node)) {
      endRun()
      blocks.push(node)
    } else {
      run.push(node)
    }
  }

  endRun()
  return blocks

  function endRun(): void {
    const isHtml = run.every(({type}) => type === 'html')
    if (isHtml && (hasBlocks || run.length === 0 || !isPhrasing(run)))
      for (const node of run) blocks.push(node)
    else blocks.push(toParagraph(run))
    run = []
  }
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
