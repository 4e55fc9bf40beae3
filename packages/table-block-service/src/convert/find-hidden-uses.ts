import type {Definition, FootnoteDefinition, Nodes} from 'mdast'
import {
  createMessage,
  labelOf,
  usedLabels
} from 'mdast-util-table-block/internal'
import {quote} from 'table-block/internal/basics'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'

const ruleIsOff =
  /markdownlint-(?:configure|disable)[^>]*(?:MD053|link-image-reference-definitions)/i

/** markdownlint does not look into fences, so it deletes the definitions that only `converted` tables use. */
export function findHiddenUses(
  tree: Nodes,
  converted: ReadonlySet<Nodes>,
  source: string
): VFileMessage[] {
  const elsewhere = new Set<string | undefined>()
  const definitions: Array<Definition | FootnoteDefinition> = []

  visit(tree, (node) => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition')
      definitions.push(node)
    else if (converted.has(node)) return SKIP
    else elsewhere.add(labelOf(node))
  })

  if (definitions.length === 0 || ruleIsOff.test(source)) return []
  const tables = [...converted].filter(({type}) => !/definition/i.test(type))
  const inTables = new Set(tables.flatMap(usedLabels))
  const hidden = definitions.filter(
    (node) => inTables.has(labelOf(node) ?? '') && !elsewhere.has(labelOf(node))
  )
  const [first] = hidden
  if (!first) return []
  const others = hidden.length > 1 ? ` and ${hidden.length - 1} more` : ''
  const mark = first.type === 'definition' ? '' : '^'
  const reason = `Only blocks now use the definition ${quote(`[${mark}${first.label}]`)}${others}. \`markdownlint --fix\` does not look into blocks, and would delete ${others ? 'them' : 'it'}. If you use it, turn off its rule MD053, or add \`<!-- markdownlint-disable-file MD053 -->\` to this page.`
  return [createMessage('warning', 'hidden-use', reason, first.position)]
}
