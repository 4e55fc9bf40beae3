import type {Nodes, RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {
  isBareUrl,
  isPhrasing,
  toParagraph,
  withChildren,
  withType
} from '../tree/content.js'

/** Gives the Markdown that a node was parsed from, if that is known. */
export type SourceOf = (node: Nodes) => string | undefined

/** The type of a node whose `value` is written as it is. */
export const rawType = 'tableBlockRaw'

const opensBlock =
  /^(?:[#*+=>_|~-](?=[\s#*+=>_|~-]|$)|>|::|\d{1,9}[).](?=\s|$))/

export function sourceIn(source: string | undefined): SourceOf {
  const text = source?.replace(/^\uFEFF/, '')

  return ({position}) => {
    const [start, end] = [position?.start.offset, position?.end.offset]
    return start === undefined || end === undefined
      ? undefined
      : text?.slice(start, end)
  }
}

/** Copies blocks for `toMarkdown`, with the author's spelling where `spell` has it. */
export function respellBlocks(
  nodes: RootContent[],
  spell: SourceOf | undefined
): RootContent[] {
  return nodes.map((node) => {
    const type: string = node.type
    if (!('children' in node) || /^table(?:$|Block)/.test(type)) return node
    const {children} = node
    if (children.length === 0 || type === 'list' || !isPhrasing(children))
      return withChildren(node, respellBlocks(children, spell))
    if (type === 'listItem' || type === 'blockquote') return node

    const copy = withChildren(
      node,
      respellPhrasing(children, spell, type === 'paragraph')
    )
    // MDX lifts an element out of its paragraph; as a block, it would gain one inside.
    return type === 'mdxJsxFlowElement'
      ? toParagraph([withType(copy, 'mdxJsxTextElement')])
      : copy
  })
}

export function respellPhrasing(
  nodes: RootContent[],
  spell: SourceOf | undefined,
  opensLine: boolean
): RootContent[] {
  return nodes.map((node, index) => {
    // `toMarkdown` would turn a line break before HTML into a space.
    if (node.type === 'html') return raw(node.value)
    let text = node.type === 'break' ? undefined : spell?.(node)
    // GFM finds some bare URLs after parsing, and gives those no position.
    if (spell && isBareUrl(node)) text ??= toString(node)

    if (text === undefined) {
      return 'children' in node
        ? withChildren(node, respellPhrasing(node.children, spell, false))
        : node
    }

    if (node.type === 'text') {
      const isFirst =
        index === 0 ? opensLine : nodes[index - 1]?.type === 'break'
      text = trimLike(text, node.value)
      if (isFirst && opensBlock.test(text)) text = text.replace(/\D/, '\\$&')
    }

    if (nodes[index + 1]?.type === 'break') {
      // The backslash of the break must not join a bare URL, or another backslash.
      if (node.type === 'link' && !/^[<[]/.test(text)) text += ' '
      else if (/(?<!\\)(?:\\\\)*\\$/.test(text)) text += '\\'
    }

    return raw(text)
  })
}

/** Text beside a break has been trimmed, while its position has not. */
function trimLike(text: string, value: string): string {
  const start = /^[\t\n ]/.test(value) ? text : text.replace(/^[\t ]+/, '')
  return /[\t\n ]$/.test(value) ? start : start.replace(/(?<![\t ])[\t ]+$/, '')
}

function raw(value: string): RootContent {
  return withType({type: 'text', value}, rawType)
}
