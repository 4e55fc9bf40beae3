import {toString} from 'mdast-util-to-string'
import type {VFileMessage} from 'vfile-message'
import {applyStyles, type Elements} from '../format/style/apply-styles.js'
import type {Properties} from '../format/style/carrier.js'
import type {Styling} from '../format/style/style-options.js'
import {createWrapperNamer} from '../format/style/wrapper.js'
import {toMessage} from './message.js'

/** A tree of hast or mdast, whose tables can be put in a wrapper. */
export interface TreeElements<Node> extends Elements<Node> {
  createDiv: (properties: Properties, child: Node) => Node
}

/** Gives a function that styles the tables in the trees of one document, and gives its messages. */
export function createStyler<Node>(
  elements: TreeElements<Node>,
  styling: Styling
): (tree: Node) => VFileMessage[] {
  const nameWrapper =
    styling.label === undefined ? undefined : createWrapperNamer(styling.label)

  return (tree) => applyStyles(tree, elements, styling, finish).map(toMessage)

  function finish(table: Node): Node {
    if (!nameWrapper) return table
    const caption = elements
      .childrenOf(table)
      ?.find((node) => elements.nameOf(node) === 'caption')
    return elements.createDiv(
      nameWrapper(toString(caption, {includeHtml: false})),
      table
    )
  }
}
