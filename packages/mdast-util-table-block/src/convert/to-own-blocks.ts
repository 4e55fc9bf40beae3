import type {RootContent} from 'mdast'
import {toBlocks} from '../tree/content.js'
import {replaceNodes} from '../tree/replace-nodes.js'
import {containTags} from './contain-tags.js'

/** A cell's content as blocks that can stand in the page, and change nothing else on it. */
export function toOwnBlocks(nodes: RootContent[]): RootContent[] {
  return replaceNodes(toBlocks(containTags(nodes, true)), guardColon)
}

/** At the start of a paragraph, the reference and the text of `[1]: Smith` would be a definition. */
function guardColon(
  node: RootContent,
  [first, second]: RootContent[],
  parent: RootContent | undefined
): RootContent[] | undefined {
  if (node !== second || node.type !== 'text' || node.value[0] !== ':') return
  if (parent?.type !== 'paragraph' || !first?.type.endsWith('Reference')) return
  return [
    {type: 'html', value: '&#58;'},
    {type: 'text', value: node.value.slice(1)}
  ]
}
