import {childrenOf, createText, isLiteral} from 'table-block/internal'
import type {Data, Mapping, Reading} from 'table-block/internal'
import {createMapping, withKey} from 'table-block/internal/records'
import type {CommentReader} from './read-comment.js'

/**
 * `flatten=keys`: each value below nested mappings is a record. So is a mapping that is empty or has a comment.
 * With `isHelm`, the rows are those of helm-docs, to which only a comment that starts at `--` describes a value.
 */
export function flattenKeys(
  root: Data,
  commentOf: CommentReader,
  isHelm: boolean,
  {budget}: Reading
): Mapping[] {
  const records: Mapping[] = []
  walk(root, '', 1, false)
  return records

  /** `isCovered`: a record further up stands for all of this that has no `--` of its own. */
  function walk(
    parent: Data,
    above: string,
    depth: number,
    isCovered: boolean
  ): void {
    if (parent.type === 'text' || (parent.type === 'list' && !isHelm)) return
    budget.checkSyntaxDepth(depth, parent.start)
    // Aliases can double at each level.
    budget.spendCells(childrenOf(parent).length, parent)

    if (parent.type === 'list') {
      for (const [index, item] of parent.items.entries())
        walk(item, `${above}[${index}]`, depth + 1, true)
      return
    }

    for (const [name, {key, value}] of parent.entries) {
      const path = above ? `${above}.${name}` : name
      const comment = commentOf(key.start)
      if (isHelm && comment?.isIgnored) continue
      budget.spendCharacters(path.length, key)
      const text = isHelm && !comment?.isMarked ? undefined : comment?.text
      const isDescribed = Boolean(text ?? comment?.default)
      const isLeaf = value.type !== 'mapping' || value.entries.size === 0

      if (isDescribed || (isLeaf && !isCovered)) {
        let record = createMapping(key)
        for (const [own, heading, data] of [
          ['$section', '', comment?.section],
          ['$default', '', comment?.default],
          ['$comment', 'Description', text],
          ['$value', 'Value', value],
          ['$type', '', comment?.type ?? createText(typeOf(value), key)],
          ['$key', 'Key', createText(path, key)]
        ] as const)
          if (data) record = withKey(record, own, heading, data)
        records.push(record)
      }

      walk(value, path, depth + 1, isCovered || (isHelm && isDescribed))
    }
  }
}

/** As JSON Schema names it. */
function typeOf(data: Data): string {
  if (data.type !== 'text') return data.type === 'list' ? 'array' : 'object'
  if (data.kind === 'null') return 'null'
  if (!isLiteral(data)) return 'string'
  return /^[ft]/.test(data.value)
    ? 'boolean'
    : /^-?\d+$/.test(data.value)
      ? 'integer'
      : 'number'
}
