// Renders a page as sites with each common syntax do, for comparing it before and after a conversion.
import {toHtml} from 'hast-util-to-html'
import rehypeRaw from 'rehype-raw'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {gfm} from './render.ts'

export const syntaxes = {
  gfm: [],
  extended: [remarkDirective, remarkMath],
  mdx: [remarkDirective, remarkMath, remarkMdx]
}

/** Gives nothing if the syntax refuses the page. */
export function renderAs(syntax, markdown) {
  const processor = gfm()
    .use(remarkFrontmatter)
    .use(syntaxes[syntax])
    .use(remarkTableBlock)
    .use(remarkRehype, {allowDangerousHtml: true, unknownHandler})
    .use(rehypeRaw)
  const file = new VFile(markdown)
  let mdast

  try {
    mdast = processor.parse(file)
  } catch {
    return undefined
  }

  return evenHtml(processor.runSync(mdast, file))
}

/** HTML without what tells a block from the same pipe table. */
export function evenHtml(tree) {
  visit(tree, 'element', evenOut)
  return toHtml(tree).replaceAll(/\s+/g, '').replaceAll('<tbody></tbody>', '')
}

/** Shows directives, JSX and expressions as elements. */
function unknownHandler(state, node) {
  const isJsx = node.type.startsWith('mdxJsx')
  const attributes = isJsx
    ? Object.fromEntries(
        node.attributes.map(({name, value}) => [name, value?.value ?? value])
      )
    : node.attributes
  const element = {
    type: 'element',
    tagName: isJsx
      ? (node.name ?? 'x-fragment')
      : `x-${node.type.replace(/Flow|Text/, '')}-${node.name}`,
    properties: {...attributes},
    children:
      'value' in node ? [{type: 'text', value: node.value}] : state.all(node)
  }
  return state.applyData(node, element)
}

/** A block has a class and scopes, and paragraphs where a pipe table has two breaks. */
function evenOut(node) {
  if (node.tagName === 'table') delete node.properties.className
  if (node.tagName !== 'td' && node.tagName !== 'th') return
  delete node.properties.scope
  const shown = node.children.filter(({value}) => value?.trim() !== '')
  const br = {type: 'element', tagName: 'br', properties: {}, children: []}
  node.children = shown.flatMap((child, index) =>
    child.tagName === 'p'
      ? [
          ...(shown[index - 1]?.tagName === 'p' ? [br, br] : []),
          ...child.children
        ]
      : child
  )
}
