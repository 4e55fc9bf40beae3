import type {RootContent} from 'mdast'
import {sortMark, stylesMark, tableMarks, valueMark} from 'table-block/internal'
import type {TableBlockData} from '../tree/nodes.js'
import {replaceNodes} from '../tree/replace-nodes.js'
import {isSame} from './signature.js'

/** Those that a block's text can say. A row's `id` follows from its cell. */
const properties = [
  'align',
  'colSpan',
  'rowSpan',
  'scope',
  sortMark,
  stylesMark,
  tableMarks.filter,
  tableMarks.rowLinks,
  tableMarks.sticky,
  valueMark
]

/** Whether `actual`, which was read from some text, is all that the format can say of `wanted`. */
export function isSameTable(
  wanted: RootContent[],
  actual: RootContent[]
): boolean {
  if (!wanted.every(isPart) || wanted.length === 0)
    return (
      isSame(withoutTables(wanted), withoutTables(actual)) &&
      isSameParts(tablesIn(wanted), tablesIn(actual))
    )
  return isSameParts(wanted, actual)
}

function isSameParts(wanted: RootContent[], actual: RootContent[]): boolean {
  return (
    wanted.length === actual.length &&
    wanted.every((node, index) => isSamePart(node, actual[index]))
  )
}

function isSamePart(
  wanted: RootContent,
  actual: RootContent | undefined
): boolean {
  if (wanted.type !== actual?.type) return false
  const [a, b]: Array<TableBlockData | undefined> = [wanted.data, actual.data]
  const names =
    wanted.type === 'tableBlock'
      ? [...properties, 'className', 'id']
      : properties
  const isAlike = (name: string) =>
    String(a?.hProperties?.[name] ?? '') ===
    String(b?.hProperties?.[name] ?? '')
  // A node that a plugin made with no data takes that of its place.
  if (
    a &&
    (a.hName !== b?.hName || a.rowIds !== b?.rowIds || !names.every(isAlike))
  )
    return false
  return (
    !('children' in wanted && 'children' in actual) ||
    isSameTable(wanted.children, actual.children)
  )
}

function isPart({type}: RootContent): boolean {
  return type.startsWith('tableBlock') && type !== 'tableBlockError'
}

function tablesIn(nodes: RootContent[]): RootContent[] {
  return nodes.flatMap((node) =>
    node.type === 'tableBlock'
      ? node
      : 'children' in node
        ? tablesIn(node.children)
        : []
  )
}

function withoutTables(nodes: RootContent[]): RootContent[] {
  return replaceNodes(nodes, ({type}) =>
    type === 'tableBlock' ? [{type: 'thematicBreak'}] : undefined
  )
}
