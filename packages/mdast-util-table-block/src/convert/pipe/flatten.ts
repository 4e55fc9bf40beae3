// From Markdown blocks to the one line of a pipe table's cell, as HTML that is also valid JSX.
import type {Properties} from 'hast'
import type {Code, List, Nodes, RootContent, Table} from 'mdast'
import {marks, toProperties} from 'table-block/internal'
import {
  contains,
  isDefinition,
  toBlocks,
  withChildren,
  withType
} from '../../tree/content.js'
import {elementOf} from '../../tree/create-nodes.js'
import {containTags} from '../../cells/contain-tags.js'
import {encodeParts, writeTag} from '../write-tag.js'

/** Where flattening puts what a cell cannot hold. */
export interface Leftovers {
  definitions: RootContent[]
  losses: Set<string>
}

export function flatten(
  nodes: RootContent[],
  leftovers: Leftovers
): RootContent[] {
  const blocks = toBlocks(nodes)
  leftovers.definitions.push(...blocks.filter(isDefinition))

  return blocks
    .filter((node) => !isDefinition(node))
    .flatMap((node, index, shown) => {
      const flat = flattenBlock(node, leftovers)
      return node.type === 'paragraph' && shown[index - 1]?.type === 'paragraph'
        ? [lineBreak(), lineBreak(), ...flat]
        : flat
    })
}

function flattenBlock(node: RootContent, leftovers: Leftovers): RootContent[] {
  if (node.type === 'paragraph') return flattenPhrasing(node.children)
  if (node.type === 'heading')
    return tag('h' + node.depth, flattenPhrasing(node.children))
  if (node.type === 'blockquote')
    return tag('blockquote', flatten(node.children, leftovers))
  if (node.type === 'thematicBreak') return [html('<hr />')]
  if (node.type === 'list') return flattenList(node, leftovers)
  if (node.type === 'table') return flattenTable(node)
  if (node.type === 'tableBlock') return flattenElement(node, leftovers)

  if (node.type === 'code') {
    if (node.meta)
      leftovers.losses.add('the words after a code block’s language')
    return flattenCode(node)
  }

  if (node.type === 'html') {
    if (/<(?:pre|script|textarea)[\s>].*\n/is.test(node.value)) {
      leftovers.losses.add('line breaks in raw HTML')
    }

    return flattenPhrasing([node])
  }

  return flattenExtension(node, leftovers)
}

function flattenExtension(
  node: RootContent,
  leftovers: Leftovers
): RootContent[] {
  const type: string = node.type
  const inline = {
    ...withType(node, type.replace('Flow', 'Text')),
    position: undefined
  }
  if (type === 'mdxFlowExpression') return [inline]
  const children = 'children' in node ? flatten(node.children, leftovers) : []
  if (type === 'mdxJsxFlowElement') return [withChildren(inline, children)]

  leftovers.losses.add(`a \`${type}\` node`)
  return 'value' in node
    ? flattenCode({type: 'code', value: node.value})
    : tag('div', children)
}

/** Avoids what `mdast-util-to-markdown` would get wrong in a cell. */
function flattenPhrasing(nodes: RootContent[]): RootContent[] {
  return nodes.flatMap((node, index) => {
    if (node.type === 'break') return lineBreak()

    if (node.type === 'text') {
      const value = node.value.replaceAll(/\r?\n/g, ' ')
      const kept =
        nodes[index + 1]?.type === 'break' ? value.replace(/ $/, '') : value
      return kept === node.value ? node : kept ? {...node, value: kept} : []
    }

    if (node.type === 'html') {
      const value = node.value
        .replaceAll(/\r?\n/g, ' ')
        .replaceAll(/\\[\\|]|\|/g, (found) =>
          found === '|' ? '&#124;' : found
        )
      return {...node, value}
    }

    if (node.type === 'inlineCode') {
      const value = node.value.replaceAll(/\r?\n/g, ' ')
      // No escape gives a code span with a lone backslash before a pipe.
      return /(?<!\\)(?:\\\\)*\\\|/.test(value)
        ? tag('code', literal(value))
        : {...node, value}
    }

    if (!('children' in node)) return node
    // Without its position, a node is not written as it was typed.
    const position = contains(node, needsHtml) ? undefined : node.position
    const children = flattenPhrasing(node.children)
    // A second child rules out the form `<url>`, in which a pipe has no escape.
    if (node.type === 'link' && node.url.includes('|'))
      children.push({type: 'text', value: ''})
    return {...withChildren(node, children), position}
  })
}

function needsHtml(node: Nodes): boolean {
  return (
    node.type === 'break' || (node.type === 'html' && node.value.includes('|'))
  )
}

function flattenList(list: List, leftovers: Leftovers): RootContent[] {
  const isLoose = list.spread || list.children.some(({spread}) => spread)
  const items = list.children.flatMap(({checked, children}) => {
    // GitHub strips an `<input>`.
    const box: RootContent[] =
      typeof checked === 'boolean'
        ? [{type: 'text', value: checked ? '☑ ' : '☐ '}]
        : []
    if (!isLoose) return tag('li', [...box, ...flatten(children, leftovers)])
    const content = children.flatMap((child, index) => {
      const flat = [...(index === 0 ? box : []), ...flatten([child], leftovers)]
      return child.type === 'paragraph' ? tag('p', flat) : flat
    })
    return tag('li', content)
  })

  const start = list.start === 1 ? undefined : (list.start ?? undefined)
  return list.ordered ? tag('ol', items, {start}) : tag('ul', items)
}

function flattenCode({lang, value}: Code): RootContent[] {
  const lines = value
    .split(/\r?\n/)
    .flatMap((line) => [lineBreak(), ...literal(line)])
  const className = lang ? ['language-' + lang] : undefined
  return tag('pre', tag('code', lines.slice(1), {className}))
}

function flattenTable({align, children}: Table): RootContent[] {
  const [head = [], ...body] = children.map((row, index) => {
    const cells = row.children.flatMap((cell, column) =>
      tag(index === 0 ? 'th' : 'td', flattenPhrasing(cell.children), {
        align: align?.[column] ?? undefined
      })
    )
    return tag('tr', cells)
  })
  return tag('table', [...tag('thead', head), ...tag('tbody', body.flat())])
}

type TableNode = Extract<RootContent, {type: `tableBlock${string}`}>

/** HTML can say all that a nested table does, but for styles, which JSX takes in another form. */
function flattenElement(node: TableNode, leftovers: Leftovers): RootContent[] {
  const {
    [marks.styles]: styles,
    className,
    ...properties
  } = node.data?.hProperties ?? {}
  if (styles) leftovers.losses.add('styles')
  const classes = [className ?? []]
    .flat()
    .filter((one) => one !== marks.blockClass)

  if (node.type === 'tableBlockColumn') return [html('<col />')]
  const children =
    node.type === 'tableBlockCell' ||
    node.type === 'tableBlockCaption' ||
    node.type === 'tableBlockError'
      ? flatten(containTags(node.children, false), leftovers)
      : node.children.flatMap((child) => flattenElement(child, leftovers))
  return tag(elementOf(node), children, {
    ...properties,
    className: classes.length > 0 ? classes : undefined
  })
}

/** Text for `<code>`. A text node would leave `{` and `<` to trip MDX. */
function literal(text: string): RootContent[] {
  return encodeParts(text, /([$&<{}]+)/)
}

function tag(
  name: string,
  children: RootContent[],
  properties: Properties = {}
): RootContent[] {
  return [
    html(writeTag(name, toProperties(properties), 'cell')),
    ...children,
    html(`</${name}>`)
  ]
}

function lineBreak(): RootContent {
  return html('<br />')
}

function html(value: string): RootContent {
  return {type: 'html', value}
}
