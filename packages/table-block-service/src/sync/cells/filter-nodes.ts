// Leaves a value only the nodes that data may have.
import type {Image, Link, RootContent} from 'mdast'
import {mergeTexts, withChildren} from 'mdast-util-table-block/internal/convert'
import {quote} from 'table-block/internal/basics'
import {findRefusedScheme} from './allow-list.js'
import {filterTags, type Filtering} from './filter-tags.js'

export function filterNodes(
  nodes: RootContent[],
  state: Filtering
): RootContent[] {
  const own = nodes.flatMap((node) => filterNode(node, state))
  return mergeTexts(filterTags(mergeTexts(own), state))
}

function filterNode(node: RootContent, state: Filtering): RootContent[] {
  if (node.type === 'image' && !hasAllowedUrl(node, state))
    return [{type: 'text', value: node.alt ?? ''}]
  // A reference such as `&#10;` can give a line ending too.
  if (node.type === 'text')
    return [{type: 'text', value: node.value.replaceAll(/[\n\r]/g, ' ')}]
  if (!('children' in node)) return [node]
  const isInLink = state.isInLink || node.type.startsWith('link')
  const children = filterNodes(node.children, {...state, isInLink})
  const isRefused =
    node.type === 'link' && (state.isInLink || !hasAllowedUrl(node, state))
  return isRefused ? children : [withChildren(node, children)]
}

function hasAllowedUrl({type, url}: Image | Link, state: Filtering): boolean {
  const scheme = findRefusedScheme(url, type === 'link' ? 'href' : 'src')
  if (scheme) state.refuse(`The URL ${quote(url)}`)
  return !scheme
}
