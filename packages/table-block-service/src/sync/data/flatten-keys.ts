import {childrenOf, createText} from 'table-block/internal'
import type {Data, Mapping, Reading} from 'table-block/internal'
import {createMapping, withKey} from 'table-block/internal/records'
import {createCommentReader} from './read-comment.js'
import type {DataPart} from './read-data.js'

/**
 * `flatten=keys`: each value below nested mappings is a record. So is a mapping that is empty or has a comment.
 * With `isHelm`, the rows are those of helm-docs, which enters lists too, and stops at a value that is described.
 */
export function flattenKeys(
  root: Data,
  part: DataPart,
  isHelm: boolean,
  {budget}: Reading
): Mapping[] {
  const commentOf = createCommentReader(part, isHelm)
  const records: Mapping[] = []
  walk(root)
  return records

  /** `isCovered`: a record further up stands for all of this that has no comment of its own. */
  function walk(parent: Data, above = '', depth = 1, isCovered = false): void {
    // An item of a list has no name, and stands for its own key.
    const children =
      parent.type === 'mapping'
        ? Array.from(parent.entries, ([name, entry]) => ({...entry, name}))
        : childrenOf(parent).map((value) => ({key: value, value, name: null}))
    budget.checkSyntaxDepth(depth, parent.start)
    // Aliases can double at each level.
    budget.spendCells(children.length, parent)
    let index = 0

    for (const {key, name, value} of children) {
      const path =
        name === null
          ? `${above}[${index}]`
          : (above && above + '.') +
            (isHelm && /[ .]/.test(name) ? `"${name}"` : name)
      const comment = commentOf(key.start, path)
      if (comment.isIgnored) continue
      index++
      budget.spendCharacters(path.length, key)
      const isDescribed = Boolean(comment.text ?? comment.default)
      const isLeaf =
        childrenOf(value).length === 0 || (value.type === 'list' && !isHelm)

      if (isDescribed || (isLeaf && !isCovered)) {
        let record = createMapping(key)
        for (const [own, heading, data] of [
          ['$section', '', comment.section],
          ['$default', '', comment.default],
          ['$comment', 'Description', comment.text],
          ['$value', 'Value', value],
          ['$type', '', comment.type ?? createText(typeOf(value), key)],
          ['$key', 'Key', createText(path, key)]
        ] as const)
          if (data) record = withKey(record, own, heading, data)
        records.push(record)
      }

      if (!isLeaf)
        walk(value, path, depth + 1, isCovered || (isHelm && isDescribed))
    }
  }
}

/** As JSON Schema names it. */
function typeOf(data: Data): string {
  if (data.type !== 'text') return data.type === 'list' ? 'array' : 'object'
  return data.kind === 'null' ? 'null' : (data.parsed?.type ?? 'string')
}
