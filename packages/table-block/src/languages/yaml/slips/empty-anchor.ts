// An anchor with no value is text, and so is its alias:
//
//   - Type: &str
//   - Type: *str
import {isScalar, type ParsedNode} from 'yaml'

export function hasEmptyAnchor(node: ParsedNode): boolean {
  return (
    isScalar(node) && node.type === 'PLAIN' && node.source === '' && !node.tag
  )
}
