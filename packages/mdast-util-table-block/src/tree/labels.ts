import type {Nodes} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {childrenOf} from './content.js'

/** The labels that a document defines, normalized. A footnote's starts with `^`. */
export type Labels = ReadonlySet<string>

const bracketed = /\[((?:[^[\\\]]|\\.){1,999})\]/gs

/** The label that a definition or reference has. */
export function labelOf(node: Nodes): string | undefined {
  if (!('identifier' in node)) return
  const mark = node.type.startsWith('footnote') ? '^' : ''
  return normalizeIdentifier(mark + node.identifier)
}

/**
 * Stand-ins for the definitions that `text` may use. A parser only sees a
 * reference whose label is defined in the same parse.
 */
export function stubDefinitions(text: string, labels: Labels): string {
  if (labels.size === 0) return ''
  const stubs = new Set<string>()

  for (const [, label = ''] of text.matchAll(bracketed)) {
    // A label can run over two lines of a block quote.
    for (const form of [label, label.replaceAll(/\n[\t >]+/g, ' ')]) {
      if (!labels.has(normalizeIdentifier(form))) continue
      stubs.add(`[${form.replaceAll(/[\t\n\r ]+/g, ' ')}]: x\n\n`)
    }
  }

  return [...stubs].join('')
}

/** The labels that `node` and all in it define or refer to. */
export function usedLabels(node: Nodes): string[] {
  return childrenOf(node)
    .flatMap(usedLabels)
    .concat(labelOf(node) ?? [])
}
