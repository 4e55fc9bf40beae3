import type {RootContent} from 'mdast'
import {encodeText} from '../tree/content.js'
import type {TableBlock} from '../tree/nodes.js'
import {replaceNodes} from '../tree/replace-nodes.js'
import type {Spell} from '../write/respell.js'

/** Vue, Liquid, MDX and markdown-it-attrs all act on a brace. MDX also refuses `<5`, which Markdown lets pass. */
const special = /(\{|<(?![\s!/?A-Za-z]))/

/** Writes those characters as references, unless an author typed them in Markdown. */
export function guardPlainText(block: TableBlock, spell: Spell): TableBlock {
  const [guarded] = replaceNodes([block], (node) => {
    if (node.type !== 'text' || !special.test(node.value)) return
    // GFM gives no position to the text around some bare URLs.
    if (!node.position || isTyped(spell(node), node.value)) return

    return node.value
      .split(special)
      .flatMap((value, index): RootContent[] =>
        index % 2 === 1
          ? [{type: 'html', value: encodeText(value)}]
          : value
            ? [{type: 'text', value}]
            : []
      )
  })
  return guarded?.type === 'tableBlock' ? guarded : block
}

/** An author who escapes the braces of a template tag means them as text too. */
function isTyped(spelling: string | undefined, value: string): boolean {
  const templateTag = /\{[#%{]/
  return (
    spelling !== undefined &&
    (templateTag.test(spelling) || !templateTag.test(value))
  )
}
