import type {Properties} from 'hast'
import type {Nodes, RootContent} from 'mdast'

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
    else blocks.push(withChildren({type: 'paragraph', children: []}, run))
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

/** A table's classes, without the one that every block has. */
export function ownClasses(className: Properties[string]) {
  return [className ?? []].flat().filter((name) => name !== 'table-block')
}

/** Writes the `special` characters as references: by default, those that HTML, MDX or math take for syntax. */
export function encodeText(text: string, special = /["$&<{}]/g): string {
  return text.replaceAll(
    special,
    (character) => entities[character] ?? `&#${character.charCodeAt(0)};`
  )
}

const entities: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;'
}

function isTagOrEntity(node: RootContent): boolean {
  return (
    node.type === 'html' &&
    /^(?:<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>|(?:&#?\w+;)+)$/.test(
      node.value
    )
  )
}
