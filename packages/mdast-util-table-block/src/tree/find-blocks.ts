import type {Code, Nodes, Parents} from 'mdast'
import {toString} from 'mdast-util-to-string'
import type {Language, Tags} from 'table-block/internal'
import {isDefinition} from './content.js'
import {unchangedSource} from './fingerprint.js'
import {labelOf} from './labels.js'

/** A fence with a table tag. */
export interface TaggedCode {
  code: Code
  language: Language
}

export interface FoundCode extends TaggedCode {
  parent: Parents
  index: number
}

/** These hold only phrasing, or a block that has had its turn. */
const closedTypes = new Set([
  'paragraph',
  'heading',
  'table',
  'tableBlockError'
])

/** Finds the fences with a table tag, those with nearly one, and the defined labels, in one short walk. */
export function findBlocks(tree: Nodes, tags: Tags) {
  const blocks: FoundCode[] = []
  const labels = new Set<string>()
  const nearFences: Code[] = []
  if ('children' in tree) search(tree)
  return {blocks, labels, nearFences}

  function search(parent: Parents): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'code') {
        const language = tags.languageOf(node.lang)
        if (language) blocks.push({code: node, language, parent, index})
        else if (tags.findNear(node)) nearFences.push(node)
      } else if (isDefinition(node)) {
        labels.add(labelOf(node) ?? '')
      }

      if ('children' in node && !closedTypes.has(node.type)) search(node)
    }
  }
}

/** The fence that a node is, or was built from and still matches. */
export function fenceOf(node: Nodes): Code | undefined {
  if (node.type === 'code') return node
  if (node.type === 'tableBlockError') return node.children[1]
  if (node.type !== 'tableBlock') return
  const value = unchangedSource(node)
  const {lang, meta, position} = node
  return value === undefined
    ? undefined
    : {type: 'code', lang, meta, value, position}
}

export function findHeadings(tree: Nodes): string[] {
  if (tree.type === 'heading') return [toString(tree, {includeHtml: false})]
  return 'children' in tree && !closedTypes.has(tree.type)
    ? tree.children.flatMap(findHeadings)
    : []
}
