// The text may be a stranger's, so all that is shown of it passes through here.
import type {Element, ElementContent, Nodes, Root} from 'hast'
import {raw} from 'hast-util-raw'
import {defaultSchema, sanitize, type Schema} from 'hast-util-sanitize'
import {extendSanitizeSchema} from 'rehype-table-block'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

const schema = extendSanitizeSchema({
  ...defaultSchema,
  // The cell that stands for a broken record.
  attributes: {
    ...defaultSchema.attributes,
    td: [['className', 'table-block-error']]
  }
} satisfies Schema)

/** Gives a tree that runs no script. Without `showsImages`, it fetches nothing either. `file` keeps the positions. */
export function clean(tree: Root, showsImages: boolean, file?: VFile): Root {
  const safe = sanitize(hasRaw(tree) ? raw(tree, {file}) : tree, schema) as Root

  if (!showsImages)
    visit(safe, 'element', (node, index = 0, parent) => {
      if (parent && (node.tagName === 'img' || node.tagName === 'source'))
        parent.children[index] = holdImage(node)
    })
  return safe
}

function hasRaw(node: Nodes): boolean {
  return 'children' in node ? node.children.some(hasRaw) : node.type === 'raw'
}

function holdImage({properties: {alt}, tagName}: Element): ElementContent {
  if (tagName === 'source') return {type: 'text', value: ''}
  return {
    type: 'element',
    tagName: 'span',
    properties: {className: ['table-block-image']},
    children: [{type: 'text', value: String(alt ?? '') || 'Image'}]
  }
}
