// A tag of a value stays a tag if it is on the allow-list and closed. It is written so that it is valid JSX too.
import type {RootContent} from 'mdast'
import {
  breaksLine,
  tablePart,
  writeTag
} from 'mdast-util-table-block/internal/convert'
import {find, html} from 'property-information'
import {readAttributes, readTag, type Properties} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  findRefusedScheme,
  isAllowedAttribute,
  isAllowedTag
} from './allow-list.js'
import {decodeReferences} from './read-phrasing.js'

export interface Filtering {
  /** Whether the value may be any Markdown. */
  isMarkdown: boolean
  /** In the text of a link, there can be no other link. */
  isInLink: boolean
  /** Hears the name of what is left out. */
  refuse: (what: string) => void
}

interface Tag {
  name: string
  source: string
  isClosing: boolean
  /** Whether it has found its other half, or needs none. */
  isWhole: boolean
  /** The element that ends here, though its closing tag was left out. */
  ends?: string
}

const voidTag = /^(?:br|hr|img|source)$/
/** Without an attribute, `<img>` and `<source>` are words in brackets. */
const meantAsTag = /^<br\b|^<(?:img|source)\s[^]*\bsrc(?:set)?\s*=/i
const endsItself = /^(?:li|p)$/
const deepest = 100

/** `nodes` are siblings, in which each `html` node is one tag, comment or reference. */
export function filterTags(
  nodes: RootContent[],
  state: Filtering
): RootContent[] {
  if (!nodes.some(({type}) => type === 'html')) return nodes
  const tags = nodes.map((node) => findTag(node, state))
  pairTags(tags.filter((tag) => tag !== undefined))
  let tables = 0

  const filtered = nodes.flatMap((node, index): RootContent[] => {
    if (node.type !== 'html' || node.value.startsWith('&')) return [node]
    if (node.value.startsWith('<!--')) return []
    const tag = tags[index]
    if (tag?.isWhole && tag.name === 'table') tables += tag.isClosing ? -1 : 1
    // Outside a table of its own, `</td>` would end the cell.
    const isStray =
      tables === 0 && tag?.name !== 'table' && tablePart.test(tag?.name ?? '')
    const ending: RootContent[] = tag?.ends
      ? [{type: 'html', value: `</${tag.ends}>`}]
      : []
    return tag?.isWhole && !isStray
      ? [...ending, {type: 'html', value: rewrite(tag, state)}]
      : [...ending, {type: 'text', value: node.value.replaceAll('\n', ' ')}]
  })
  return dropLayout(filtered)
}

function findTag(node: RootContent, state: Filtering): Tag | undefined {
  const token = node.type === 'html' && readTag(node.value)
  if (!token || !isAllowedTag(token.name)) return
  const {isClosing, source} = token
  const name = token.name.toLowerCase()
  if (!voidTag.test(name)) return {name, source, isClosing, isWhole: false}
  const counts = meantAsTag.test(source) || (state.isMarkdown && !isClosing)
  return counts ? {name, source, isClosing, isWhole: true} : undefined
}

function pairTags(tags: Tag[]): void {
  const open: Tag[] = []

  for (const tag of tags.filter(({isWhole}) => !isWhole)) {
    // As in HTML, an item ends at the next one, or with its list.
    const [last, parent] = [open.at(-1), open.at(-2)]
    const next = tag.isClosing ? parent?.name : last?.name
    if (last && parent && endsItself.test(last.name) && tag.name === next) {
      open.pop()
      last.isWhole = true
      tag.ends = last.name
    }

    if (!tag.isClosing) {
      if (open.length < deepest) open.push(tag)
      continue
    }

    const at = open.findLastIndex(({name}) => name === tag.name)
    const [opening] = at === -1 ? [] : open.splice(at)
    if (opening) opening.isWhole = tag.isWhole = true
  }
}

function rewrite({isClosing, name, source}: Tag, state: Filtering): string {
  if (isClosing) return `</${name}>`
  const kept: Properties = {}

  for (const [typedName, typed] of readAttributes(source)) {
    const {attribute, property} = find(html, typedName.toLowerCase())
    // MDX writes a line break in an attribute as it is, and the next line may then end the paragraph.
    const value = decodeReferences(typed).replaceAll(/\s+/g, ' ')
    if (!isAllowedAttribute(name, property, value))
      state.refuse(`The attribute \`${attribute}\` of \`<${name}>\``)
    else if (findRefusedScheme(value, property))
      state.refuse(`The URL ${quote(value)}`)
    else kept[property] ??= value
  }

  const tag = writeTag(name, kept, 'cell')
  return voidTag.test(name) ? tag.replace(/>$/, ' />') : tag
}

/** The line breaks and indentation around `<li>` or `<br>` only lay out the source. */
function dropLayout(nodes: RootContent[]): RootContent[] {
  const kept: RootContent[] = []
  let spaces: RootContent[] = []

  for (const node of nodes) {
    if (node.type === 'break' || (node.type === 'text' && !node.value.trim())) {
      spaces.push(node)
      continue
    }

    if (!breaksLine(node) && !breaksLine(kept.at(-1)))
      for (const space of spaces) kept.push(space)
    kept.push(node)
    spaces = []
  }

  return kept.concat(spaces)
}
