import type {Nodes} from 'mdast'
import {visit} from 'unist-util-visit'

/** Smart punctuation makes a dash of the hyphens in `--config`. This puts them back, for the flags in `source`. */
export function keepFlags<Tree extends Nodes>(
  tree: Tree,
  source: string
): Tree {
  const flags = new Set(source.match(/(?<![\w-])--\[?[a-z]\w*/gi))
  if (flags.size === 0) return tree

  visit(tree as Nodes, 'text', (text) => {
    text.value = text.value.replaceAll(/(?<!\w)[–—]\[?\w+/g, (curled) => {
      const typed = `--${curled.slice(1)}`
      return flags.has(typed) ? typed : curled
    })
  })
  return tree
}
