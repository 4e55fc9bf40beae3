import type {Nodes, Root} from 'hast'
import {createStyler, type TreeElements} from 'mdast-util-table-block/internal'
import {
  checkOptions,
  createStyling,
  reportCheck,
  styleChecks,
  surfaceProblems,
  type Report,
  type StyleOptions
} from 'table-block/internal'
import type {VFile} from 'vfile'

export {extendSanitizeSchema} from './extend-sanitize-schema.js'

export interface Options extends StyleOptions {
  /**
   * For dropped styles. `'message'` (default): attach them to the file.
   * `'log'`: also print each. `'throw'`: fail on any.
   */
  report?: Report | null | undefined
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
  createText: (value) => ({type: 'text', value}),
  createDiv: (properties, child) => ({
    type: 'element',
    tagName: 'div',
    properties,
    children: child.type === 'element' ? [child] : []
  })
}

/** Applies the style objects of table blocks, and the site's own. */
export default function rehypeTableBlock(
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  checkOptions('rehype-table-block', options, {
    ...styleChecks,
    report: reportCheck
  })
  const styling = createStyling(options ?? {})

  return (tree, file) => {
    const messages = createStyler(hastElements, styling)(tree)

    for (const {reason, place, ruleId} of messages) {
      file.message(reason, {place, ruleId, source: 'rehype-table-block'})
    }

    surfaceProblems(messages, file.path, options?.report ?? 'message')
  }
}
