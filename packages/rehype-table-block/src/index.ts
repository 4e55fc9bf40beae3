import type {Nodes, Root} from 'hast'
import {
  checkOptions,
  checks,
  styleTree,
  surfaceProblems
} from 'table-block/internal'
import type {Report, StyleOptions, TreeElements} from 'table-block/internal'
import type {VFile} from 'vfile'

export {extendSanitizeSchema} from './extend-sanitize-schema.js'

export interface Options extends StyleOptions {
  /**
   * For dropped styles. `'message'` (default): attach them to the file.
   * `'log'`: also print each. `'throw'`: fail on any.
   */
  report?: Report | null | undefined
}

/** The part of a unified processor that is used. */
interface Processor {
  data?: () => object
}

const hastElements: TreeElements<Nodes> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  nameOf: (node) => (node.type === 'element' ? node.tagName : undefined),
  propertiesOf: (node) =>
    node.type === 'element' ? node.properties : undefined,
  placeOf: (node) => node.position,
  setProperties(node, properties) {
    if (node.type === 'element') node.properties = properties
  },
  ownTextOf(node) {
    if (node.type === 'text') return node.value
    if (node.type === 'comment') return ''
    return node.type === 'element' && node.tagName === 'img'
      ? String(node.properties.alt ?? '')
      : undefined
  },
  htmlOf: (node) =>
    (node.type as string) === 'raw' && 'value' in node ? node.value : undefined,

  createText: (value) => ({type: 'text', value}),
  createDiv: (properties, child) => ({
    type: 'element',
    tagName: 'div',
    properties,
    children: child.type === 'root' || child.type === 'doctype' ? [] : [child]
  })
}

/** Applies the styles of table blocks, and what the site gives to all its tables. */
export default function rehypeTableBlock(
  this: unknown,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  checkOptions('rehype-table-block', options, {
    ...checks.style,
    report: checks.report
  })

  // This tells `remark-table-block` to pass on what a block has turned off.
  if (options?.defaults)
    Object.assign((this as Processor | undefined)?.data?.() ?? {}, {
      tableBlockDefaults: true
    })

  return (tree, file) => {
    const problems = styleTree(tree, hastElements, options ?? {})
    const messages = problems.map(({reason, place, ruleId}) =>
      file.message(reason, {place, ruleId, source: 'rehype-table-block'})
    )

    surfaceProblems(messages, file.path, options?.report ?? 'message')
  }
}
