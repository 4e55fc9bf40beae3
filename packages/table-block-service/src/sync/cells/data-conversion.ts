import type {Root, RootContent} from 'mdast'
import {
  childrenOf,
  mergeTexts,
  type Conversion
} from 'mdast-util-table-block/internal/convert'
import {visit} from 'unist-util-visit'
import {dataSettings} from './to-markdown.js'
import {longestParagraph} from './write-value.js'

/** Under this conversion, a cell that has to be written afresh gets the escapes of data. */
export function forData(conversion: Conversion): Conversion {
  const {host, settings} = conversion
  return {
    ...conversion,
    host: {
      ...host,
      parse: (markdown) => unlinkEscaped(host.parse(markdown)),
      syntax: host.syntax && {
        ...host.syntax,
        markers: unlessTooLong(host.syntax.markers)
      }
    },
    settings: {extensions: [settings, dataSettings]}
  }
}

/** A paragraph that is too long has only escaped text, which needs no parser. */
function unlessTooLong({flags, source}: RegExp): RegExp {
  return new RegExp(
    `^(?![^]{${longestParagraph + 1}})[^]*?(?:${source})`,
    flags
  )
}

/** After parsing, remark-gfm links an address that was escaped, too. That would then be written bare. */
function unlinkEscaped(tree: Root): Root {
  visit(tree, (node) => {
    if (!('children' in node) || !node.children.some(isLateLink)) return
    const children = node.children.flatMap((child) =>
      isLateLink(child) ? childrenOf(child) : child
    )
    Object.assign(node, {children: mergeTexts(children)})
  })
  return tree
}

function isLateLink({position, type}: RootContent): boolean {
  return type === 'link' && !position
}
